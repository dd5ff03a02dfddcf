package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;

/**
 * One plant in the tight formulation of Knueven, Ostrowski and Watson (2020). Its columns are on, start and stop, the
 * output on each piece of its offer above the minimum, and its reserve.
 */
final class PlantRows {
    final int[] on;
    final int firstColumn;
    final int endColumn;

    private final LinearModel model;
    private final Plant plant;
    private final int hours;
    private final int[] start;
    private final int[] stop;
    private final int[] reserve;
    private final Sum[] above;

    /** In MW above the minimum: the range, and the limits of a run's first and last hours. */
    private final double span;

    private final double first;
    private final double last;
    private final double lastCeiling;

    PlantRows(Window window, int g, Decisions decisions, CostCuts cuts, LinearModel model) {
        this.model = model;
        plant = window.plants.get(g);
        hours = window.hours();
        span = plant.maxMw() - plant.minMw();
        first = withinRange(plant.ramps().startMw());
        last = withinRange(plant.ramps().stopMw());
        lastCeiling = withinRange(plant.ramps().stopCeilingMw());
        on = new int[hours];
        start = new int[hours];
        stop = new int[hours];
        reserve = new int[hours];
        above = new Sum[hours];
        firstColumn = model.columns();
        for (int t = 0; t < hours; t++) {
            byte state = decisions.at(g, t);
            model.begin("switch", g, t);
            on[t] = model.column(
                    plant.offer().cost(plant.minMw()),
                    state == Decisions.ON || plant.mustBeOn(t) ? 1 : 0,
                    state == Decisions.OFF || plant.mustBeOff(t) ? 0 : 1);
            addSwitch(t);
        }
        for (int t = 0; t < hours; t++) {
            model.begin("times", g, t);
            addMinimumTimes(t);
            above[t] = new Sum();
            reserve[t] = -1;
            if (model.max(on[t]) > 0) {
                addOutput(t, cuts.under(t, plant.output(), plant.offer(), plant.segments()), window.markets.get(t));
            }
            model.begin("ramps", g, t);
            addRamps(t);
        }
        addWarmStarts(g);
        endColumn = model.columns();
    }

    Sum output(int hour) {
        return above[hour].copy().add(on[hour], plant.minMw());
    }

    Sum reserve(int hour) {
        return Sum.of(reserve[hour]);
    }

    /** The columns that must be whole. */
    IntStream whole() {
        return Stream.of(on, start, stop).flatMapToInt(Arrays::stream);
    }

    private double withinRange(double mw) {
        return Math.max(0, Math.min(span, mw - plant.minMw()));
    }

    /** on(t) - on(t-1) = start(t) - stop(t). */
    private void addSwitch(int t) {
        Operation.History before = plant.before();
        if (t == 0 && before == null) {
            start[t] = model.column(0, 0, 0);
            stop[t] = start[t];
            return;
        }
        int was = t > 0
                ? on[t - 1]
                : model.column(0, before != null && before.on() ? 1 : 0, before != null && before.on() ? 1 : 0);
        start[t] = model.column(
                plant.operation().startCost(Operation.History.LONG),
                Math.max(0, model.min(on[t]) - model.max(was)),
                plant.canStart() ? Math.min(model.max(on[t]), 1 - model.min(was)) : 0);
        stop[t] = model.column(
                0,
                Math.max(0, model.min(was) - model.max(on[t])),
                plant.canStop() || t == 0 ? Math.min(model.max(was), 1 - model.min(on[t])) : 0);
        model.row(0, Sum.of(on[t]).add(was, -1).add(start[t], -1).add(stop[t], 1), 0);
    }

    private void addMinimumTimes(int t) {
        Sum starts = new Sum().add(on[t], -1);
        for (int i = Math.max(0, t + 1 - plant.operation().minUpH()); i <= t; i++) {
            starts.add(start[i], 1);
        }
        model.cap(starts, 0);
        Sum stops = Sum.of(on[t]);
        for (int i = Math.max(0, t + 1 - plant.operation().minDownH()); i <= t; i++) {
            stops.add(stop[i], 1);
        }
        model.cap(stops, 1);
    }

    private void addOutput(int t, CostCuts.Curve curve, Market market) {
        for (CostCuts.Piece piece : curve.pieces()) {
            int column = model.column(piece.price(), 0, piece.widthMw());
            above[t].add(column, 1);
            DoubleUnaryOperator within = mw -> Math.max(0, Math.min(piece.widthMw(), mw - piece.fromMw()));
            capByRun(
                    t,
                    Sum.of(column),
                    piece.widthMw(),
                    within.applyAsDouble(first),
                    within.applyAsDouble(last),
                    Double.POSITIVE_INFINITY);
        }
        double upMw = plant.ramps().upMw();
        if (plant.reserve() >= 0) {
            Resource bid = market.resources().get(plant.reserve());
            reserve[t] = model.column(bid.offer().marginal(0), 0, Math.min(span, bid.maxMw()));
            if (bid.maxMw() < span) {
                model.cap(Sum.of(reserve[t]).add(on[t], -bid.maxMw()), 0);
            }
        }
        if (plant.reserve() >= 0 || first + upMw < span) {
            capByRun(t, above[t].copy().add(reserve[t], 1), span, first, lastCeiling, upMw);
        }
        if (plant.operation().minUpH() > 1 && last + plant.ramps().downMw() < span) {
            addDescent(t);
        }
    }

