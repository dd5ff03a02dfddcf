package org.clearline.internal.grid;

/**
 * Invented offers for a case that has none. Each unit gets {@code Pmax = max(Pg, 0) + 100}, {@code Pmin = 0.2 Pmax}, and
 * a quadratic cost that falls with its size and varies with its bus number.
 */
public final class SyntheticOffers {
    private static final double MIN_SHARE = 0.2;

    private SyntheticOffers() {}

    /** The grid with every unit's limits and offer replaced. Every Pmin is 0 where {@link #dropsMinimums} says so. */
    public static Grid apply(Grid grid) {
        double minShare = dropsMinimums(grid) ? 0 : MIN_SHARE;
        return grid.withUnits(grid.units().stream()
                .map(unit -> unit.withLimits(Math.round(10 * minShare * maxMw(unit)) / 10.0, maxMw(unit))
                        .withOffer(offer(grid.buses().get(unit.bus()).number(), maxMw(unit))))
                .toList());
    }

    /** Whether the rule's minimum outputs would add up to more than the load, as in a small feeder. */
    public static boolean dropsMinimums(Grid grid) {
        double capacityMw = grid.units().stream()
                .filter(Unit::inService)
                .mapToDouble(SyntheticOffers::maxMw)
                .sum();
        return MIN_SHARE * capacityMw
                > grid.buses().stream()
                        .filter(Bus::inService)
                        .mapToDouble(Bus::loadMw)
                        .sum();
    }

    private static double maxMw(Unit unit) {
        return Math.max(unit.scheduledMw(), 0) + 100;
    }

    private static Offer offer(int busNumber, double maxMw) {
        double price = (10 + 3000 / maxMw) * (0.8 + 0.4 * Math.floorMod(37L * busNumber, 100) / 100);
        double c1 = Math.round(100 * price) / 100.0;
        double c2 = Math.round(1e6 * 0.1 * c1 / maxMw) / 1e6;
        return new Offer.Quadratic(c2, c1, 1.5 * maxMw);
    }
}
