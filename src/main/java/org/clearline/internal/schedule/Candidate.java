package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.List;

/**
 * A whole commitment that a search proposes.
 *
 * @param charging by store, the hours in which it charges, should it have to keep to one direction
 */
record Candidate(Decisions on, List<BitSet> charging) {}
