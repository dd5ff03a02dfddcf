package org.clearline.internal.its;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Solution;

/**
 * Whether an optimal solution is the only one, by the rank of its binding limits. "Unique" is certain; the opposite
 * means that the equations leave a direction open, which in rare doubly degenerate cases other limits close again.
 *
 * @param prices whether the bus prices are unique; the shadow prices of parallel twins may still not be
 * @param dispatch whether the outputs are unique
 */
public record Uniqueness(boolean prices, boolean dispatch) {
    private static final double ROUNDING = 1e-8;

    /** Takes one sparse solve for each branch at a limit. */
    public static Uniqueness of(Solution solution) {
        Variables program = new Variables(solution.market());
        return new Uniqueness(pricesUnique(program, solution), dispatchUnique(program, solution));
    }

    public boolean both() {
        return prices && dispatch;
    }

    /** Can the tight rows' multipliers move some bus's price without moving any marginal resource's? */
    private static boolean pricesUnique(Variables program, Solution solution) {
        Network network = program.network;
        int[] tight = rows(program, k -> {
            double flow = solution.flowMw().get(k);
            return Math.min(network.maxFlowMw(k) - flow, flow - network.minFlowMw(k)) <= Certificate.tolerance(flow);
        });
        ActiveSet active = ActiveSet.of(solution);
        Span fixed = new Span(ROUNDING);
        for (int v = 0; v < program.variables; v++) {
            int variable = v;
            if (active.isFree(program.resourceIndex[v]) || insideStraightOffer(program, solution, v)) {
                fixed.extend(Arrays.stream(tight)
                        .mapToDouble(row -> program.row(row)[variable])
                        .toArray());
            }
        }
        double[] open = fixed.outside(anyDirection(tight.length));
        double[] table = new double[network.rows()];
        for (int i = 0; i < tight.length; i++) {
            program.setMultiplier(table, tight[i], open[i]);
        }
        network.priceSweep().run(table);
        return IntStream.range(0, solution.lmp().size())
                .noneMatch(bus -> program.market.isPriced(bus) && Math.abs(table[bus]) > Certificate.TOLERANCE);
    }

    /** Can resources that are indifferent at their prices move without moving any row that has a price? */
    private static boolean dispatchUnique(Variables program, Solution solution) {
        int[] indifferent = IntStream.range(0, program.variables)
                .filter(v -> program.curvature[v] == 0
                        && program.resource[v].maxMw(solution.scenario()) > program.resource[v].minMw()
                        && Math.abs(program.resource[v].price(solution::priceOrZero) - program.slope[v])
                                <= Certificate.TOLERANCE)
                .toArray();
        Span fixed = new Span(ROUNDING);
        for (int row : rows(program, k -> Math.abs(solution.shadowPrice().get(k)) > Certificate.TOLERANCE)) {
            double[] coefficients = program.row(row);
            fixed.extend(
                    Arrays.stream(indifferent).mapToDouble(v -> coefficients[v]).toArray());
        }
        double[] open = fixed.outside(anyDirection(indifferent.length));
        double[] moveMw = new double[solution.outputMw().size()];
        for (int i = 0; i < indifferent.length; i++) {
            moveMw[program.resourceIndex[indifferent[i]]] +=
                    program.resource[indifferent[i]].kind() == Resource.Kind.LOOP_TIE ? 0 : open[i];
        }
        return Arrays.stream(moveMw).allMatch(mw -> Math.abs(mw) <= Certificate.TOLERANCE);
    }

    /** An offer that is cut at zero only for the repair's sake has no kink there. */
    private static boolean insideStraightOffer(Variables program, Solution solution, int variable) {
        Resource resource = program.resource[variable];
        double mw = solution.outputMw().get(program.resourceIndex[variable]);
        return resource.offer() instanceof Offer.Quadratic
                && Math.min(mw - resource.minMw(), resource.maxMw(solution.scenario()) - mw) > Certificate.TOLERANCE;
    }

    private static int[] rows(Variables program, IntPredicate branch) {
        IntStream branches = IntStream.range(0, program.market.grid().branches().size())
                .filter(program.network::canBind)
                .filter(branch);
        return IntStream.concat(IntStream.range(0, program.islands), branches.map(k -> program.islands + k))
                .toArray();
    }

    private static double[] anyDirection(int size) {
        return new SplittableRandom(1).doubles(size, -1, 1).toArray();
    }
}
