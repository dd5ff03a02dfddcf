package org.clearline.internal.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.support.Values;

/**
 * Judges any method's answer against the case's own data and the market's limits, in the angle form, with no code of
 * the solvers. The market is convex, so the conditions checked here prove optimality.
 */
public final class Certificate {
    /** In MW and in $/MWh. */
    public static final double TOLERANCE = 1e-6;

    /** Above this size of a value, the tolerance grows in proportion to it. */
    public static final double LARGE = 1e3;

    private Certificate() {}

    /** The tolerance for a value of this size. */
    public static double tolerance(double size) {
        return TOLERANCE * Math.max(1, Math.abs(size) / LARGE);
    }

    public static boolean accepts(Solution solution) {
        return breaches(solution).isEmpty();
    }

    /** Every optimality condition that a solution breaks; NaN breaks any that it enters. */
    public static List<Breach> breaches(Solution solution) {
        List<Breach> found = new ArrayList<>();
        checkBalance(solution, found);
        checkBranches(solution, found);
        checkLimits(solution, found);
        checkResources(solution, found);
        double[] error = priceError(solution.market(), solution::priceOrZero, solution.shadowPrices());
        for (int bus = 0; bus < error.length; bus++) {
            if (solution.market().isPriced(bus)) {
                require(
                        found,
                        Breach.Kind.PRICE,
                        bus,
                        error[bus],
                        tolerance(solution.lmp().get(bus)));
            }
        }
        return found;
    }

    /** Whether a proof shows that every dispatch misses some limit or balance. */
    public static boolean proves(Market market, Scenario scenario, InfeasibilityProof proof) {
        return (isConsistent(market, proof) && Dual.shortfallMw(market, scenario, proof) > TOLERANCE / 10)
                || InfeasibilityProof.ofCrossedLimits(market).isPresent();
    }

    /** Whether a proof's weights on the buses agree with those on the limits, which no scenario changes. */
    static boolean isConsistent(Market market, InfeasibilityProof proof) {
        return Arrays.stream(priceError(market, proof.busWeight()::get, proof.limitWeights()))
                .allMatch(error -> error <= Dual.ROUNDING);
    }

    private static void checkBalance(Solution solution, List<Breach> found) {
        Grid grid = solution.market().grid();
        double[] surplus = solution.market().injectionMw(solution.scenario(), solution.outputMw());
        for (int k = 0; k < grid.branches().size(); k++) {
            // A loop tie's flow is a resource's output, and so already in the injections.
            if (grid.isClosed(k) && !solution.market().network().topology().isLoopTie(k)) {
                surplus[grid.branches().get(k).from()] -= solution.flowMw().get(k);
                surplus[grid.branches().get(k).to()] += solution.flowMw().get(k);
            }
        }
        for (int bus = 0; bus < surplus.length; bus++) {
            require(found, Breach.Kind.BALANCE, bus, Math.abs(surplus[bus]), TOLERANCE);
        }
    }

    private static void checkBranches(Solution solution, List<Breach> found) {
        Grid grid = solution.market().grid();
        for (int k = 0; k < grid.branches().size(); k++) {
            Branch branch = grid.branches().get(k);
            double flow = solution.flowMw().get(k);

            if (!grid.isClosed(k)) {
                require(found, Breach.Kind.FLOW, k, Math.abs(flow), TOLERANCE);
                continue;
            }
            double angle = solution.angleRad().get(branch.from())
                    - solution.angleRad().get(branch.to())
                    - Math.toRadians(branch.shiftDeg());
            double error = branch.isTie() ? angle * grid.baseMva() : flow - angle * branch.mwPerRadian(grid.baseMva());
            require(found, Breach.Kind.FLOW, k, Math.abs(error), tolerance(flow));
        }
    }

    private static void checkLimits(Solution solution, List<Breach> found) {
        OperatingPoint point = solution.point();
        for (Limit limit : solution.market().limits().broken(point, TOLERANCE)) {
            require(found, Breach.Kind.LIMIT, limit, limit.excessMw(point), tolerance(limit.flowMw(point)));
        }
        for (Limit limit : solution.shadowPrices().limits()) {
            double shadow = solution.shadowPrices().of(limit);
            double roomMw = Math.signum(shadow) * (limit.boundMw(shadow) - limit.valueMw(point));
            if (!(roomMw <= tolerance(limit.flowMw(point)))) {
                require(found, Breach.Kind.SHADOW_PRICE, limit, Math.abs(shadow), TOLERANCE);
            }
        }
    }

    private static void checkResources(Solution solution, List<Breach> found) {
        Values earnings = solution.earnings();
        for (int j = 0; j < solution.outputMw().size(); j++) {
            Resource resource = solution.market().resources().get(j);
            double mw = solution.outputMw().get(j);
            double slack = tolerance(mw);
            double above = mw - resource.maxMw(solution.scenario());
            double below = resource.minMw() - mw;
            require(found, Breach.Kind.RANGE, j, Math.max(above, below), slack);
            if (resource.kind() == Resource.Kind.LOOP_TIE) {
                double flow = solution.flowMw().get(resource.element());
                require(found, Breach.Kind.FLOW, resource.element(), Math.abs(flow - mw), slack);
            }
            double price = earnings.get(j);
            if (above < -slack) {
                require(found, Breach.Kind.OFFER, j, price - resource.offer().marginal(mw + slack), tolerance(price));
            }
            if (below < -slack) {
                require(found, Breach.Kind.OFFER, j, resource.offer().marginal(mw - slack) - price, tolerance(price));
            }
        }
    }

    /** By bus, how far prices and shadow prices are from stationarity in the angles and tie flows, in $/MWh. */
    private static double[] priceError(Market market, IntToDoubleFunction price, ShadowPrices shadowPrices) {
        double[] shadow = shadowPrices.onFlows(market);
        Grid grid = market.grid();
        Topology topology = market.network().topology();
        double[] pull = new double[grid.buses().size()];
        double[] stiffness = new double[pull.length];
        double[] error = new double[pull.length];
        for (int k = 0; k < grid.branches().size(); k++) {
            Branch branch = grid.branches().get(k);
            if (!grid.isClosed(k) || topology.isLoopTie(k)) {
                continue;
            }
            double gap = price.applyAsDouble(branch.from()) - price.applyAsDouble(branch.to()) + shadow[k];
            if (branch.isTie()) {
                error[branch.from()] = Math.max(error[branch.from()], Math.abs(gap));
            } else {
                double b = branch.mwPerRadian(grid.baseMva());
                pull[topology.node(branch.from())] += b * gap;
                pull[topology.node(branch.to())] -= b * gap;
                stiffness[topology.node(branch.from())] += Math.abs(b);
                stiffness[topology.node(branch.to())] += Math.abs(b);
            }
        }
        Arrays.setAll(
                error, bus -> Math.max(error[bus], stiffness[bus] == 0 ? 0 : Math.abs(pull[bus]) / stiffness[bus]));
        return error;
    }

    private static void require(List<Breach> found, Breach.Kind kind, int index, double excess, double tolerance) {
        if (exceeds(excess, tolerance)) {
            found.add(new Breach(kind, index, excess, Optional.empty()));
        }
    }

    private static void require(List<Breach> found, Breach.Kind kind, Limit limit, double excess, double tolerance) {
        if (exceeds(excess, tolerance)) {
            found.add(new Breach(kind, limit.id().element(), excess, Optional.of(limit)));
        }
    }

    private static boolean exceeds(double excess, double tolerance) {
        return !(excess <= tolerance) || excess == Double.POSITIVE_INFINITY;
    }
}
