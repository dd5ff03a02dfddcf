package org.clearline.internal.schedule;

import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;

/** By hour, what prices pay a plant: for a MW of output, for a MW of reserve, and in $ for being on. */
record Pay(Values energy, Values reserve, Values running) {
    static Pay forEnergy(Values energy) {
        Values none = Values.of(new double[energy.size()]);
        return new Pay(energy, none, none);
    }

    Pay times(double factor) {
        return new Pay(energy.map(it -> it * factor), reserve.map(it -> it * factor), running.map(it -> it * factor));
    }

    /** The runs in which a plant would earn most alone. Their worth is its term in a Lagrangian bound. */
    BestRuns bestRuns(Window window, int g, Allowed decisions) {
        Taker taker = new Taker(window, g, this);
        return new BestRuns(window, g, taker::profit, decisions);
    }

    /** A plant that takes the prices as given, in an hour in which it is on. */
    static final class Taker {
        private final Plant plant;
        private final Pay pay;
        private final double reserveCost;
        private final double mostReserveMw;

        /** By hour, the best output were there no reserve, and were each MW of it taken from the reserve. */
        private final double[] aloneMw;

        private final double[] besideMw;

        Taker(Window window, int g, Pay pay) {
            plant = window.plants.get(g);
            this.pay = pay;
            Resource bid = plant.reserve() < 0
                    ? null
                    : window.markets.get(0).resources().get(plant.reserve());
            reserveCost = bid == null ? 0 : bid.offer().marginal(0);
            mostReserveMw = bid == null ? 0 : bid.maxMw();
            aloneMw = new double[window.hours()];
            besideMw = new double[window.hours()];
            for (int t = 0; t < aloneMw.length; t++) {
                aloneMw[t] = plant.bestMw(pay.energy.get(t));
                besideMw[t] = plant.bestMw(pay.energy.get(t) - reserveGain(t));
            }
        }

        double outputMw(int hour, double mostMw, double ceilingMw) {
            // Output takes nothing from the reserve until it passes the knee.
            double kneeMw = ceilingMw - mostReserveMw;
            return Math.min(mostMw, Math.min(aloneMw[hour], Math.max(kneeMw, besideMw[hour])));
        }

        double reserveMw(double outputMw, double ceilingMw) {
            return Math.min(mostReserveMw, ceilingMw - outputMw);
        }

        double profit(int hour, double mostMw, double ceilingMw) {
            double mw = outputMw(hour, mostMw, ceilingMw);
            return pay.energy.get(hour) * mw
                    - plant.offer().cost(mw)
                    + reserveGain(hour) * reserveMw(mw, ceilingMw)
                    + pay.running.get(hour);
        }

        private double reserveGain(int hour) {
            return Math.max(0, pay.reserve.get(hour) - reserveCost);
        }
    }
}
