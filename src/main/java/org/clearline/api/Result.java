package org.clearline.api;

/** The verdict on a scenario. Either kind has passed the certificate. */
public sealed interface Result permits Optimal, Infeasible {
    /** The scenario that was cleared. */
    Scenario scenario();

    /** How many contingencies were enforced, and how many were not. */
    OutageCounts outages();
}
