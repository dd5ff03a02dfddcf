package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/** A window with some decisions made and the rest open: a linear relaxation, or a mixed-integer program. */
final class CommitmentModel implements AutoCloseable {
    /** A value this near a whole number is one. */
    static final double WHOLE = 1e-6;

    /** To miss a count by one plant costs as much as to miss a limit by this. */
    private static final double PLANT_MW = 100;

    final Window window;
    final LinearModel model;
    final SystemRows system;
    private final List<PlantRows> plants = new ArrayList<>();
    private final List<Integer> storeModes = new ArrayList<>();
    private final Map<Quota, Integer> quotaRows = new LinkedHashMap<>();
    private final Map<Quota, Integer> countRows = new LinkedHashMap<>();
    private int[] heldColumns = new int[0];

    /**
     * Writes the model.
     *
     * @param penalty by hour, the price of missing a balance, limit or margin; infinite where they are hard
     * @param costed false to leave only those penalties
     */
    CommitmentModel(Window window, Decisions decisions, CostCuts cuts, IntToDoubleFunction penalty, boolean costed) {
        this.window = window;
        model = new LinearModel(window.progress);
        system = new SystemRows(
                window,
                model,
                (t, j, offer, min, max) -> {
                    Offer paid = costed ? offer : Offer.FREE;
                    return output(paid, cuts.under(t, j, paid, paid.segments(min, max)), min, max);
                },
                penalty);
        boolean dense = !window.input.grid().branches().isEmpty();
        for (int g = 0; g < window.plants.size(); g++) {
            PlantRows rows = new PlantRows(window, g, decisions, cuts, model);
            plants.add(rows);
            for (int t = 0; t < window.hours(); t++) {
                model.begin("output", g, t);
                system.set(
                        t,
                        window.plants.get(g).output(),
                        dense ? named(rows.output(t), window.plants.get(g)) : rows.output(t));
                system.set(t, window.plants.get(g).reserve(), rows.reserve(t));
            }
        }
        if (!costed) {
            model.clearCosts();
        }
        addStoreModes();
        system.balance();
        for (int t = 0; t < window.hours(); t++) {
            for (CapacityMargin margin : window.margins.get(t)) {
                Quota quota = window.quota(t, margin);
                quotaRows.put(
                        quota,
                        write(quota, 1, mw -> "the capacity on line is " + mw + " short of the capacity margin"));
            }
        }
    }

    /**
     * Adds a row for each of the window's rounding cuts that has none. Trust no mixed-integer bound after that: whole
     * points meet these rows by less than HiGHS's tolerances, and its presolve may then discard the optimum.
     */
    CommitmentModel addCuts() {
        window.roundingCuts.forEach(cut -> quotaRows.computeIfAbsent(cut, this::writeCount));
        return this;
    }

    /** Holds these counts for the next solves, and no others. */
    void hold(List<Quota> counts) {
        model.release(heldColumns);
        Map<Integer, Double> states = new TreeMap<>();
        for (Quota it : counts) {
            int column = onColumn(it.weights().index(0), it.hour());
            if (it.weights().size() > 1) {
                countRows.computeIfAbsent(it, this::writeCount);
            } else if (model.place(column) >= 0) {
                states.put(column, it.weights().weight(0) > 0 ? 1.0 : 0);
            }
        }
        heldColumns = states.keySet().stream().mapToInt(it -> it).toArray();
        double[] values = states.values().stream().mapToDouble(it -> it).toArray();
        model.hold(heldColumns, values, values);
        countRows.forEach((count, row) -> model.enforce(row, counts.contains(count)));
    }

    /** Solves under every limit, and says whether there is a point. */
    boolean solve() {
        return system.solve(model::solve);
    }

    /** As {@link #solve}, for a mixed-integer model that starts from a known commitment, if there is one. */
    boolean solveFrom(@Nullable Candidate known) {
        return system.solve(() -> {
            if (known != null) {
                Map<Integer, Double> start = new TreeMap<>();
                for (int g = 0; g < plants.size(); g++) {
                    for (int t = 0; t < window.hours(); t++) {
                        start.put(onColumn(g, t), known.on().isOn(g, t) ? 1.0 : 0);
                    }
                }
                model.suggest(start);
            }
            return model.solve();
        });
    }

    /** What the last mixed-integer solve proved. */
    double bound() {
        return model.bound();
    }

    /** From now on, each plant is on or off and each store charges or discharges. */
    void requireWhole() {
        system.addWatched();
        model.requireWhole(IntStream.concat(
                plants.stream().flatMapToInt(PlantRows::whole),
                storeModes.stream().mapToInt(it -> it)));
    }

    int onColumn(int plant, int hour) {
        return plants.get(plant).on[hour];
    }

    /** How far a plant is on at the last point, from 0 to 1. */
    double on(int plant, int hour) {
        return model.point()[onColumn(plant, hour)];
    }

