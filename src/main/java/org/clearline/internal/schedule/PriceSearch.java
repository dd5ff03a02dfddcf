package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.support.Values;

/**
 * Guesses a large window with no solver, as an auctioneer would: each plant takes its best runs at the prices called,
 * and each price moves against the excess in its row. Its step grows while the excess keeps its sign, and else shrinks.
 * The stores, and every limit but those watched from the start, are left out.
 */
final class PriceSearch {
    private static final int ROUNDS = 80;

    /** A plant's hour is open if it changes in so many last rounds, or at prices this share higher or lower. */
    private static final int LAST_ROUNDS = 15;

    private static final double DOUBT = 0.02;
    private static final double LEAST_STEP = 0.003;

    private final Window window;
    private final double usualPrice;
    private final List<Hour> hours = new ArrayList<>();

    /** By plant, the hours in which it has run and rested in the last rounds. */
    private final BitSet[] ran;

    private final BitSet[] rested;

    /** The price of one row. */
    private final class Price {
        double value;
        private double step = usualPrice / 10;
        private double lastSign;

        void move(double excessMw) {
            double sign = Math.signum(excessMw);
            step = Math.max(LEAST_STEP * usualPrice, step * (sign * lastSign > 0 ? 1.2 : 0.6));
            value += sign * step;
            lastSign = sign;
        }

        /** For a row that is priced only while it is short. */
        void moveAboveZero(double shortMw) {
            move(value == 0 ? Math.max(0, shortMw) : shortMw);
            value = Math.max(0, value);
        }
    }

    private PriceSearch(Window window) {
        this.window = window;
        double[] prices = window.plants.stream()
                .filter(it -> it.maxMw() > 0)
                .mapToDouble(it -> Math.abs(it.fullLoadPrice()))
                .sorted()
                .toArray();
        usualPrice = prices.length == 0 ? 1 : prices[prices.length / 4] + Double.MIN_NORMAL;
        IntStream.range(0, window.hours()).forEach(t -> hours.add(new Hour(t)));
        ran = new BitSet[window.plants.size()];
        rested = new BitSet[ran.length];
        Arrays.setAll(ran, g -> new BitSet());
        Arrays.setAll(rested, g -> new BitSet());
    }

    static Decisions guess(Window window) {
        PriceSearch search = new PriceSearch(window);
        for (int left = ROUNDS; left > 0; left--) {
            window.progress.checkCancelled();
            search.round(left <= LAST_ROUNDS);
        }
        for (int g = 0; g < search.ran.length; g++) {
            for (double multiple : new double[] {1 - DOUBT, 1 + DOUBT}) {
                search.note(
                        g,
                        search.pay(g)
                                .times(multiple)
                                .bestRuns(window, g, Allowed.ALL_OPEN)
                                .running());
            }
        }
        return new Decisions(
                window,
                (g, t) -> search.ran[g].get(t) == search.rested[g].get(t)
                        ? Decisions.OPEN
                        : Decisions.of(search.ran[g].get(t)));
    }

    private void round(boolean counted) {
        hours.forEach(Hour::call);
        for (int g = 0; g < ran.length; g++) {
            Plant plant = window.plants.get(g);
            Pay.Taker taker = new Pay.Taker(window, g, pay(g));
            BitSet running = new BestRuns(window, g, taker::profit, Allowed.ALL_OPEN).running();
            plant.forEachHour(running, hours.size(), (t, mostMw, ceilingMw) -> {
                double mw = taker.outputMw(t, mostMw, ceilingMw);
                hours.get(t).run(plant, mw, Math.min(plant.ramps().upMw(), taker.reserveMw(mw, ceilingMw)));
            });
            if (counted) {
                note(g, running);
            }
        }
        hours.forEach(Hour::answer);
    }

    private void note(int g, BitSet running) {
        ran[g].or(running);
        running.flip(0, hours.size());
        rested[g].or(running);
    }

