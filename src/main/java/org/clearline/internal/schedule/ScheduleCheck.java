package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;

/**
 * Judges hours against the input alone, with no code of the models or the search: each unit's runs and ramps, each
 * store's level, the capacity margin and the cost. {@link PriceCheck} judges the network and the prices.
 */
final class ScheduleCheck {
    private static final double TOLERANCE = Certificate.TOLERANCE;

    private final ScheduleInput input;
    private final List<ScheduledHour> hours;
    private final int first;
    private final List<String> faults = new ArrayList<>();

    /** By hour from the first: each unit's start cost, and the units that are not free to start. */
    private final double[][] startCost;

    private final BitSet[] resting;

    private ScheduleCheck(ScheduleInput input, List<ScheduledHour> hours, int first) {
        this.input = input;
        this.hours = hours;
        this.first = first;
        startCost = new double[hours.size() - first][input.grid().units().size()];
        resting = Stream.generate(BitSet::new).limit(startCost.length).toArray(BitSet[]::new);
    }

    /**
     * Every rule that a window's horizon breaks, as sentences.
     *
     * @param hours all from the schedule's first to the horizon's last
     * @param markets of the horizon's hours, with every available unit on
     */
    static List<String> faults(ScheduleInput input, double margin, List<ScheduledHour> hours, List<Market> markets) {
        ScheduleCheck check = new ScheduleCheck(input, hours, hours.size() - markets.size());
        for (int u = 0; u < input.grid().units().size(); u++) {
            if (markets.get(0).resourceOfUnit(u) >= 0
                    && Operation.appliesTo(input.grid().units().get(u))) {
                check.checkUnit(u);
            }
        }
        for (int s = 0; s < input.stores().size(); s++) {
            check.checkStore(s);
        }
        for (int t = check.first; t < hours.size(); t++) {
            check.checkHour(t, markets.get(t - check.first), margin);
        }
        return check.faults;
    }

    /** The most output plus reserve that a run's beginning or end allows a unit in an hour; infinite in between. */
    static double ceilingMw(ScheduleInput input, List<ScheduledHour> hours, int unit, int t) {
        Operation operation = input.operations().get(unit);
        boolean starts = t > 0
                ? !hours.get(t - 1).commitment().isRunning(unit)
                : operation.initial().filter(it -> !it.on()).isPresent();
        return Math.min(
                starts ? operation.ramps().startMw() : Double.POSITIVE_INFINITY,
                stopsAfter(hours, unit, t) ? operation.ramps().stopCeilingMw() : Double.POSITIVE_INFINITY);
    }

    static boolean stopsAfter(List<ScheduledHour> hours, int unit, int t) {
        return t + 1 < hours.size() && !hours.get(t + 1).commitment().isRunning(unit);
    }

    /** A unit's output in the hour before; NaN if it was off, or that is not known. */
    static double earlierMw(ScheduleInput input, List<ScheduledHour> hours, int unit, int t) {
        if (t == 0) {
            return input.operations()
                    .get(unit)
                    .initial()
                    .filter(Operation.History::on)
                    .map(Operation.History::outputMw)
                    .orElse(Double.NaN);
        }
        return hours.get(t - 1).commitment().isRunning(unit)
                ? hours.get(t - 1).units().outputMw().get(unit)
                : Double.NaN;
    }

    private void checkUnit(int u) {
        Operation operation = input.operations().get(u);
        boolean was = operation
                .initial()
                .map(Operation.History::on)
                .orElse(hours.get(0).commitment().isRunning(u));
        int age = operation.initial().map(Operation.History::hours).orElse(Operation.History.LONG);
        for (int t = 0; t < hours.size(); t++) {
            boolean on = hours.get(t).commitment().isRunning(u);
            if (t >= first) {
                String unit = "unit " + (u + 1);
                require(t, on || !operation.mustRun(), unit, "must run");
                require(
                        t,
                        on == was || age >= (was ? operation.minUpH() : operation.minDownH()),
                        unit,
                        "switches too soon");
                startCost[t - first][u] = on && !was ? operation.startCost(age) : 0;
                resting[t - first].set(
                        u,
                        !was
                                && (age < operation.minDownH()
                                        || operation.ramps().startMw()
                                                < input.grid().units().get(u).minMw()));
                checkOutput(u, t, unit, on, was);
            }
            age = on == was ? age + 1 : 1;
            was = on;
        }
    }

