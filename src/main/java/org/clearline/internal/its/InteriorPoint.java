package org.clearline.internal.its;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Scenario;

/**
 * Guesses the working set of a market in which hundreds of limits bind, where pivoting from the merit order would take
 * thousands of steps. It follows the central path by Mehrotra's predictor and corrector (SIAM J. Optim. 2, 1992) on the
 * {@link SparseSystem}, in a few dozen steps whatever the size. The repair finishes from its guess, and the certificate
 * judges that as ever. On an infeasible market it looks for a proof instead.
 */
final class InteriorPoint {
    private static final int MOST_STEPS = 80;

    /** The mean of slack times multiplier, in $/h, at which it is plain which of the two is going to zero. */
    private static final double SETTLED = 1e-7;

    /** A path that stalls above this has probably found the market infeasible. */
    private static final double USABLE = 1e-3;

    private static final double TO_BOUNDARY = 0.995;

    /** The most that is added to an offer which ties with another, as a share of the usual price. */
    private static final double TIE_BREAK = 1e-3;

    /** A proof leaves out the weights below some share of the largest. These are tried in turn. */
    private static final double[] SLIGHT = {1e-2, 1e-4, 1e-6};

    private final Equations equations;
    private final Scenario scenario;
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

    /** By bound, whether its slack fell by a greater share than its multiplier in the last step. */
    private final boolean[] outlasts;

    /** In $/MWh: the size of the usual offer, and by variable its own with ties broken. */
    private final double price;

    private final double[] slope;
    private boolean settled;
    private Optional<InfeasibilityProof> proof = Optional.empty();

    private InteriorPoint(Equations equations, Scenario scenario) {
        this.equations = equations;
        this.scenario = scenario;
        price = Math.max(
                10,
                Arrays.stream(equations.slope, 0, equations.all.standing)
                        .map(Math::abs)
                        .average()
                        .orElse(0));
        slope = untied(equations, TIE_BREAK * price);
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
        outlasts = new boolean[ends.length];
    }

    /** Equal flat offers would end the path amid many optima, and only a corner of those is a working set. */
    private static double[] untied(Equations equations, double most) {
        Map<Double, Integer> alike = new HashMap<>();
        IntPredicate flat = v -> v < equations.all.standing && equations.curvature[v] < Kkt.FLAT;
        IntStream.range(0, equations.variables)
                .filter(flat)
                .forEach(v -> alike.merge(equations.slope[v], 1, Integer::sum));
        double[] slope = equations.slope.clone();
        for (int v = 0; v < slope.length; v++) {
            slope[v] += flat.test(v) && alike.getOrDefault(slope[v], 0) > 1 ? most * equations.rank[v] : 0;
        }
        return slope;
    }

    /** Follows the path until it settles, proves the market infeasible, or stalls. */
    static InteriorPoint follow(Equations equations, Scenario scenario) {
        InteriorPoint path = new InteriorPoint(equations, scenario);
        path.settled = path.follow();
        return path;
    }

    /** A point close to the optimum, if the path settled. */
    Optional<OperatingPoint> point() {
        return settled
                ? Optional.of(equations.market.point(scenario, equations.outputMw(v -> quantity[v])))
                : Optional.empty();
    }

    Optional<InfeasibilityProof> proof() {
        return proof;
    }

    private boolean isEquation(int e) {
        return e >= equations.variables && equations.bound(e, -1) == equations.bound(e, 1);
    }

    private boolean follow() {
        begin();
        double gap = meanProduct(0, 0);
        double hopeless = 1e12 * gap;
        double least = gap;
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
            if (gap > least && isDisproved()) {
                return false;
            }
            least = Math.min(least, gap);
        }
        return gap < USABLE && left < USABLE;
    }

    /** On an infeasible market the multipliers grow without end, and the largest come to be the weights of a proof. */
    private boolean isDisproved() {
        Market market = equations.market;
        double[] byRow = new double[entries];
        for (int e = equations.variables; e < entries; e++) {
            byRow[e] = unknowns[
                    e < equations.firstLimit
                            ? 2 * market.network().topology().reference(e - equations.variables) + 1
                            : system.unknown(e)];
        }
        double largest = Arrays.stream(byRow).map(Math::abs).max().orElse(0);
        for (int i = 0; i < SLIGHT.length && proof.isEmpty(); i++) {
            double slight = SLIGHT[i] * largest;
            proof = equations.proof(scenario, e -> Math.abs(byRow[e]) > slight ? byRow[e] : 0);
        }
        return proof.isPresent();
    }

    /** Starts in the middle of each range, with slacks that need not agree with it and products that are all alike. */
    private void begin() {
        for (int e = 0; e < entries; e++) {
            double min = equations.bound(e, -1);
            double max = equations.bound(e, 1);
            quantity[e] = max - min < 1e6 ? (min + max) / 2 : Math.max(min, Math.min(max, 0));
            unknowns[system.unknown(e)] = e < equations.variables ? quantity[e] : 0;
        }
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
                    ? push[e] - slope[e] - equations.curvature[e] * quantity[e]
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
            outlasts[i] = dual * multiplierMove[i] / multiplier[i] > primal * slackMove[i] / slack[i];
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
    WorkingSet sides() {
        byte[] side = new byte[entries];
        double[] firmest = new double[entries];
        for (int e = equations.variables; e < entries; e++) {
            side[e] = isEquation(e) ? WorkingSet.LOWER : WorkingSet.FREE;
        }
        for (int i = 0; i < bound.length; i++) {
            if (outlasts[i] && multiplier[i] > firmest[entry[i]]) {
                firmest[entry[i]] = multiplier[i];
                side[entry[i]] = (byte) -sign[i];
            }
        }
        return new WorkingSet(equations, side);
    }
}
