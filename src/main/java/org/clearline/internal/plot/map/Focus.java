package org.clearline.internal.plot.map;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.market.Relief;
import org.clearline.internal.support.Values;

/**
 * A limit or contingency that the map singles out.
 *
 * @param branches those that the limit restrains
 * @param outage the branches that are lost
 * @param after the flows that are drawn in place of the solution's own
 */
public record Focus(String heading, List<Integer> branches, List<Integer> outage, Optional<After> after) {
    /** By branch, the flows after the outage and the limits that then hold, which may be infinite. */
    public record After(Values flowMw, Values limitMw) {
        public double loading(int branch) {
            return Math.abs(flowMw.get(branch)) / limitMw.get(branch);
        }

        /** By branch, the flow beyond its limit; 0 within rounding. */
        public Values overloadMw() {
            return Values.generate(flowMw.size(), k -> Math.abs(flowMw.get(k)) - limitMw.get(k))
                    .map(mw -> mw > Relief.LEAST_OVERLOAD_MW ? mw : 0);
        }
    }
}
