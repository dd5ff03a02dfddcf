package org.clearline.internal.schedule;

import java.util.BitSet;
import org.clearline.internal.support.Values;

/**
 * The runs of one plant that are worth most, by dynamic programming. They keep its minimum times and pay its starts.
 * Of its ramps they keep only the climb after a start and the descent to a stop, so no real schedule is worth more.
 */
final class BestRuns {
    static final double NEVER = Double.NEGATIVE_INFINITY;

    private final Plant plant;
    private final Worth worth;
    private final int hours;
    private final boolean[] mayRun;
    private final boolean[] mayRest;

    /** By hour: the worth of all before it at full reach, and what a climb from it and a descent to it change. */
    private final double[] sum;

    private final double[] climb;
    private final double[] descent;

    /** By hour: the most earned up to a start in it or a stop in it, and where the run or rest before that began. */
    private final double[] atStart;

    private final double[] atStop;
    private final int[] restFrom;
    private final int[] runFrom;

    /** What it is worth, in $, to be on in an hour within limits on output and on output plus reserve. */
    interface Worth {
        double at(int hour, double outputMw, double ceilingMw);
    }

    /** Keeps to the decisions that are made for the plant. */
    BestRuns(Window window, int g, Worth worth, Allowed decisions) {
        plant = window.plants.get(g);
        this.worth = worth;
        hours = window.hours();
        mayRun = new boolean[hours];
        mayRest = new boolean[hours];
        sum = new double[hours + 1];
        for (int t = 0; t < hours; t++) {
            byte state = decisions.at(g, t);
            mayRun[t] = state != Decisions.OFF && !plant.mustBeOff(t);
            mayRest[t] = state != Decisions.ON && !plant.mustBeOn(t);
            sum[t + 1] = sum[t] + worth.at(t, plant.maxMw(), plant.maxMw());
        }
        climb = new double[hours];
        descent = new double[hours + 1];
        atStart = new double[hours + 1];
        atStop = new double[hours + 1];
        restFrom = new int[hours + 1];
        runFrom = new int[hours + 1];
        int climbH = plant.climbH();
        int descentH = plant.descentH();
        for (int t = 0; t < hours; t++) {
            climb[t] = change(t, Plant.LATER, t, Math.min(hours, t + climbH));
            descent[t] = change(Plant.LONG_AGO, t, Math.max(0, t - descentH), t);
        }
        for (int t = 0; t <= hours; t++) {
            endRun(t, climbH + descentH);
            endRest(t);
        }
    }

    /** The runs that a plant can keep whose hours have the greatest sum of worth, whatever they cost. */
    static BitSet nearest(Window window, int g, Values worth, Allowed decisions) {
        double outweighs = 1e4 * (1 + window.plants.get(g).operation().startCost(Operation.History.LONG));
        return new BestRuns(window, g, (t, outputMw, ceilingMw) -> outweighs * worth.get(t), decisions).running();
    }

    /** Less the starts; minus infinity where the decisions cannot be kept. */
    double worth() {
        return Math.max(atStart[hours], atStop[hours]);
    }

    /** The hours in which it runs. */
    BitSet running() {
        BitSet running = new BitSet();
        boolean on = atStop[hours] > atStart[hours];
        for (int t = hours; t > 0; on = !on) {
            int from = on ? runFrom[t] : restFrom[t];
            running.set(Math.max(0, from), t, on);
            t = from;
        }
        return running;
    }

    /** How much more some hours of a run are worth than at full reach. */
    private double change(int start, int stop, int first, int end) {
        double change = sum[first] - sum[end];
        for (int t = first; t < end; t++) {
            double mostMw = plant.mostMw(start, stop, t);
            change += mostMw < plant.minMw() ? NEVER : worth.at(t, mostMw, plant.ceilingMw(start, stop, t));
        }
        return change;
    }

    /** The best way to have run until just before an hour. In a run of some length, the climb and descent are apart. */
    private void endRun(int t, int apartH) {
        Operation.History before = plant.before();
        boolean wasOn = before == null ? t > 0 : before.on();
        int stop = t == hours ? Plant.LATER : t;
        int latest = t == hours ? t : t - plant.operation().minUpH();
        atStop[t] = t == 0 && wasOn ? 0 : NEVER;
        runFrom[t] = Plant.EARLIER;
        int a = t;
        while (a > 0 && mayRun[a - 1]) {
            a--;
            if (a <= latest && atStart[a] > NEVER) {
                double ends = t - a >= apartH ? climb[a] + descent[t] : change(a, stop, a, t);
                offerRun(t, a, atStart[a] + sum[t] - sum[a] + ends);
            }
        }
        if (a == 0 && t > 0 && wasOn) {
            int head = Math.min(t, plant.ramps().upMw() < plant.maxMw() - plant.minMw() ? Plant.LONGEST_RAMP_H : 0);
            int tail = Math.max(head, t - apartH);
            offerRun(
                    t,
                    Plant.EARLIER,
                    sum[t] + change(Plant.EARLIER, stop, 0, head) + change(Plant.EARLIER, stop, tail, t));
        }
    }

    private void offerRun(int t, int from, double value) {
        if (value > atStop[t]) {
            atStop[t] = value;
            runFrom[t] = from;
        }
    }

    /** The best way to have rested until just before an hour, with the start in it paid. */
    private void endRest(int t) {
        Operation.History before = plant.before();
        atStart[t] = NEVER;
        int b = t;
        while (b > 0 && mayRest[b - 1]) {
            b--;
            offerRest(t, b, atStop[b], t - b);
        }
        if (b == 0 && (before == null ? t > 0 : !before.on())) {
            offerRest(t, Plant.EARLIER, 0, t + (before == null ? Operation.History.LONG : before.hours()));
        }
    }

    private void offerRest(int t, int from, double earned, int hoursOff) {
        if (earned > NEVER && (t == hours || hoursOff >= plant.operation().minDownH())) {
            double value = t == hours ? earned : earned - plant.operation().startCost(hoursOff);
            if (value > atStart[t]) {
                atStart[t] = value;
                restFrom[t] = from;
            }
        }
    }
}
