package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;

/** The least-cost dispatch of a whole commitment, at the true offers and with each rule as it is stated. It gives the prices. */
final class DispatchModel {
    private static final double ROUNDING_MW = 1e-8;

    /** By how much the state that an earlier window left may be missed, if nothing else is feasible. */
    private static final double CARRIED_MW = Certificate.TOLERANCE / 2;

    private final Window window;
    private final Candidate candidate;
    private final LinearModel model;
    private final SystemRows system;

    /** By plant and hour. */
    private final int[][] upRow;

    private final int[][] downRow;
    private final int[][] ceilingRow;
    private final double[][] mostMw;
    private final double[][] ceilingMw;

    /** By store, the hours in which it is held to the candidate's direction. */
    private final List<BitSet> directed;

    private boolean eased;

    private DispatchModel(Window window, Candidate candidate, LinearModel model) {
        this.window = window;
        this.candidate = candidate;
        this.model = model;
        model.solver().option("primal_feasibility_tolerance", 1e-8).option("dual_feasibility_tolerance", 1e-8);
        system = new SystemRows(
                window,
                model,
                (t, j, offer, min, max) -> output(offer.segments(min, max)),
                t -> Double.POSITIVE_INFINITY);
        upRow = new int[window.plants.size()][window.hours()];
        downRow = new int[upRow.length][window.hours()];
        ceilingRow = new int[upRow.length][window.hours()];
        mostMw = new double[upRow.length][window.hours()];
        ceilingMw = new double[upRow.length][window.hours()];
        directed =
                Stream.generate(BitSet::new).limit(window.input.stores().size()).toList();
        for (int g = 0; g < upRow.length; g++) {
            addPlant(g, window.plants.get(g));
        }
        system.balance();
    }

    /** Empty where the commitment has no dispatch. */
    static Optional<Dispatch> solve(Window window, Candidate candidate) {
        try (LinearModel model = new LinearModel(window.progress)) {
            DispatchModel dispatch = new DispatchModel(window, candidate, model);
            do {
                while (!dispatch.system.solve(model::solveCurved)) {
                    if (!dispatch.easeCarriedState()) {
                        return Optional.empty();
                    }
                }
            } while (dispatch.directStores());
            return Optional.of(new Dispatch(
                    IntStream.range(0, window.hours()).mapToObj(dispatch::hour).toList(),
                    IntStream.range(0, window.hours())
                            .mapToObj(dispatch::multipliers)
                            .toList()));
        }
    }

    private Sum output(List<Offer.Segment> segments) {
        Sum output = new Sum();
        for (Offer.Segment segment : segments) {
            double origin = output.size() == 0 ? 0 : segment.fromMw();
            int column = model.column(
                    segment.c1() + 2 * segment.c2() * origin,
                    2 * segment.c2(),
                    segment.fromMw() - origin,
                    segment.toMw() - origin);
            output.add(column, 1);
        }
        return output;
    }

    private void addPlant(int g, Plant plant) {
        Operation.Ramps ramps = plant.ramps();
        Operation.History before = plant.before();
        Sum was = before != null && before.on() && !Double.isNaN(before.outputMw())
                ? new Sum().plus(before.outputMw())
                : null;
        Stream.of(upRow, downRow, ceilingRow).forEach(rows -> Arrays.fill(rows[g], -1));
        for (int t = 0; t < window.hours(); t++) {
            Sum output = new Sum();
            Sum reserve = new Sum();
            if (candidate.on().isOn(g, t)) {
                boolean stops = t + 1 < window.hours() && !candidate.on().isOn(g, t + 1);
                double topMw = starts(g, t) ? Math.min(plant.maxMw(), ramps.startMw()) : plant.maxMw();
                ceilingMw[g][t] = stops ? Math.min(topMw, ramps.stopCeilingMw()) : topMw;
                mostMw[g][t] = stops ? Math.min(ceilingMw[g][t], ramps.stopMw()) : topMw;
                output = output(
                        mostMw[g][t] == plant.maxMw()
                                ? plant.segments()
                                : plant.offer().segments(plant.minMw(), mostMw[g][t]));
                if (plant.reserve() >= 0) {
                    Resource bid = window.markets.get(t).resources().get(plant.reserve());
                    reserve.add(model.column(bid.offer().marginal(0), 0, bid.maxMw()), 1);
                    ceilingRow[g][t] = atMost(output.copy().add(reserve, 1), ceilingMw[g][t]);
                }
                if (was != null) {
                    upRow[g][t] = atMost(output.copy().add(reserve, 1).add(was, -1), ramps.upMw());
                    downRow[g][t] = atMost(was.copy().add(output, -1), ramps.downMw());
                }
            }
            system.set(t, plant.output(), output);
            system.set(t, plant.reserve(), reserve);
            was = candidate.on().isOn(g, t) ? output : null;
        }
    }

    private int atMost(Sum sum, double mw) {
        return model.row(Double.NEGATIVE_INFINITY, sum, mw);
    }

    private boolean starts(int g, int t) {
        Operation.History before = window.plants.get(g).before();
        return candidate.on().isOn(g, t) && (t > 0 ? !candidate.on().isOn(g, t - 1) : before != null && !before.on());
    }

    private double startCost(int g, int t) {
        if (!starts(g, t)) {
            return 0;
        }
        int since = t;
        while (since > 0 && !candidate.on().isOn(g, since - 1)) {
            since--;
        }
        Operation.History before = window.plants.get(g).before();
        int earlier = since > 0 ? 0 : before == null ? Operation.History.LONG : before.on() ? 0 : before.hours();
        return window.plants.get(g).operation().startCost(t - since + earlier);
    }