    private Pay pay(int g) {
        Plant plant = window.plants.get(g);
        return new Pay(
                Values.generate(hours.size(), t -> hours.get(t).earnings[plant.output()]),
                Values.generate(hours.size(), t -> plant.reserve() < 0 ? 0 : hours.get(t).earnings[plant.reserve()]),
                Values.generate(hours.size(), t -> hours.get(t).marginPrice(plant) * plant.maxMw()));
    }

    /** The prices of one hour, and what is offered at them. */
    private final class Hour {
        private final Market market;
        private final Topology topology;
        private final List<Limit> limits;
        private final List<CapacityMargin> margins;
        private final Map<Integer, Integer> marginOfUnit = new HashMap<>();
        private final Price[] energy;

        /** By limit, for its upper bound and then its lower. */
        private final Price[] sides;

        private final Price[] capacity;
        private double[] earnings = new double[0];
        private double[] outputMw = new double[0];
        private double[] shortMw = new double[0];

        Hour(int t) {
            market = window.markets.get(t);
            topology = market.network().topology();
            limits = window.watchlists.get(t).limits();
            margins = window.margins.get(t);
            for (int m = 0; m < margins.size(); m++) {
                for (int unit : margins.get(m).units()) {
                    marginOfUnit.put(unit, m);
                }
            }
            energy = prices(topology.islandCount());
            Arrays.stream(energy).forEach(it -> it.value = usualPrice);
            sides = prices(2 * limits.size());
            capacity = prices(margins.size());
        }

        /** Calls the prices, to which all but the plants and stores answer at once. */
        void call() {
            ShadowPrices shadow = ShadowPrices.of(limits, i -> sides[2 * i].value - sides[2 * i + 1].value);
            double[] lmp = market.network()
                    .prices(Arrays.stream(energy).mapToDouble(it -> it.value).toArray(), shadow.onFlows(market));
            earnings = market.earnings(bus -> lmp[bus], shadow);
            shortMw = margins.stream().mapToDouble(CapacityMargin::needMw).toArray();
            outputMw = new double[earnings.length];
            for (int j = 0; j < outputMw.length; j++) {
                Resource it = market.resources().get(j);
                if (!window.isPlants(j) && it.kind() != Resource.Kind.STORE) {
                    outputMw[j] = SystemRows.finite(Plant.bestMw(it.segments(), earnings[j]));
                }
            }
        }

        double marginPrice(Plant plant) {
            int m = margins.isEmpty() ? -1 : marginOfUnit.getOrDefault(plant.unit(), -1);
            return m < 0 ? 0 : capacity[m].value;
        }

        void run(Plant plant, double mw, double reserveMw) {
            outputMw[plant.output()] = mw;
            if (plant.reserve() >= 0) {
                outputMw[plant.reserve()] = reserveMw;
            }
            int m = margins.isEmpty() ? -1 : marginOfUnit.getOrDefault(plant.unit(), -1);
            if (m >= 0) {
                shortMw[m] -= plant.maxMw();
            }
        }

        void answer() {
            double[] injectionMw = market.injectionMw(market.nominal(), Values.of(outputMw));
            double[] surplusMw = new double[energy.length];
            for (int bus = 0; bus < injectionMw.length; bus++) {
                if (injectionMw[bus] != 0) {
                    surplusMw[topology.island(bus)] += injectionMw[bus];
                }
            }
            IntStream.range(0, energy.length).forEach(i -> energy[i].move(-surplusMw[i]));
            IntStream.range(0, capacity.length).forEach(m -> capacity[m].moveAboveZero(shortMw[m]));
            OperatingPoint point = market.point(market.nominal(), Values.of(outputMw));
            for (int i = 0; i < limits.size(); i++) {
                double mw = limits.get(i).valueMw(point);
                sides[2 * i].moveAboveZero(mw - limits.get(i).maxMw());
                sides[2 * i + 1].moveAboveZero(limits.get(i).minMw() - mw);
            }
        }

        private Price[] prices(int count) {
            return IntStream.range(0, count).mapToObj(i -> new Price()).toArray(Price[]::new);
        }
    }
}
