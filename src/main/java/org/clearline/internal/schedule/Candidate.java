package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.List;

/**
 * A whole commitment that a model proposes.
 *
 * @param charging by store, the hours in which it may only charge; in the others it may only discharge
 * @param cost by that model, which is never above the true cost of its dispatch
 */
record Candidate(Decisions on, List<BitSet> charging, double cost) {}
