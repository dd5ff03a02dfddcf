package org.clearline.internal.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
    private final OperatingPoint point;

    public Settlement(Solution solution) {
        this.solution = solution;
        market = solution.market();
        point = solution.point();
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

    /** What the operator keeps: the loads' payments for energy and reserve, less those to units and renewables. */
    public double surplus() {
        return loadPayment().sum() + reservePayment() - unitRevenue().sum() - renewableRevenue();
    }

    /**
     * A limit's shadow price times its flow, any overload included. Without phase shifters and DC lines, the rents of
     * the flow limits and the {@link #lossSurplus()} add up to the surplus.
     */
    public double rent(Limit limit) {
        return solution.shadowPrices().of(limit) * limit.flowMw(point) + 0.0;
    }

    /** By branch, the rent of the limits that guard it, before and after outages. */
    public Values congestionRent() {
        double[] rent = new double[solution.flowMw().size()];
        solution.shadowPrices().limits().stream()
                .filter(limit -> limit.subject().branch() >= 0)
                .forEach(limit -> rent[limit.subject().branch()] += rent(limit));
        return Values.of(rent);
    }

    /** What the operator keeps because losses are priced at the margin, which is above their average. */
    public double lossSurplus() {
        return 0.0
                - IntStream.range(0, solution.lmp().size())
                        .mapToDouble(bus -> solution.priceOrZero(bus) * market.fixedLossMw(bus))
                        .sum();
    }

    /** By unit, the sum of the shadow prices of the zones that it may hold reserve for; 0 if it offers none. */
    public Values reservePrice() {
        double[] price = new double[market.grid().units().size()];
        for (Limit limit : solution.shadowPrices().limits()) {
            if (limit.outputs()
                    .indices()
                    .allMatch(j -> market.resources().get(j).kind() == Resource.Kind.RESERVE)) {
                limit.outputs()
                        .forEach((j, weight) -> price[market.resources().get(j).element()] -=
                                weight * solution.shadowPrices().of(limit));
            }
        }
        return Values.of(price);
    }

    /** By unit, its reserve at its reserve price. */
    public Values reserveRevenue() {
        Values price = reservePrice();
        Values reserveMw = solution.reserveMw();
        return Values.generate(price.size(), unit -> price.get(unit) * reserveMw.get(unit));
    }

    /** What the loads pay for reserve, which is what the units receive for it. */
    public double reservePayment() {
        return reserveRevenue().sum();
    }

    /** By unit, its output at its bus's price, and its reserve at its reserve price. */
    public Values unitRevenue() {
        Values reserve = reserveRevenue();
        Values energy = byUnit(this::revenue);
        return Values.generate(energy.size(), unit -> energy.get(unit) + reserve.get(unit));
    }

    /** By unit, its offer cost with the constant term, and that of its reserve. */
    public Values unitCost() {
        double[] cost = byUnit(this::cost).toArray();
        for (int j = 0; j < market.resources().size(); j++) {
            if (market.resources().get(j).kind() == Resource.Kind.RESERVE) {
                cost[market.resources().get(j).element()] += cost(j);
            }
        }
        return Values.of(cost);
    }

    /** By unit, the make-whole payment: the part of its cost, constant term included, that revenue leaves unpaid. */
    public Values unitUplift() {
        return unpaid(byUnit(j -> 0));
    }

    /** By unit, the part of its variable cost that revenue leaves unpaid: by how much it fails cost recovery. */
    public Values unitShortfall() {
        return unpaid(byUnit(j -> market.resources().get(j).offer().cost(0)));
    }

    private Values unpaid(Values leftOut) {
        Values cost = unitCost();
        Values revenue = unitRevenue();
        return Values.generate(
                cost.size(), unit -> Math.max(0, cost.get(unit) - leftOut.get(unit) - revenue.get(unit)));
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

        double[] injection = market.injectionMw(solution.scenario(), solution.outputMw());
        PriceParts parts = new PriceParts(solution);
        double residual = IntStream.range(0, injection.length)
                .filter(market::isPriced)
                .mapToDouble(bus -> -parts.energy().get(bus) * injection[bus])
                .sum();
        for (Limit limit : solution.shadowPrices().binding()) {
            residual += solution.shadowPrices().of(limit) * (limit.valueMw(point) - limit.nearerBoundMw(point));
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
