package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.List;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;

/**
 * The runs in which a plant would earn most at given prices, by dynamic programming. It keeps the minimum times, start
 * costs and the limits of a run's first and last hours, but not the ramps, so no real schedule earns more. That makes
 * it the plant's term in a Lagrangian bound.
 */
final class SelfSchedule {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** Stands for the hour of a start or stop that came before the window. */
    private static final int EARLIER = -1;

    private final Plant plant;
    private final Pay pay;
    private final int hours;
    private final double reserveCost;
    private final double mostReserveMw;
    private final boolean[] mayRun;
    private final boolean[] mayRest;

    /** By hour: the most earned up to a start in it or a stop in it, and where the run or rest before that began. */
    private final double[] atStart;

    private final double[] atStop;
    private final int[] restFrom;
    private final int[] runFrom;

    /** By hour, the price of a MW of output and of reserve, and the $ for being on. */
    record Pay(Values energy, Values reserve, Values running) {
        static Pay forEnergy(Values energy) {
            Values none = Values.of(new double[energy.size()]);
            return new Pay(energy, none, none);
        }

        Pay times(double factor) {
            return new Pay(
                    energy.map(it -> it * factor), reserve.map(it -> it * factor), running.map(it -> it * factor));
        }
    }

    /** Keeps to the decisions that are made for the plant. */
    SelfSchedule(Window window, int g, Pay pay, Decisions decisions) {
        plant = window.plants.get(g);
        this.pay = pay;
        hours = window.hours();
        List<Resource> resources = window.markets.get(0).resources();
        reserveCost =
                plant.reserve() < 0 ? 0 : resources.get(plant.reserve()).offer().marginal(0);
        mostReserveMw = plant.reserve() < 0 ? 0 : resources.get(plant.reserve()).maxMw();
        mayRun = new boolean[hours];
        mayRest = new boolean[hours];
        for (int t = 0; t < hours; t++) {
            mayRun[t] = decisions.at(g, t) != Decisions.OFF && !plant.mustBeOff(t);
            mayRest[t] = decisions.at(g, t) != Decisions.ON && !plant.mustBeOn(t);
        }
        atStart = new double[hours + 1];
        atStop = new double[hours + 1];
        restFrom = new int[hours + 1];
        runFrom = new int[hours + 1];
        Operation.Ramps ramps = plant.ramps();
        double[] middle = gains(plant.maxMw(), plant.maxMw());
        double[] first = gains(ramps.startMw(), ramps.startMw());
        double[] last = gains(ramps.stopMw(), ramps.stopCeilingMw());
        double[] only =
                gains(Math.min(ramps.startMw(), ramps.stopMw()), Math.min(ramps.startMw(), ramps.stopCeilingMw()));
        for (int t = 0; t <= hours; t++) {
            endRun(t, middle, first, t == hours ? middle : last, t == hours ? first : only);
            endRest(t);
        }
    }

    /** The runs that a plant can keep whose hours have the greatest sum of worth. */
    static BitSet nearest(Window window, int g, Values worth, Decisions decisions) {
        Plant plant = window.plants.get(g);
        double outweighs = 1e4
                * (1
                        + Math.abs(plant.offer().cost(plant.minMw()))
                        + Math.abs(plant.offer().cost(plant.maxMw()))
                        + plant.operation().startCost(Operation.History.LONG));
        Values none = Values.of(new double[worth.size()]);
        return new SelfSchedule(window, g, new Pay(none, none, worth.map(it -> it * outweighs)), decisions).running();
    }

    /** Minus infinity where the decisions cannot be kept. */
    double profit() {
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

    /** The best way to have run until just before an hour. */
    private void endRun(int t, double[] middle, double[] first, double[] last, double[] only) {
        Operation.History before = plant.before();
        boolean wasOn = before == null ? t > 0 : before.on();
        atStop[t] = t == 0 && wasOn ? 0 : NEVER;
        runFrom[t] = EARLIER;
        double later = 0;
        for (int a = t - 1; a >= 0 && mayRun[a]; a--) {
            double value = atStart[a] + (a == t - 1 ? only[a] : first[a]) + later;
            if ((t == hours || t - a >= plant.operation().minUpH()) && value > atStop[t]) {
                atStop[t] = value;
                runFrom[t] = a;
            }
            later += a == t - 1 ? last[a] : middle[a];
            if (a == 0 && wasOn && later > atStop[t]) {
                atStop[t] = later;
                runFrom[t] = EARLIER;
            }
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
            offerRest(t, EARLIER, 0, t + (before == null ? Operation.History.LONG : before.hours()));
        }
    }

    private void offerRest(int t, int from, double earned, int hoursOff) {
        double value = t == hours ? earned : earned - plant.operation().startCost(hoursOff);
        if ((t == hours || hoursOff >= plant.operation().minDownH()) && value > atStart[t]) {
            atStart[t] = value;
            restFrom[t] = from;
        }
    }

    /** By hour, the most that it earns while on, within limits on its output and on that plus its reserve. */
    private double[] gains(double outputLimitMw, double ceilingLimitMw) {
        double mostMw = Math.min(plant.maxMw(), outputLimitMw);
        double ceilingMw = Math.min(plant.maxMw(), ceilingLimitMw);
        double[] gains = new double[hours];
        for (int t = 0; t < hours; t++) {
            double energy = pay.energy().get(t);
            double reserve = Math.max(0, pay.reserve().get(t) - reserveCost);
            // Output takes nothing from the reserve until it passes the knee.
            double kneeMw = ceilingMw - mostReserveMw;
            double mw = Math.min(plant.bestMw(energy), Math.max(kneeMw, plant.bestMw(energy - reserve)));
            mw = Math.min(mostMw, mw);
            gains[t] = mostMw < plant.minMw()
                    ? NEVER
                    : energy * mw
                            - plant.offer().cost(mw)
                            + reserve * Math.min(mostReserveMw, ceilingMw - mw)
                            + pay.running().get(t);
        }
        return gains;
    }
}
