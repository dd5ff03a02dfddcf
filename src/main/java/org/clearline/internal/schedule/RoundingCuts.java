package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/**
 * Quotas that every schedule meets and a relaxation's point does not. With each resource helping a row all that it
 * can, the row becomes a knapsack over the plants that are on: a reserve of 50 MW from plants that hold 20 each is
 * {@code 20 n >= 50}. Mixed-integer rounding (Marchand and Wolsey, 2001) turns that into {@code n >= 3}.
 */
final class RoundingCuts {
    /** Nearer than this to a whole number, a right-hand side gives a cut that is weak or badly scaled. */
    private static final double LEAST_FRACTION = 0.01;

    private static final double LEAST_DEPTH = 0.02;

    /** A plant is complemented if it is further on than one of these. */
    private static final double[] THRESHOLDS = {CommitmentModel.WHOLE, 0.5, 1 - CommitmentModel.WHOLE, 2};

    /** The weight of a plant that is not in doubt, in the length of a cut. */
    private static final double SETTLED = 0.02;

    private final Window window;
    private final int hour;
    private final Market market;
    private final double[] on;
    private final List<Quota> found = new ArrayList<>();

    private RoundingCuts(Window window, int hour, double[] on) {
        this.window = window;
        this.hour = hour;
        this.on = on;
        market = window.markets.get(hour);
    }

    /** At most one from each of an hour's balances, binding limits and margins, and from their sum. Takes plants by hour. */
    static List<Quota> brokenBy(Window window, double[][] on) {
        List<Quota> all = new ArrayList<>();
        for (int t = 0; t < window.hours(); t++) {
            int hour = t;
            RoundingCuts cuts = new RoundingCuts(
                    window, t, Arrays.stream(on).mapToDouble(it -> it[hour]).toArray());
            cuts.separate();
            all.addAll(cuts.found);
        }
        return all;
    }

    private void separate() {
        List<HourRow> rows = new ArrayList<>(HourRow.balances(market));
        double[] capacity = new double[market.resources().size()];
        double capacityMw = 0;
        int balances = rows.size();
        List<Limit> limits = window.watchlists.get(hour).limits();
        limits.forEach(it -> rows.add(HourRow.of(window, hour, it)));
        for (int i = 0; i < rows.size(); i++) {
            HourRow row = rows.get(i);
            cover(row.weights(), row.minMw());
            cover(row.weights().map(it -> -it), -row.maxMw());
            if (i < balances
                    || (limits.get(i - balances).subject().purpose() == Limit.Purpose.RESERVE
                            && Double.isFinite(row.minMw()))) {
                Arrays.setAll(capacity, j -> capacity[j] + row.weights().get(j));
                capacityMw += row.minMw();
            }
        }
        cover(Values.of(capacity), capacityMw);
        window.margins.get(hour).forEach(it -> {
            double[] mw = new double[on.length];
            window.quota(hour, it).weights().addTo(mw, 1);
            round(mw, it.needMw());
        });
    }

    /** Takes a row by resource that must reach a value. */
    private void cover(Values weights, double least) {
        double left = least;
        for (int j = 0; j < weights.size() && Double.isFinite(left); j++) {
            Resource it = market.resources().get(j);
            double weight = weights.get(j);
            left -= window.isPlants(j) || weight == 0 ? 0 : weight * (weight > 0 ? it.maxMw() : it.minMw());
        }
        if (Double.isFinite(left)) {
            round(
                    window.plants.stream()
                            .mapToDouble(it -> mostHelp(it, weights))
                            .toArray(),
                    left);
        }
    }

    /** The most that a plant adds to a row while it is on. That is at an end of its range, or at its knee. */
    private double mostHelp(Plant plant, Values weights) {
        double energy = weights.get(plant.output());
        double reserve = plant.reserve() < 0 ? 0 : Math.max(0, weights.get(plant.reserve()));
        double reserveMw = reserve == 0
                ? 0
                : Math.min(
                        plant.maxMw() - plant.minMw(),
                        market.resources().get(plant.reserve()).maxMw());
        return Math.max(
                energy * plant.maxMw(),
                reserve * reserveMw + Math.max(energy * plant.minMw(), energy * (plant.maxMw() - reserveMw)));
    }

    /** Keeps the deepest cut from {@code size . on >= least}. */
    private void round(double[] size, double least) {
        double[] divisors = IntStream.range(0, on.length)
                .filter(g -> Math.min(on[g], 1 - on[g]) > CommitmentModel.WHOLE)
                .mapToDouble(g -> Math.abs(size[g]))
                .filter(it -> it > LEAST_FRACTION)
                .distinct()
                .toArray();
        double slack = -least;
        for (int g = 0; g < on.length; g++) {
            slack += size[g] * on[g];
        }
        Optional<Quota> best = Optional.empty();
        double deepest = LEAST_DEPTH;
        double[] weights = new double[on.length];
        for (double divisor : divisors) {
            for (int k = 0; k < THRESHOLDS.length && slack < divisor; k++) {
                double bound = cut(size, least - Certificate.TOLERANCE, divisor, THRESHOLDS[k], weights);
                double depth = depth(weights, bound);
                if (depth > deepest) {
                    deepest = depth;
                    best = Optional.of(new Quota(hour, Terms.nonZero(on.length, g -> weights[g]), bound));
                }
            }
        }
        best.filter(it -> !found.contains(it)).ifPresent(found::add);
    }

    /** Fills in a cut's weights and returns its bound, which is minus infinity if there is no cut. */
    private double cut(double[] size, double least, double divisor, double threshold, double[] weights) {
        double left = least / divisor;
        for (int g = 0; g < on.length; g++) {
            left -= on[g] > threshold ? size[g] / divisor : 0;
        }
        double fraction = left - Math.floor(left);
        if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION / 100) {
            return Double.NEGATIVE_INFINITY;
        }
        double bound = Math.ceil(left);
        for (int g = 0; g < on.length; g++) {
            int sign = on[g] > threshold ? -1 : 1;
            double share = sign * size[g] / divisor;
            double rounded = Math.floor(share) + Math.min(1, (share - Math.floor(share)) / fraction);
            weights[g] = sign * rounded;
            bound -= sign < 0 ? rounded : 0;
        }
        return bound;
    }

    /** How far the point is beyond a cut, measured over the plants that are in doubt. */
    private double depth(double[] weights, double bound) {
        double shortfall = bound;
        double squares = 0;
        for (int g = 0; g < on.length; g++) {
            shortfall -= weights[g] * on[g];
            squares += weights[g] * weights[g] * (Math.min(on[g], 1 - on[g]) > CommitmentModel.WHOLE ? 1 : SETTLED);
        }
        return squares == 0 ? 0 : shortfall / Math.sqrt(squares);
    }
}
