package org.clearline.internal.profile;

import java.util.Locale;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;

/**
 * A load that is out of all proportion to the case, such as a country's on a test network.
 *
 * @param fittingPeakMw the case's own nominal load
 */
public record Misfit(String text, double fittingPeakMw) {
    /** A peak below this share of the nominal load is more likely in other units than meant. */
    private static final double LEAST_SHARE = 0.1;

    /** Empty if the load fits, is the synthetic year's, or has been given a peak. */
    public static Optional<Misfit> of(Grid grid, Mapping mapping) {
        boolean fromFile =
                mapping.assignments().stream().anyMatch(it -> it.role() == Assignment.Role.LOAD && !it.isSynthetic());
        if (!fromFile || mapping.peakMw().isPresent()) {
            return Optional.empty();
        }
        HourlyDemand demand = new HourlyDemand(grid, Configuration.of(grid), mapping);
        double peakMw = demand.peakLoadMw();
        double nominalMw = Place.nominalMw(grid, Place.SYSTEM);
        double capacityMw = grid.units().stream()
                .filter(Unit::inService)
                .mapToDouble(unit -> Math.max(0, unit.maxMw()))
                .sum();
        boolean tooGreat = peakMw > capacityMw && demand.netLoadMw().stream().anyMatch(mw -> mw > capacityMw);
        if (nominalMw < 1 || peakMw <= 0 || (!tooGreat && peakMw >= LEAST_SHARE * nominalMw)) {
            return Optional.empty();
        }
        String text = String.format(
                Locale.ROOT,
                "The profile does not fit %s: its load peaks at %,.0f MW, and the case has %,.0f MW of units for a"
                        + " nominal load of %,.0f MW.",
                grid.name(),
                peakMw,
                capacityMw,
                nominalMw);
        boolean renewables =
                mapping.assignments().stream().anyMatch(it -> it.role().isRenewable());
        return Optional.of(new Misfit(
                text + (renewables ? " Scaling the load leaves wind and solar as they are." : ""),
                Math.rint(nominalMw)));
    }
}