    /** Holds a sum to its size while on, less what a recent start or a stop in the next hour takes from that. */
    private void capByRun(int t, Sum sum, double size, double atStart, double atStop, double rise) {
        int next = t + 1 < hours ? stop[t + 1] : -1;
        sum.add(on[t], -size);
        if (plant.operation().minUpH() > 1 || atStart == size || atStop == size) {
            addClimb(sum, t, size - atStart, rise, Math.max(1, plant.operation().minUpH() - 1));
            model.cap(sum.add(next, size - atStop), 0);
        } else {
            model.cap(sum.copy().add(start[t], size - atStart).add(next, Math.max(0, atStart - atStop)), 0);
            model.cap(sum.add(next, size - atStop).add(start[t], Math.max(0, atStop - atStart)), 0);
        }
    }

    /** Adds what is out of reach in an hour after a start in any of the last few. */
    private void addClimb(Sum sum, int t, double lostMw, double rise, int starts) {
        double lost = lostMw;
        for (int i = 0; i < starts && i <= t && lost > 0; i++) {
            sum.add(start[t - i], lost);
            lost -= rise;
        }
    }

    /** A plant that stops soon must already be on its way down. One run cannot hold both a start and a stop named here. */
    private void addDescent(int t) {
        Sum sum = above[t].copy().add(on[t], -span);
        int stops = 0;
        for (double lost = span - last;
                lost > 0 && stops < plant.operation().minUpH() && t + 1 + stops < hours;
                stops++) {
            sum.add(stop[t + 1 + stops], lost);
            lost -= plant.ramps().downMw();
        }
        if (stops > 1) {
            addClimb(
                    sum,
                    t,
                    span - first,
                    plant.ramps().upMw(),
                    plant.operation().minUpH() - stops);
            model.cap(sum, 0);
        }
    }

    private void addRamps(int t) {
        Operation.History before = plant.before();
        boolean known = before != null && before.on() && !Double.isNaN(before.outputMw());
        if (t == 0 && !known) {
            return;
        }
        Sum was = t > 0 || before == null ? above[t - 1] : new Sum().plus(before.outputMw() - plant.minMw());
        double upMw = plant.ramps().upMw();
        double downMw = plant.ramps().downMw();
        if (upMw < span - was.constant()) {
            model.cap(
                    above[t].copy()
                            .add(reserve[t], 1)
                            .add(was, -1)
                            .add(on[t], -upMw)
                            .add(start[t], upMw - first)
                            // A plant that begins below its minimum may still stop.
                            .add(stop[t], Math.min(0, was.constant())),
                    0);
        }
        if (t == 0 && downMw < was.constant()) {
            model.cap(new Sum().add(on[t], was.constant() - downMw).add(above[t], -1), 0);
        } else if (t > 0 && downMw < span) {
            model.cap(was.copy().add(above[t], -1).add(on[t - 1], -downMw).add(stop[t], downMw - last), 0);
        }
    }

    /** Every start pays the cold price, and earns the difference back by being matched with a stop. */
    private void addWarmStarts(int g) {
        Operation operation = plant.operation();
        if (operation.starts().size() < 2) {
            return;
        }
        Sum[] matched = Arrays.stream(start)
                .mapToObj(column -> new Sum().add(column, -1))
                .toArray(Sum[]::new);
        Operation.History before = plant.before();
        if (before != null && !before.on()) {
            model.cap(match(g, -before.hours(), matched), 1);
        }
        for (int t = 0; t < hours; t++) {
            if (model.max(stop[t]) > 0) {
                model.cap(match(g, t, matched).add(stop[t], -1), 0);
            }
        }
        model.begin("matched", g);
        Arrays.stream(matched).forEach(sum -> model.cap(sum, 0));
    }

    private Sum match(int g, int stopHour, Sum[] matched) {
        Operation operation = plant.operation();
        double cold = operation.startCost(Operation.History.LONG);
        Sum matches = new Sum();
        for (int t = Math.max(0, stopHour + operation.minDownH()); t < hours; t++) {
            double saving = cold - operation.startCost(t - stopHour);
            if (saving > 0 && model.max(start[t]) > 0) {
                model.begin("match", g, stopHour, t);
                int column = model.column(-saving, 0, 1);
                matches.add(column, 1);
                matched[t].add(column, 1);
            }
        }
        model.begin("matches", g, stopHour);
        return matches;
    }
}
