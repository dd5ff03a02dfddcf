package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Breach;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * Proves a horizon's dispatch optimal for its commitment, and so its prices right. The multipliers of the ramps and the
 * stores must have the right signs and be zero where there is room. Added to the offers, they leave each hour a market
 * of its own, which the {@link Certificate} judges with all its limits.
 */
final class PriceCheck {
    private static final double TOLERANCE = Certificate.TOLERANCE;

    private final ScheduleInput input;
    private final List<ScheduledHour> hours;
    private final List<Dispatch.Multipliers> multipliers;
    private final int first;
    private final List<String> faults = new ArrayList<>();

    private PriceCheck(ScheduleInput input, List<ScheduledHour> hours, List<Dispatch.Multipliers> multipliers) {
        this.input = input;
        this.hours = hours;
        this.multipliers = multipliers;
        first = hours.size() - multipliers.size();
    }

    /** Takes what {@link ScheduleCheck#faults} takes, and the multipliers of the horizon's hours. */
    static List<String> faults(
            ScheduleInput input,
            List<ScheduledHour> hours,
            List<Market> markets,
            List<Dispatch.Multipliers> multipliers) {
        PriceCheck check = new PriceCheck(input, hours, multipliers);
        for (int t = check.first; t < hours.size(); t++) {
            check.checkRamps(t);
            check.checkStores(t);
            check.checkMarket(t, markets.get(t - check.first));
        }
        return check.faults;
    }

    private void checkRamps(int t) {
        ScheduledHour hour = hours.get(t);
        Dispatch.Multipliers now = multipliers.get(t - first);
        for (int u = 0; u < input.grid().units().size(); u++) {
            Operation.Ramps ramps = input.operations().get(u).ramps();
            double mw = hour.commitment().isRunning(u) ? hour.units().outputMw().get(u) : Double.NaN;
            double topMw = mw + hour.units().reserveMw().get(u);
            double earlierMw = ScheduleCheck.earlierMw(input, hours, u, t);
            if (!isPaidOnlyAtLimit(now.up().get(u), ramps.upMw() - (topMw - earlierMw))
                    || !isPaidOnlyAtLimit(now.down().get(u), ramps.downMw() - (earlierMw - mw))
                    || !isPaidOnlyAtLimit(now.ceiling().get(u), ScheduleCheck.ceilingMw(input, hours, u, t) - topMw)) {
                faults.add("hour " + (t + 1) + ": unit " + (u + 1) + " has a price on a ramp that does not bind");
            }
        }
    }

    /** Stored energy may gain in worth only where the store is full, and lose only where it is as low as it may be. */
    private void checkStores(int t) {
        boolean last = t == hours.size() - 1;
        for (int s = 0; s < input.stores().size(); s++) {
            Store store = input.stores().get(s);
            double mwh = hours.get(t).stores().levelMwh().get(s);
            double gain = (last ? 0 : multipliers.get(t + 1 - first).stored().get(s))
                    - multipliers.get(t - first).stored().get(s);
            if (!isPaidOnlyAtLimit(
                    Math.abs(gain), gain > 0 ? store.mwh() - mwh : mwh - (last ? store.initialMwh() : 0))) {
                faults.add("hour " + (t + 1) + ": " + store.name() + " would rather hold another level");
            }
        }
    }

    /** Room of NaN means that there is no such limit. */
    private static boolean isPaidOnlyAtLimit(double price, double room) {
        return Math.abs(price) <= TOLERANCE || (price > 0 && room <= TOLERANCE);
    }

    private void checkMarket(int t, Market market) {
        ScheduledHour hour = hours.get(t);
        Market alone = market.withResources(
                market.resources().stream().map(it -> alone(it, t)).toList());
        Values outputMw = hour.outputMw(market);
        Solution solution = Solution.of(alone, alone.nominal(), outputMw, new double[0], ShadowPrices.NONE)
                .withPrices(hour.lmp(), hour.shadowPrices(market));
        for (Breach breach : Certificate.breaches(solution)) {
            faults.add("hour " + (t + 1) + ": the certificate finds " + breach);
        }
    }

    /** A resource with the range that the commitment leaves it, and the other hours' charges added to its offer. */
    private Resource alone(Resource it, int t) {
        Dispatch.Multipliers now = multipliers.get(t - first);
        int element = it.element();
        if (it.kind() == Resource.Kind.STORE) {
            boolean charges = it.injection().weight(0) < 0;
            double worth = now.stored().get(element)
                    * (charges ? -input.stores().get(element).efficiency() : 1);
            return it.offering(
                    0,
                    (charges ? now.noCharge() : now.noDischarge()).get(element) ? 0 : it.maxMw(),
                    Offer.linear(worth));
        } else if (it.kind() != Resource.Kind.UNIT && it.kind() != Resource.Kind.RESERVE) {
            return it;
        } else if (!hours.get(t).commitment().isRunning(element)) {
            return it.offering(0, 0, Offer.FREE);
        }
        double onTop = now.up().get(element) + now.ceiling().get(element);
        if (it.kind() == Resource.Kind.RESERVE) {
            return it.offering(it.minMw(), it.maxMw(), charged(it.offer(), onTop));
        }
        double charge = onTop - now.down().get(element);
        if (t + 1 < hours.size()) {
            Dispatch.Multipliers next = multipliers.get(t + 1 - first);
            charge += next.down().get(element) - next.up().get(element);
        }
        double stopMw = ScheduleCheck.stopsAfter(hours, element, t)
                ? input.operations().get(element).ramps().stopMw()
                : it.maxMw();
        double mostMw = Math.min(Math.min(it.maxMw(), stopMw), ScheduleCheck.ceilingMw(input, hours, element, t));
        return it.offering(it.minMw(), mostMw, charged(it.offer(), charge));
    }

    private static Offer charged(Offer offer, double price) {
        if (price != 0 && offer instanceof Offer.Piecewise pieces) {
            return new Offer.Piecewise(pieces.points().stream()
                    .map(it -> new Offer.Point(it.mw(), it.cost() + price * it.mw()))
                    .toList());
        }
        return offer instanceof Offer.Quadratic it ? new Offer.Quadratic(it.c2(), it.c1() + price, it.c0()) : offer;
    }
}
