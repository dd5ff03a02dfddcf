package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.List;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Scenario;

/**
 * One hour's problem.
 *
 * @param configuration its load, wind and sun, with every available unit on
 * @param margin the limits that the capacity margin sets, eased where even all the units fall short of it
 * @param asked the same limits before any easing
 */
record Hour(
        Fleet fleet,
        Configuration configuration,
        Scenario scenario,
        List<LinearBound> margin,
        List<LinearBound> asked) {
    static Hour of(Fleet fleet, Configuration configuration, double margin) {
        Scenario scenario = configuration.nominal();
        List<LinearBound> asked = fleet.marginRows(scenario, margin);
        BitSet all = new BitSet();
        all.set(0, fleet.size());
        return new Hour(fleet, configuration, scenario, asked, asked).easedFor(all);
    }

    /** This hour with no more of the margin required than a commitment holds. */
    Hour easedFor(BitSet on) {
        return new Hour(
                fleet,
                configuration,
                scenario,
                margin.stream().map(row -> row.easedFor(on)).toList(),
                asked);
    }

    /** The capacity that a commitment lacks for the whole margin. */
    double marginShortfallMw(BitSet on) {
        return asked.stream()
                .mapToDouble(row -> row.at(on))
                .filter(mw -> mw > 2 * LinearBound.SLACK)
                .sum();
    }
}
