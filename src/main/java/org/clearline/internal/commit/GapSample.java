package org.clearline.internal.commit;

/**
 * One hour's commitment beside the MILP's, both priced exactly, in $/h.
 *
 * @param hour its number in the profile, from 1
 * @param finished whether the MILP finished; otherwise its cost is the best found within its limit on nodes
 */
public record GapSample(int hour, double cost, double milpCost, boolean finished) {
    /** The extra cost as a share of the MILP's; negative where the MILP did worse. */
    public double gap() {
        return (cost - milpCost) / Math.max(1, Math.abs(milpCost));
    }
}
