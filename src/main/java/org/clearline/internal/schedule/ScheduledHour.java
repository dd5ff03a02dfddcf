package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.support.Values;

/**
 * One hour of a schedule, with its prices.
 *
 * @param commitment its load and renewables with the units that run, named by its time; stores are not in it
 * @param renewableMw what each of the commitment's renewables delivers
 * @param others every other resource whose output is not zero
 * @param lmp by bus in $/MWh; NaN where the bus has no price
 * @param limits those with a shadow price
 * @param cost in $, of every offer and start
 */
public record ScheduledHour(
        Configuration commitment,
        Units units,
        Stores stores,
        Values renewableMw,
        List<Other> others,
        Values lmp,
        List<PricedLimit> limits,
        double cost) {
    public ScheduledHour {
        others = List.copyOf(others);
        limits = List.copyOf(limits);
    }

    /**
     * By unit. One that a renewable stands for has that renewable's output.
     *
     * @param cost in $, for its start, idling, energy and reserve
     * @param revenue in $, for its energy and reserve
     * @param held the units that a ramp, or the limit on a start or stop, keeps from following their price
     */
    public record Units(Values outputMw, Values reserveMw, Values cost, Values revenue, List<Integer> held) {
        public Units {
            held = List.copyOf(held);
        }
    }

    /**
     * By store.
     *
     * @param outputMw negative while it charges
     * @param levelMwh at the end of the hour
     */
    public record Stores(Values outputMw, Values levelMwh) {}

    /** The output of a DC line, shed load, overload or the like, known by its place among the resources of its kind. */
    public record Other(Resource.Kind kind, int place, double mw) {}

    /** A limit with its shadow price in $/MWh, which is positive at the upper bound. */
    public record PricedLimit(Limit.Id id, Limit.Purpose purpose, String name, double flowMw, double shadowPrice) {}

    public String time() {
        return commitment.name();
    }

    /** Without shunts and losses. */
    public double loadMw() {
        return commitment.loadMw().sum();
    }

    /** Wind, sun and water that was available and not taken. */
    public double curtailedMw() {
        return IntStream.range(0, renewableMw.size())
                .mapToDouble(i -> Math.max(0, commitment.renewables().get(i).nominalMw() - renewableMw.get(i)))
                .sum();
    }

    /** The output of all the other resources of a kind. */
    public double totalMw(Resource.Kind kind) {
        return others.stream()
                .filter(it -> it.kind() == kind)
                .mapToDouble(Other::mw)
                .sum();
    }

    /** Whether a unit runs, or is one that a renewable stands for and delivers. */
    public boolean isOn(int unit) {
        return commitment.isRunning(unit) || units.outputMw().get(unit) > 0;
    }

    /** The mean price that load pays; NaN where no load has a price. */
    public double meanLmp() {
        int[] priced = IntStream.range(0, lmp.size())
                .filter(bus -> !Double.isNaN(lmp.get(bus)))
                .toArray();
        Values load = commitment.loadMw();
        return Arrays.stream(priced)
                        .mapToDouble(bus -> lmp.get(bus) * load.get(bus))
                        .sum()
                / Arrays.stream(priced).mapToDouble(load::get).sum();
    }

    /** By resource of a market of this hour, what the schedule has it do.  */
    public Values outputMw(Market market) {
        Map<Resource.Kind, Integer> seen = new EnumMap<>(Resource.Kind.class);
        double[] mw = new double[market.resources().size()];
        for (int j = 0; j < mw.length; j++) {
            Resource resource = market.resources().get(j);
            int place = seen.merge(resource.kind(), 1, Integer::sum) - 1;
            mw[j] = switch (resource.kind()) {
                case UNIT -> units.outputMw().get(resource.element());
                case RESERVE -> units.reserveMw().get(resource.element());
                case RENEWABLE -> renewableMw.get(resource.element());
                case STORE ->
                    Math.max(
                            0,
                            resource.injection().weight(0) * stores.outputMw().get(resource.element()));
                default ->
                    others.stream()
                            .filter(it -> it.kind() == resource.kind() && it.place() == place)
                            .mapToDouble(Other::mw)
                            .sum();
            };
        }
        return Values.of(mw);
    }

    /** Its shadow prices, on those of the limits that a market has. */
    public ShadowPrices shadowPrices(Market market) {
        List<PricedLimit> known = limits.stream()
                .filter(it -> market.limits().find(it.id()).isPresent())
                .toList();
        return ShadowPrices.of(
                known.stream()
                        .map(it -> market.limits().find(it.id()).orElseThrow())
                        .toList(),
                i -> known.get(i).shadowPrice());
    }
}
