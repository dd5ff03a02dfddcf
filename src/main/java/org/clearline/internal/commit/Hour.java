package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.List;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Scenario;

/**
 * One hour's problem.
 *
 * @param configuration its load, wind and sun, with every available unit on
 * @param reserve the limits that the reserve margin sets, eased where even all the units fall short of it
 * @param asked the same limits before any easing
 */
record Hour(Configuration configuration, Scenario scenario, List<LinearBound> reserve, List<LinearBound> asked) {
    static Hour of(Fleet fleet, Configuration configuration, double margin) {
        Scenario scenario = configuration.nominal();
        List<LinearBound> asked = fleet.reserveRows(scenario, margin);
        BitSet all = new BitSet();
        all.set(0, fleet.size());
        return new Hour(configuration, scenario, asked, asked).easedFor(all);
    }

    /** This hour with no more reserve required than a commitment holds. */
    Hour easedFor(BitSet on) {
        return new Hour(
                configuration,
                scenario,
                reserve.stream().map(row -> row.easedFor(on)).toList(),
                asked);
    }

    /** The capacity that a commitment lacks for the whole margin. */
    double reserveShortfallMw(BitSet on) {
        return asked.stream()
                .mapToDouble(row -> row.at(on))
                .filter(mw -> mw > 2 * LinearBound.SLACK)
                .sum();
    }
}
