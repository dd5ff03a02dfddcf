package org.clearline.internal.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.support.Values;

/**
 * Who pays and who is paid under a solution's prices, in $/h, and the paper's three tests of coherence. Any method's
 * answer can be settled, right or wrong.
 */
public final class Settlement {
    /** Sums of money closer than this many $/h are equal. */
    private static final double CENT = 0.01;

    private final Solution solution;
    private final Market market;

    public Settlement(Solution solution) {
        this.solution = solution;
        market = solution.market();
    }

    /** By bus, what the load served there pays. */
    public Values loadPayment() {
        Values load = solution.loadMw();
        Values shed = solution.shedMw();
        return Values.generate(load.size(), bus -> solution.priceOrZero(bus) * (load.get(bus) - shed.get(bus)));
    }

    /** What wind and solar are paid for the output that the market takes. */
    public double renewableRevenue() {
        List<Renewable> renewables = market.configuration().renewables();
        double mustRun = IntStream.range(0, renewables.size())
                .filter(i -> !renewables.get(i).curtailable())
                .mapToDouble(i -> solution.priceOrZero(renewables.get(i).bus())
                        * solution.scenario().renewableMw().get(i))
                .sum();
        return mustRun
                + IntStream.range(0, market.resources().size())
                        .filter(j -> market.resources().get(j).kind() == Resource.Kind.RENEWABLE)
                        .mapToDouble(this::revenue)
                        .sum();
    }

    /** What the operator keeps: the loads' payments less those to units and renewables. */
    public double surplus() {
        return loadPayment().sum() - unitRevenue().sum() - renewableRevenue();
    }

    /** By branch, shadow price times flow. Without phase shifters and DC lines these add up to the surplus. */
    public Values congestionRent() {
        return Values.generate(
                solution.flowMw().size(),
                k -> solution.shadowPrice().get(k) * solution.flowMw().get(k) + 0.0);
    }

    /** By unit, its output at its bus's price. */
    public Values unitRevenue() {
        return byUnit(this::revenue);
    }

    /** By unit, its offer cost with the constant term. */
    public Values unitCost() {
        return byUnit(this::cost);
    }

    /** By unit, the make-whole payment: the part of its cost, constant term included, that revenue leaves unpaid. */
    public Values unitUplift() {
        return byUnit(j -> Math.max(0, cost(j) - revenue(j)));
    }

    /** By unit, the part of its variable cost that revenue leaves unpaid: by how much it fails cost recovery. */
    public Values unitShortfall() {
        return byUnit(
                j -> Math.max(0, cost(j) - market.resources().get(j).offer().cost(0) - revenue(j)));
    }

    /** Whether the loads pay at least what the sellers receive. */
    public boolean isRevenueAdequate() {
        return surplus() >= -CENT;
    }

    /**
     * The paper's cost recovery: every unit's revenue covers its cost without the constant term. An optimal solution
     * fails it too, where a unit is held at its minimum.
     */
    public boolean recoversCosts() {
        return unitShortfall().stream().allMatch(shortfall -> shortfall <= CENT);
    }

    /**
     * The left side of the paper's strong-duality equation: each multiplier times the slack of its constraint. It is
     * zero for any solution of the KKT system, right or wrong; {@link #dualityGap()} tells them apart.
     */
    public double strongDualityResidual() {
        Network network = market.network();
        double[] injection = market.injectionMw(solution.scenario(), solution.outputMw());
        PriceParts parts = new PriceParts(solution);
        double residual = IntStream.range(0, injection.length)
                .filter(market::isPriced)
                .mapToDouble(bus -> -parts.energy().get(bus) * injection[bus])
                .sum();
        for (int k : solution.bindingBranches()) {
            double shadow = solution.shadowPrice().get(k);
            double limit = shadow > 0 ? network.maxFlowMw(k) : network.minFlowMw(k);
            // A line wrongly held at a limit can have a multiplier of either sign; its slack there is still zero.
            double other = shadow > 0 ? network.minFlowMw(k) : network.maxFlowMw(k);
            double flow = solution.flowMw().get(k);
            residual += shadow * (flow - (Math.abs(flow - other) < Math.abs(flow - limit) ? other : limit));
        }
        return residual;
    }

    /** Whether the paper's strong-duality equation holds. */
    public boolean hasStrongDuality() {
        return Math.abs(strongDualityResidual()) <= CENT;
    }

    /**
     * The solution's cost less the {@link Dual#bound lower bound} that its prices give. It is zero at the optimum, and
     * can be negative only for a dispatch that breaks a limit. A dispatch that overloads a line with no shadow price
     * shows no gap; the {@link Certificate} finds that.
     */
    public double dualityGap() {
        return solution.cost() - Dual.bound(solution);
    }

    private double revenue(int resource) {
        return market.resources().get(resource).price(solution::priceOrZero)
                * solution.outputMw().get(resource);
    }

    private double cost(int resource) {
        return market.resources().get(resource).offer().cost(solution.outputMw().get(resource));
    }

    private Values byUnit(IntToDoubleFunction ofResource) {
        return Values.generate(market.grid().units().size(), unit -> {
            int resource = market.resourceOfUnit(unit);
            return resource < 0 ? 0 : ofResource.applyAsDouble(resource);
        });
    }
}
