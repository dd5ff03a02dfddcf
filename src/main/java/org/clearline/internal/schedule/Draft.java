package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A whole commitment with each hour dispatched on its own, and so an estimate of its cost. Immutable. */
final class Draft {
    /** In $, a saving that counts as none. */
    static final double ROUNDING = 1e-3;

    private final Window window;
    private final BitSet[] running;
    private final HourModel.State[] hours;
    private final double startCost;

    /** Other runs for a plant, and what they would save. */
    record Move(int plant, BitSet running, double saving) {}

    private Draft(Window window, BitSet[] running, HourModel.State[] hours, double startCost) {
        this.window = window;
        this.running = running;
        this.hours = hours;
        this.startCost = startCost;
    }

    /** Takes a model for each hour, and by plant the hours in which it runs. */
    static Draft of(Window window, HourModel[] models, BitSet[] running) {
        double[][] reachMw = new double[running.length][];
        Arrays.setAll(reachMw, g -> reachMw(window, g, running[g]));
        HourModel.State[] hours = new HourModel.State[models.length];
        Arrays.setAll(
                hours,
                t -> models[t].at(
                        Arrays.stream(reachMw).mapToDouble(it -> it[t]).toArray()));
        return new Draft(
                window,
                running,
                hours,
                IntStream.range(0, running.length)
                        .mapToDouble(g -> window.plants.get(g).startCost(running[g]))
                        .sum());
    }

    /** The same commitment, with one hour dispatched by another model. */
    Draft with(int hour, HourModel model) {
        HourModel.State[] next = hours.clone();
        next[hour] = model.at(IntStream.range(0, running.length)
                .mapToDouble(hours[hour]::reachMw)
                .toArray());
        return new Draft(window, running, next, startCost);
    }

    Draft after(Move move) {
        int g = move.plant();
        double[] reachMw = reachMw(window, g, move.running());
        HourModel.State[] next = new HourModel.State[hours.length];
        Arrays.setAll(next, t -> hours[t].with(g, reachMw[t]));
        BitSet[] runs = running.clone();
        runs[g] = move.running();
        Plant plant = window.plants.get(g);
        return new Draft(window, runs, next, startCost + plant.startCost(runs[g]) - plant.startCost(running[g]));
    }

    /** In $, with the penalties for what it misses. */
    double cost() {
        double cost = startCost;
        for (HourModel.State hour : hours) {
            cost += hour.cost();
        }
        return cost;
    }

    BitSet running(int plant) {
        return running[plant];
    }

    HourModel.State hour(int hour) {
        return hours[hour];
    }

    Decisions decisions() {
        return new Decisions(window, (g, t) -> Decisions.of(running[g].get(t)));
    }

    /**
     * A plant's best runs while the others keep theirs, unless they save less than some amount. The hours' prices bound
     * what each hour would cost, so only the hours of runs that look best are solved, until they stay best.
     */
    Move bestMove(int g, Allowed decisions, double leastSaving) {
        while (true) {
            Move move = hopedMove(g, decisions);
            if (!(move.saving() > leastSaving)) {
                return move;
            }
            double[] reachMw = reachMw(window, g, move.running());
            double lost = 0;
            for (int t = 0; t < hours.length; t++) {
                lost += hours[t].options(g).tryOut(reachMw[t]);
            }
            if (!(lost > ROUNDING)) {
                return move;
            }
        }
    }

    /** The same by the bounds so far: no move saves more. It saves minus infinity if the decisions cannot be kept. */
    Move hopedMove(int g, Allowed decisions) {
        HourModel.Options[] options = new HourModel.Options[hours.length];
        double[] offCost = new double[hours.length];
        double saving = window.plants.get(g).startCost(running[g]);
        for (int t = 0; t < hours.length; t++) {
            options[t] = hours[t].options(g);
            offCost[t] = options[t].leastCost(HourModel.OFF);
            saving += hours[t].cost() - offCost[t];
        }
        BestRuns runs =
                new BestRuns(window, g, (t, mostMw, ceilingMw) -> offCost[t] - options[t].leastCost(mostMw), decisions);
        return new Move(g, runs.worth() > BestRuns.NEVER ? runs.running() : running[g], saving + runs.worth());
    }

    private static double[] reachMw(Window window, int g, BitSet running) {
        double[] reachMw = new double[window.hours()];
        Arrays.fill(reachMw, HourModel.OFF);
        window.plants.get(g).forEachHour(running, reachMw.length, (t, mostMw, ceilingMw) -> reachMw[t] = mostMw);
        return reachMw;
    }
}
