package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.List;

/**
 * A whole commitment that a model proposes.
 *
 * @param charging by store, the hours in which it charges, should it have to keep to one direction
 * @param cost by that model, whose tangents lie under the true offers; minus infinity if no model has dispatched it
 */
record Candidate(Decisions on, List<BitSet> charging, double cost) {
    boolean isCosted() {
        return Double.isFinite(cost);
    }
}
