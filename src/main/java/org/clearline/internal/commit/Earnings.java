package org.clearline.internal.commit;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Dual;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.rules.Reserves;

/**
 * The most that each switchable unit can earn at given prices, whether or not it ran where they were found. A unit
 * sells output at its bus and reserve in its zones, and the two share its headroom.
 */
final class Earnings {
    private final Fleet fleet;
    private final IntToDoubleFunction busPrice;
    private final double[] reservePrice;

    /** The prices may be the weights of a proof. */
    Earnings(Fleet fleet, IntToDoubleFunction busPrice, ShadowPrices shadowPrices) {
        this.fleet = fleet;
        this.busPrice = busPrice;
        reservePrice = new double[fleet.market().grid().units().size()];
        List<Reserves.Zone> zones =
                fleet.market().rules().find(Reserves.class).map(Reserves::zones).orElse(List.of());
        for (int z = 0; z < zones.size(); z++) {
            double price = -shadowPrices.of(Limit.Id.of(Reserves.KIND, z));
            zones.get(z).units().forEach(unit -> reservePrice[unit] += price);
        }
    }

    /** What a MW of a unit's output or reserve is paid. */
    double price(Resource resource) {
        return resource.kind() == Resource.Kind.RESERVE
                ? reservePrice[resource.element()]
                : busPrice.applyAsDouble(resource.bus());
    }

    /** Revenue less offer cost, in $/h. Infinite if the unit can sell without end. */
    double profit(int index) {
        return best(index, resource -> resource);
    }

    /** Revenue alone, with unlimited ranges made finite. */
    double revenue(int index) {
        return best(index, it -> it.offering(fleet.bounded(it.minMw()), fleet.bounded(it.maxMw()), Offer.FREE));
    }

    private double best(int index, UnaryOperator<Resource> seen) {
        Resource unit = seen.apply(fleet.unit(index));
        double price = price(unit);
        Resource reserve = fleet.reserve(index).map(seen).orElse(null);
        double gain = reserve == null ? 0 : price(reserve) - reserve.offer().marginal(0);
        if (reserve == null || gain <= Dual.ROUNDING) {
            return profit(unit, unit.minMw(), unit.maxMw(), price);
        }
        if (Double.isInfinite(fleet.unit(index).maxMw())) {
            return profit(unit, unit.minMw(), unit.maxMw(), price) + gain * reserve.maxMw();
        }
        // Up to this output it holds all the reserve that it offers; above it, each MW gives up one of reserve.
        double kneeMw = Math.max(unit.minMw(), unit.maxMw() - reserve.maxMw());
        double above = profit(unit, kneeMw, unit.maxMw(), price - gain) + gain * unit.maxMw();
        return kneeMw > unit.minMw()
                ? Math.max(above, profit(unit, unit.minMw(), kneeMw, price) + gain * reserve.maxMw())
                : above;
    }

    private double profit(Resource unit, double fromMw, double toMw, double price) {
        return Dual.bestProfit(
                unit.offering(fromMw, toMw, unit.offer()), fleet.market().nominal(), price);
    }
}
