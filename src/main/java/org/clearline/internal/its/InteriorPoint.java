package org.clearline.internal.its;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Values;

/**
 * Guesses the working set of a market in which hundreds of limits bind, where pivoting from the merit order would take
 * thousands of steps. It follows the central path by Mehrotra's predictor and corrector (SIAM J. Optim. 2, 1992) on the
 * {@link SparseSystem}, in a few dozen steps whatever the size. The repair finishes from its guess, and the certificate
 * judges that as ever.
 */
final class InteriorPoint {
    private static final int MOST_STEPS = 80;

    /** The mean of slack times multiplier, in $/h, at which it is plain which of the two is going to zero. */
    private static final double SETTLED = 1e-7;

    /** A path that stalls above this has probably found the market infeasible. */
    private static final double USABLE = 1e-3;

    private static final double TO_BOUNDARY = 0.995;

    private final Equations equations;
    private final SparseSystem system;
    private final int entries;
    private final double[] unknowns;
    private final double[] product;
    private final double[] step;

    /** By entry: its quantity, how that is to change, the weight of its bounds, and their push on it. */
    private final double[] quantity;

    private final double[] move;
    private final double[] weight;
    private final double[] push;

    /** For each finite bound: its entry, 1 for a lower and -1 for an upper, its value, slack and multiplier. */
    private final int[] entry;

    private final double[] sign;
    private final double[] bound;
    private final double[] slack;
    private final double[] multiplier;
    private final double[] slackMove;
    private final double[] multiplierMove;
    private final double[] target;

    private InteriorPoint(Equations equations, Scenario scenario) {
        this.equations = equations;
        system = new SparseSystem(equations, scenario);
        entries = equations.size;
        unknowns = new double[system.size];
        product = new double[system.size];
        step = new double[system.size];
        quantity = new double[entries];
        move = new double[entries];
        weight = new double[entries];
        push = new double[entries];
        double[] table = equations.table(scenario);
        int[] ends = IntStream.range(0, 2 * entries)
                .filter(end -> Math.abs(equations.bound(end / 2, 2 * (end % 2) - 1)) < Variables.ENDLESS
                        && !isEquation(end / 2))
                .toArray();
        entry = Arrays.stream(ends).map(end -> end / 2).toArray();
        sign = Arrays.stream(ends).mapToDouble(end -> 1 - 2 * (end % 2)).toArray();
        bound = new double[ends.length];
        Arrays.setAll(
                bound,
                i -> sign[i] < 0
                                && entry[i] < equations.variables
                                && equations.resource(entry[i]).capInput() >= 0
                        ? equations.cap(entry[i], table, 1, 0)
                        : equations.bound(entry[i], (int) -sign[i]));
        slack = new double[ends.length];
        multiplier = new double[ends.length];
        slackMove = new double[ends.length];
        multiplierMove = new double[ends.length];
        target = new double[ends.length];
    }

    /** Empty if the path does not settle, as on an infeasible market. */
    static Optional<Estimate> solve(Equations equations, Scenario scenario) {
        InteriorPoint path = new InteriorPoint(equations, scenario);
        return path.follow() ? Optional.of(path.estimate()) : Optional.empty();
    }

    /** A dispatch close to the optimum, and the sides that it points to. */
    record Estimate(Values outputMw, WorkingSet sides) {}

    private boolean isEquation(int e) {
        return e >= equations.variables && equations.bound(e, -1) == equations.bound(e, 1);
    }

    private boolean follow() {
        begin();
        double gap = meanProduct(0, 0);
        double hopeless = 1e4 * gap;
        double left = 1;
        for (int count = 0; count < MOST_STEPS && gap < hopeless && (gap > SETTLED || left > 1e-6); count++) {
            factorise();
            Arrays.fill(target, 0);
            direction();
            double centre = gap
                    * Math.pow(meanProduct(longest(slack, slackMove), longest(multiplier, multiplierMove)) / gap, 3);
            Arrays.setAll(target, i -> centre - slackMove[i] * multiplierMove[i]);
            direction();
            double primal = TO_BOUNDARY * longest(slack, slackMove);
            double dual = TO_BOUNDARY * longest(multiplier, multiplierMove);
            if (!(primal + dual > 1e-6)) {
                break;
            }
            advance(primal, dual);
            left *= 1 - primal;
            gap = meanProduct(0, 0);
        }
        return gap < USABLE && left < USABLE;
    }