    /** The same, by plant and hour. */
    double[][] on() {
        return IntStream.range(0, plants.size())
                .mapToObj(g -> IntStream.range(0, window.hours())
                        .mapToDouble(t -> on(g, t))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The last point, rounded. */
    Candidate candidate() {
        double[] x = model.point();
        List<BitSet> charging = new ArrayList<>();
        for (int s = 0; s < system.charge.length; s++) {
            BitSet hours = new BitSet();
            for (int t = 0; t < window.hours(); t++) {
                hours.set(
                        t,
                        x[system.charge[s][t]] * window.input.stores().get(s).efficiency() > x[system.discharge[s][t]]);
            }
            charging.add(hours);
        }
        return new Candidate(new Decisions(window, (g, t) -> on(g, t) > 0.5 ? Decisions.ON : Decisions.OFF), charging);
    }

    /** By plant, what the last duals pay it in each hour. */
    List<Pay> pay() {
        List<double[]> earnings = IntStream.range(0, window.hours())
                .mapToObj(t -> {
                    double[] prices = system.prices(t);
                    return window.markets.get(t).earnings(bus -> prices[bus], system.shadowPrices(t));
                })
                .toList();
        double[][] running = new double[window.hours()][plants.size()];
        for (Map<Quota, Integer> rows : List.of(quotaRows, countRows)) {
            rows.forEach((quota, row) -> quota.weights().addTo(running[quota.hour()], model.dual(row)));
        }
        return IntStream.range(0, plants.size())
                .mapToObj(g -> {
                    Plant plant = window.plants.get(g);
                    return new Pay(
                            Values.generate(window.hours(), t -> earnings.get(t)[plant.output()]),
                            Values.generate(
                                    window.hours(), t -> plant.reserve() < 0 ? 0 : earnings.get(t)[plant.reserve()]),
                            Values.generate(window.hours(), t -> running[t][g]));
                })
                .toList();
    }

    /** What a plant earns above its cost at the last point. */
    double profit(int plant, Pay pay) {
        PlantRows rows = plants.get(plant);
        double[] x = model.point();
        return IntStream.range(0, window.hours())
                        .mapToDouble(t -> pay.energy().get(t) * rows.output(t).at(x)
                                + pay.reserve().get(t) * rows.reserve(t).at(x)
                                + pay.running().get(t) * on(plant, t))
                        .sum()
                - model.cost(rows.firstColumn, rows.endColumn);
    }

    @Override
    public void close() {
        model.close();
    }

    /** A range with no lower end is measured from zero, since the cost far down it would swamp all others. */
    private Sum output(Offer offer, CostCuts.Curve curve, double minMw, double maxMw) {
        if (curve.pieces().size() == 1) {
            CostCuts.Piece only = curve.pieces().get(0);
            model.addCost(curve.leastCost() - only.price() * minMw);
            return Sum.of(model.column(only.price(), minMw, minMw + only.widthMw()));
        }
        double originMw = minMw < -CostCuts.VAST_MW ? Math.min(0, maxMw) : minMw;
        model.addCost(offer.cost(originMw));
        Sum output = new Sum().plus(originMw);
        for (CostCuts.Piece piece : curve.pieces()) {
            double belowMw = Math.max(0, Math.min(piece.widthMw(), originMw - minMw - piece.fromMw()));
            output.add(model.column(piece.price(), -belowMw, piece.widthMw() - belowMw), 1);
        }
        return output;
    }

    /** An output as one column, so that each limit on a flow has one term for the plant. */
    private Sum named(Sum output, Plant plant) {
        if (output.size() <= 2) {
            return output;
        }
        int column = model.column(0, Math.min(0, plant.minMw()), plant.maxMw());
        model.row(0, output.add(column, -1), 0);
        return Sum.of(column);
    }

    private void addStoreModes() {
        model.begin("directions");
        for (int s = 0; s < system.charge.length; s++) {
            double mw = window.input.stores().get(s).mw();
            for (int t = 0; t < window.hours(); t++) {
                int charging = model.column(0, 0, 1);
                storeModes.add(charging);
                model.cap(Sum.of(system.charge[s][t]).add(charging, -mw), 0);
                model.cap(Sum.of(system.discharge[s][t]).add(charging, mw), mw);
            }
        }
    }

    private int write(Quota quota, double missWeight, Function<String, String> cause) {
        model.begin(quota);
        Sum on = Sum.of(system.miss(quota.hour(), missWeight, cause));
        quota.weights().forEach((g, weight) -> on.add(onColumn(g, quota.hour()), weight));
        return model.row(quota.least(), on, Double.POSITIVE_INFINITY);
    }

    /** For a quota that counts plants, where a margin counts MW. */
    private int writeCount(Quota quota) {
        return write(quota, PLANT_MW, unused -> "too few plants or too many are on");
    }
}
