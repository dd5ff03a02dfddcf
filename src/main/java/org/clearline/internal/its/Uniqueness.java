package org.clearline.internal.its;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * Whether an optimal solution is the only one, by the rank of the limits that it reaches. "Unique" is certain; the
 * opposite means that the equations leave a direction open, which in rare doubly degenerate cases other limits close again.
 *
 * @param prices whether the bus prices are unique; the shadow prices of parallel twins may still not be
 * @param dispatch whether the outputs are unique
 */
public record Uniqueness(boolean prices, boolean dispatch) {
    private static final double ROUNDING = 1e-8;

    /** Takes one sparse solve for each limit that is reached. */
    public static Uniqueness of(Solution solution) {
        return of(new Variables(solution.market()), solution);
    }

    static Uniqueness of(Variables variables, Solution solution) {
        List<Limit> reached = Stream.concat(
                        solution.shadowPrices().binding().stream(),
                        solution.market().limits().reached(solution.point(), Certificate.TOLERANCE).stream())
                .distinct()
                .toList();
        Equations equations = new Equations(variables, reached);
        return new Uniqueness(pricesUnique(equations, solution), dispatchUnique(equations, solution));
    }

    public boolean both() {
        return prices && dispatch;
    }

    /** Can the multipliers of the rows that are reached move some bus's price without moving any marginal resource's? */
    private static boolean pricesUnique(Equations equations, Solution solution) {
        ActiveSet active = ActiveSet.of(solution);
        int[] marginal = IntStream.range(0, equations.variables)
                .map(entry -> equations.variables - 1 - entry)
                .filter(entry -> active.isFree(resourceIndex(equations, entry))
                        || insideStraightOffer(equations, solution, entry))
                .toArray();
        List<double[]> rows = IntStream.range(equations.variables, equations.size)
                .mapToObj(row -> equations.coefficients(row, marginal))
                .toList();
        Elimination fixed = new Elimination(rows.size(), ROUNDING);
        for (int m = 0; m < marginal.length; m++) {
            int column = m;
            fixed.add(rows.stream().mapToDouble(row -> row[column]).toArray());
        }
        double[] open = fixed.orthogonal(anyDirection(rows.size()));
        Market market = solution.market();
        int islands = equations.all.islands;
        double[] move = market.network()
                .prices(
                        Arrays.copyOf(open, islands),
                        ShadowPrices.of(equations.limits, i -> -open[islands + i])
                                .onFlows(market));
        return IntStream.range(0, move.length)
                .noneMatch(bus -> market.isPriced(bus) && Math.abs(move[bus]) > Certificate.TOLERANCE);
    }

    /** Can resources that are indifferent at their prices move without moving any row that has a price? */
    private static boolean dispatchUnique(Equations equations, Solution solution) {
        Values earnings = solution.earnings();
        int[] indifferent = IntStream.range(0, equations.variables)
                .filter(v -> equations.curvature[v] == 0
                        && equations.resource(v).maxMw(solution.scenario())
                                > equations.resource(v).minMw()
                        && Math.abs(earnings.get(resourceIndex(equations, v)) - equations.slope[v])
                                <= Certificate.TOLERANCE)
                .toArray();
        Elimination fixed = new Elimination(indifferent.length, ROUNDING);
        for (int row = equations.variables; row < equations.size; row++) {
            if (row < equations.firstLimit
                    || equations.bound(row, -1) == equations.bound(row, 1)
                    || Math.abs(solution.shadowPrices().of(equations.limit(row))) > Certificate.TOLERANCE) {
                fixed.add(equations.coefficients(row, indifferent));
            }
        }
        double[] open = fixed.orthogonal(anyDirection(indifferent.length));
        double[] moveMw = new double[solution.outputMw().size()];
        for (int i = 0; i < indifferent.length; i++) {
            moveMw[resourceIndex(equations, indifferent[i])] +=
                    equations.resource(indifferent[i]).kind() == Resource.Kind.LOOP_TIE ? 0 : open[i];
        }
        return Arrays.stream(moveMw).allMatch(mw -> Math.abs(mw) <= Certificate.TOLERANCE);
    }

    /** An offer that is cut at zero only for the repair's sake has no kink there. */
    private static boolean insideStraightOffer(Equations equations, Solution solution, int entry) {
        Resource resource = equations.resource(entry);
        double mw = solution.outputMw().get(resourceIndex(equations, entry));
        return resource.offer() instanceof Offer.Quadratic
                && Math.min(mw - resource.minMw(), resource.maxMw(solution.scenario()) - mw) > Certificate.TOLERANCE;
    }

    private static int resourceIndex(Equations equations, int entry) {
        return equations.all.resourceIndex[equations.variable(entry)];
    }

    private static double[] anyDirection(int size) {
        return new SplittableRandom(1).doubles(size, -1, 1).toArray();
    }
}