    /** Starts in the middle of each range, with slacks that need not agree with it and products that are all alike. */
    private void begin() {
        for (int e = 0; e < entries; e++) {
            double min = equations.bound(e, -1);
            double max = equations.bound(e, 1);
            quantity[e] = max - min < 1e6 ? (min + max) / 2 : Math.max(min, Math.min(max, 0));
            unknowns[system.unknown(e)] = e < equations.variables ? quantity[e] : 0;
        }
        double price = Math.max(
                10,
                Arrays.stream(equations.slope, 0, equations.all.standing)
                        .map(Math::abs)
                        .average()
                        .orElse(0));
        for (int i = 0; i < bound.length; i++) {
            slack[i] = Math.max(100, sign[i] * (quantity[entry[i]] - bound[i]));
            multiplier[i] = 1000 * price / slack[i];
        }
    }

    private void factorise() {
        Arrays.fill(weight, 0);
        for (int i = 0; i < bound.length; i++) {
            weight[entry[i]] += multiplier[i] / slack[i];
        }
        double[] diagonal = new double[entries];
        for (int e = 0; e < entries; e++) {
            diagonal[e] = e < equations.variables ? equations.curvature[e] + weight[e] : -give(e);
        }
        system.factorise(diagonal);
        system.multiply(unknowns, product);
    }

    /** How far a row's quantity moves for each $/MWh of push. */
    private double give(int e) {
        return isEquation(e) ? 0 : 1 / Math.max(weight[e], 1e-20);
    }

    /** Newton's step towards the products of slack and multiplier in {@link #target}. */
    private void direction() {
        Arrays.fill(push, 0);
        for (int i = 0; i < bound.length; i++) {
            slackMove[i] = sign[i] * (quantity[entry[i]] - bound[i]) - slack[i];
            push[entry[i]] += sign[i] * (target[i] - multiplier[i] * slackMove[i]) / slack[i];
        }
        for (int u = 0; u < step.length; u++) {
            step[u] = product[u] - system.right[u];
        }
        for (int e = 0; e < entries; e++) {
            int u = system.unknown(e);
            step[u] += e < equations.variables
                    ? push[e] - equations.slope[e] - equations.curvature[e] * quantity[e]
                    : -quantity[e] - give(e) * (push[e] - unknowns[u]);
        }
        system.solve(step);
        for (int e = 0; e < entries; e++) {
            int u = system.unknown(e);
            move[e] = e < equations.variables ? step[u] : give(e) * (push[e] - unknowns[u] - step[u]);
        }
        for (int i = 0; i < bound.length; i++) {
            slackMove[i] += sign[i] * move[entry[i]];
            multiplierMove[i] = (target[i] - multiplier[i] * slackMove[i]) / slack[i] - multiplier[i];
        }
    }

    private void advance(double primal, double dual) {
        for (int u = 0; u < step.length; u++) {
            unknowns[u] += (u % 2 == 0 ? primal : dual) * step[u];
        }
        for (int e = 0; e < entries; e++) {
            quantity[e] += primal * move[e];
        }
        for (int i = 0; i < bound.length; i++) {
            slack[i] += primal * slackMove[i];
            multiplier[i] += dual * multiplierMove[i];
        }
    }

    /** The longest step, up to 1, that keeps all of some values positive; NaN if rounding has spoiled a move. */
    private static double longest(double[] values, double[] moves) {
        double length = 1;
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] + length * moves[i] >= 0)) {
                length = Math.min(length, -values[i] / moves[i]);
            }
        }
        return length;
    }

    private double meanProduct(double primal, double dual) {
        double sum = 0;
        for (int i = 0; i < bound.length; i++) {
            sum += (slack[i] + primal * slackMove[i]) * (multiplier[i] + dual * multiplierMove[i]);
        }
        return sum / Math.max(1, bound.length);
    }

    /** A bound holds where its multiplier has outlasted its slack. */
    private Estimate estimate() {
        byte[] side = new byte[entries];
        double[] firmest = new double[entries];
        for (int e = equations.variables; e < entries; e++) {
            side[e] = isEquation(e) ? WorkingSet.LOWER : WorkingSet.FREE;
        }
        for (int i = 0; i < bound.length; i++) {
            if (multiplier[i] > Math.max(slack[i], firmest[entry[i]])) {
                firmest[entry[i]] = multiplier[i];
                side[entry[i]] = (byte) -sign[i];
            }
        }
        return new Estimate(equations.outputMw(v -> quantity[v]), new WorkingSet(equations, side));
    }
}