    /** A comparison with an earlier output of NaN is false, so that output limits nothing. */
    private void checkOutput(int u, int t, String unit, boolean on, boolean was) {
        Operation.Ramps ramps = input.operations().get(u).ramps();
        double mw = hours.get(t).units().outputMw().get(u);
        double topMw = mw + hours.get(t).units().reserveMw().get(u);
        double earlierMw = earlierMw(input, hours, u, t);
        if (on) {
            require(t, topMw <= ceilingMw(input, hours, u, t) + TOLERANCE, unit, "is too high for a start or stop");
            require(t, !(topMw - earlierMw > ramps.upMw() + TOLERANCE), unit, "rises too fast");
            require(t, !(earlierMw - mw > ramps.downMw() + TOLERANCE), unit, "falls too fast");
        } else {
            require(t, mw == 0 && topMw == 0, unit, "has output or reserve while off");
        }
        if (was && !on) {
            double earlierTopMw = earlierMw
                    + (t == 0 ? 0 : hours.get(t - 1).units().reserveMw().get(u));
            require(
                    t,
                    !(earlierMw > ramps.stopMw() + TOLERANCE || earlierTopMw > ramps.stopCeilingMw() + TOLERANCE),
                    unit,
                    "stops from too high an output");
        }
    }

    /** One signed output accounts for each change of level, so the store cannot have charged and discharged at once. */
    private void checkStore(int s) {
        Store store = input.stores().get(s);
        double mwh = first == 0
                ? store.initialMwh()
                : hours.get(first - 1).stores().levelMwh().get(s);
        for (int t = first; t < hours.size(); t++) {
            double mw = hours.get(t).stores().outputMw().get(s);
            double expected = mwh - (mw > 0 ? mw : store.efficiency() * mw);
            mwh = hours.get(t).stores().levelMwh().get(s);
            require(t, Math.abs(mwh - expected) <= Certificate.tolerance(mwh), store.name(), "gains or loses energy");
            require(t, Math.abs(mw) <= store.mw() + TOLERANCE, store.name(), "is beyond its power");
            require(t, mwh >= -TOLERANCE && mwh <= store.mwh() + TOLERANCE, store.name(), "is beyond its capacity");
        }
        require(hours.size() - 1, mwh >= store.initialMwh() - TOLERANCE, store.name(), "ends below its initial level");
    }

    private void checkHour(int t, Market market, double share) {
        ScheduledHour hour = hours.get(t);
        Configuration given = market.configuration();
        require(
                t,
                given.loadMw().equals(hour.commitment().loadMw())
                        && given.renewables().equals(hour.commitment().renewables()),
                "the load or weather",
                "is not the input's");
        for (int u = 0; u < given.units().size(); u++) {
            boolean available = market.resourceOfUnit(u) >= 0;
            boolean free = available && Operation.appliesTo(input.grid().units().get(u));
            require(t, free || hour.commitment().isRunning(u) == available, "unit " + (u + 1), "cannot be switched");
        }
        for (CapacityMargin margin : CapacityMargin.of(market, share)) {
            boolean allOn =
                    margin.units().stream().allMatch(u -> hour.commitment().isRunning(u) || resting[t - first].get(u));
            require(
                    t,
                    allOn
                            || margin.capacityMw(input.grid(), hour.commitment()::isRunning)
                                    >= margin.needMw() - TOLERANCE,
                    "the capacity on line",
                    "is short of the margin");
        }
        Values outputMw = hour.outputMw(market);
        double cost = Arrays.stream(startCost[t - first]).sum();
        for (int j = 0; j < outputMw.size(); j++) {
            Resource resource = market.resources().get(j);
            if (resource.kind() != Resource.Kind.UNIT || hour.commitment().isRunning(resource.element())) {
                cost += resource.offer().cost(outputMw.get(j));
            }
        }
        require(
                t,
                Math.abs(cost - hour.cost()) <= Certificate.tolerance(cost),
                "the cost",
                "is not that of the offers and starts");
    }

    private void require(int t, boolean holds, String subject, String fault) {
        if (!holds) {
            faults.add("hour " + (t + 1) + ": " + subject + " " + fault);
        }
    }
}