    /** A look-ahead with no room to spare can be lost to the rounding of the hours kept. Says whether this is new. */
    private boolean easeCarriedState() {
        if (eased || window.first == 0) {
            return false;
        }
        eased = true;
        Stream.of(upRow, downRow, system.levelRow)
                .flatMap(Arrays::stream)
                .forEach(byHour -> model.widen(byHour[0], CARRIED_MW));
        return true;
    }

    /** Where a store both charges and discharges, holds it to one of them. Says whether any did. */
    private boolean directStores() {
        boolean any = false;
        for (int s = 0; s < directed.size(); s++) {
            for (int t = 0; t < window.hours(); t++) {
                double[] x = model.point();
                if (!directed.get(s).get(t)
                        && Math.min(x[system.charge[s][t]], x[system.discharge[s][t]]) > ROUNDING_MW) {
                    model.holdAtZero(candidate.charging().get(s).get(t) ? system.discharge[s][t] : system.charge[s][t]);
                    directed.get(s).set(t);
                    any = true;
                }
            }
        }
        return any;
    }

    private ScheduledHour hour(int t) {
        Market market = window.markets.get(t);
        Values outputMw = system.outputMw(t);
        double[] prices = system.prices(t);
        Values lmp = Values.generate(prices.length, bus -> market.isPriced(bus) ? prices[bus] : Double.NaN);
        Configuration all = market.configuration();
        Configuration commitment = all.withUnits(IntStream.range(0, all.units().size())
                .mapToObj(u -> market.resourceOfUnit(u) >= 0
                                && (window.plantOf(u) < 0 || candidate.on().isOn(window.plantOf(u), t))
                        ? UnitState.ON
                        : UnitState.OFF)
                .toList());
        double[] x = model.point();
        HourAccounts accounts = new HourAccounts(market, commitment, outputMw, prices, shadowPrices(t));
        List<Integer> held = new ArrayList<>();
        for (int g = 0; g < upRow.length; g++) {
            accounts.addStart(window.plants.get(g).unit(), startCost(g, t));
            if (isHeld(g, t, outputMw)) {
                held.add(window.plants.get(g).unit());
            }
        }
        ScheduledHour.Stores stores = new ScheduledHour.Stores(
                Values.generate(directed.size(), s -> x[system.discharge[s][t]] - x[system.charge[s][t]]),
                Values.generate(directed.size(), s -> x[system.level[s][t]]));
        return accounts.hour(window.input.outlook(), stores, lmp, held);
    }

    /** A ceiling at the plant's maximum is the market's own limit on its headroom, and is priced as that. */
    private ShadowPrices shadowPrices(int t) {
        ShadowPrices watched = system.shadowPrices(t);
        List<Limit> limits = new ArrayList<>(watched.limits());
        List<Double> prices = new ArrayList<>(limits.stream().map(watched::of).toList());
        for (int g = 0; g < upRow.length; g++) {
            if (ceilingMw[g][t] == window.plants.get(g).maxMw() && model.dual(ceilingRow[g][t]) != 0) {
                limits.add(window.markets
                        .get(t)
                        .limits()
                        .find(Limit.Id.of(
                                Reserves.HEADROOM, window.plants.get(g).unit()))
                        .orElseThrow());
                prices.add(-model.dual(ceilingRow[g][t]));
            }
        }
        return ShadowPrices.of(limits, prices::get);
    }

    private double ceilingPrice(int g, int t) {
        return ceilingMw[g][t] == window.plants.get(g).maxMw() ? 0 : -model.dual(ceilingRow[g][t]);
    }

    private boolean isHeld(int g, int t, Values outputMw) {
        Plant plant = window.plants.get(g);
        double pull = Math.abs(model.dual(upRow[g][t]))
                + Math.abs(model.dual(downRow[g][t]))
                + Math.abs(ceilingPrice(g, t))
                + (t + 1 < window.hours()
                        ? Math.abs(model.dual(upRow[g][t + 1])) + Math.abs(model.dual(downRow[g][t + 1]))
                        : 0);
        return candidate.on().isOn(g, t)
                && (pull > Certificate.TOLERANCE / 10
                        || (mostMw[g][t] < plant.maxMw()
                                && outputMw.get(plant.output()) > mostMw[g][t] - Certificate.TOLERANCE));
    }

    private Dispatch.Multipliers multipliers(int t) {
        BitSet noCharge = new BitSet();
        BitSet noDischarge = new BitSet();
        for (int s = 0; s < directed.size(); s++) {
            (candidate.charging().get(s).get(t) ? noDischarge : noCharge)
                    .set(s, directed.get(s).get(t));
        }
        return new Dispatch.Multipliers(
                byUnit(g -> -model.dual(upRow[g][t])),
                byUnit(g -> -model.dual(downRow[g][t])),
                byUnit(g -> ceilingPrice(g, t)),
                Values.generate(directed.size(), s -> system.storedValue(s, t)),
                noCharge,
                noDischarge);
    }

    private Values byUnit(IntToDoubleFunction byPlant) {
        return Values.generate(
                window.input.grid().units().size(),
                u -> window.plantOf(u) < 0 ? 0 : byPlant.applyAsDouble(window.plantOf(u)));
    }
}
