package org.clearline.internal.market;

import java.util.List;
import org.clearline.internal.support.Values;

/** A hub in one solution: its price with the parts of that, and the load at its buses. */
public record HubPrice(
        Hub hub,
        int pricedBuses,
        double lmp,
        double energy,
        double congestion,
        double loss,
        double loadMw,
        double shedMw) {
    public static List<HubPrice> of(List<Hub> hubs, Solution solution) {
        if (hubs.isEmpty()) {
            return List.of();
        }
        PriceParts parts = new PriceParts(solution);
        Values congestion = parts.congestion();
        Values loss = parts.loss();
        Values load = solution.loadMw();
        Values shed = solution.shedMw();
        return hubs.stream()
                .map(hub -> {
                    PriceSum price = hub.price(solution.market());
                    return new HubPrice(
                            hub,
                            price.terms().size(),
                            price.of(solution.lmp()::get),
                            price.of(parts.energy()::get),
                            price.of(congestion::get),
                            price.of(loss::get),
                            hub.totalOf(load),
                            hub.totalOf(shed));
                })
                .toList();
    }
}
