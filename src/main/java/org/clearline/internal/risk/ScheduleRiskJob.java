package org.clearline.internal.risk;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * Real-time scenarios for some hours of a schedule. It is all that their results depend on, and an hour's do not depend
 * on which other hours are here.
 *
 * @param samples scenarios for each hour
 * @param busBands whether each hour's result keeps a band for every bus
 * @param centres by bus, the mean day-ahead price of the whole schedule; NaN where there is never one
 */
public record ScheduleRiskJob(
        Grid grid,
        Rules rules,
        Noise noise,
        long samples,
        List<Hub> hubs,
        Portfolio portfolio,
        boolean busBands,
        Values centres,
        List<Hour> hours)
        implements Serializable {
    /** Each hour has this many scenario numbers to itself, so that more samples extend its draws. */
    private static final long NUMBERS_PER_HOUR = 10_000_000_000L;

    /**
     * One hour as a market: its commitment, with stores and the units that ramps hold at their schedule.
     *
     * @param index in the whole schedule, from 0
     * @param dayAhead the schedule's price by bus
     */
    public record Hour(int index, Configuration configuration, Values dayAhead) implements Serializable {
        /** The number of its first scenario. */
        public long firstScenario() {
            return index * NUMBERS_PER_HOUR + 1;
        }
    }

    public ScheduleRiskJob {
        hubs = List.copyOf(hubs);
        hours = List.copyOf(hours);
    }

    /**
     * Every hour of a schedule, with no hubs, positions or bands by bus.
     *
     * @throws InputException if the schedule is of another grid, or the scenarios are too many
     */
    public static ScheduleRiskJob of(Grid grid, Rules rules, Schedule schedule, Noise noise, long samples) {
        int count = schedule.hours().size();
        if (!schedule.suits(grid)) {
            throw new InputException("The schedule is of other buses or units than those of " + grid.name() + ".");
        }
        if (samples < 1 || samples > BatchSummary.MOST_SCENARIOS / count) {
            throw new InputException("A run takes at most " + BatchSummary.MOST_SCENARIOS + " scenarios, so each of "
                    + count + " hours can have from 1 to " + BatchSummary.MOST_SCENARIOS / count + ".");
        }
        List<Hour> hours = IntStream.range(0, count)
                .mapToObj(t -> new Hour(
                        t, schedule.pinned(t, grid), schedule.hours().get(t).lmp()))
                .toList();
        Values centres = Values.generate(
                grid.buses().size(),
                bus -> hours.stream()
                        .mapToDouble(hour -> hour.dayAhead().get(bus))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        return new ScheduleRiskJob(grid, rules, noise, samples, List.of(), Portfolio.NONE, false, centres, hours);
    }

    public ScheduleRiskJob following(List<Hub> others) {
        return new ScheduleRiskJob(grid, rules, noise, samples, others, portfolio, busBands, centres, hours);
    }

    /** With these positions. Throws an {@link InputException} if an end of one never has a price. */
    public ScheduleRiskJob holding(Portfolio held) {
        held.requirePrices(this::isPriced);
        return new ScheduleRiskJob(grid, rules, noise, samples, hubs, held, busBands, centres, hours);
    }

    /** With another volatility for each wind and solar source, and for each store, whose own is 0. */
    public ScheduleRiskJob withSigmas(ToDoubleFunction<Renewable> sigma) {
        List<Hour> changed = hours.stream()
                .map(hour -> new Hour(
                        hour.index(),
                        hour.configuration()
                                .withRenewables(hour.configuration().renewables().stream()
                                        .map(it -> it.withSigma(sigma.applyAsDouble(it)))
                                        .toList()),
                        hour.dayAhead()))
                .toList();
        return new ScheduleRiskJob(grid, rules, noise, samples, hubs, portfolio, busBands, centres, changed);
    }

    public ScheduleRiskJob withBusBands(boolean kept) {
        return new ScheduleRiskJob(grid, rules, noise, samples, hubs, portfolio, kept, centres, hours);
    }

    /** Whether a band for every bus in every hour would fit in a third of this JVM's heap. */
    public boolean busBandsFit() {
        return busBandBytes() <= Runtime.getRuntime().maxMemory() / 3;
    }

    /** What those bands take. */
    public long busBandBytes() {
        return (long) HourRisk.Bands.BYTES * centres.size() * hours.size();
    }

    /** Only the hours from one place in {@link #hours} to before another. */
    public ScheduleRiskJob slice(int from, int to) {
        return withHours(hours.subList(from, to));
    }

    /** The same job for other hours of its schedule. */
    public ScheduleRiskJob withHours(List<Hour> others) {
        return new ScheduleRiskJob(grid, rules, noise, samples, hubs, portfolio, busBands, centres, others);
    }

    /** The hubs' prices, in their order. */
    public List<PriceSum> followed() {
        return hubs.stream().map(hub -> hub.price(this::isPriced)).toList();
    }

    /** By bus, the mean forecast load of its hours. */
    public Values meanLoadMw() {
        return Values.generate(
                centres.size(),
                bus -> hours.stream()
                        .mapToDouble(hour -> hour.configuration().loadMw().get(bus))
                        .average()
                        .orElse(0));
    }

    /** Whether a bus has a day-ahead price in any hour. */
    public boolean isPriced(int bus) {
        return !Double.isNaN(centres.get(bus));
    }
}
