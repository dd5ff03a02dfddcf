package org.clearline.api;

import java.util.List;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.Values;

/** A least-cost dispatch and its prices. An element that is out of service shows 0. */
public final class Optimal implements Result {
    private final Scenario scenario;
    private final Numbering numbering;
    private final Solution solution;
    private final int repairSteps;
    private final Lazy<Values> energy;
    private final Lazy<Values> outputMw;
    private final Lazy<Values> shedMw;
    private final Lazy<Values> loss;
    private final Lazy<Values> overloadMw;
    private final Lazy<Values> reserveMw;
    private final Lazy<Values> reservePrice;
    private final Lazy<Uniqueness> uniqueness;

    Optimal(Scenario scenario, Numbering numbering, Clearing.Optimal clearing) {
        this.scenario = scenario;
        this.numbering = numbering;
        solution = clearing.solution();
        repairSteps = clearing.repairSteps();
        energy = new Lazy<>(() -> new PriceParts(clearing.solution()).energy());
        outputMw = new Lazy<>(solution::unitOutputMw);
        shedMw = new Lazy<>(solution::shedMw);
        loss = new Lazy<>(() -> new PriceParts(clearing.solution()).loss());
        overloadMw = new Lazy<>(solution::overloadMw);
        reserveMw = new Lazy<>(solution::reserveMw);
        reservePrice = new Lazy<>(() -> new Settlement(clearing.solution()).reservePrice());
        uniqueness = new Lazy<>(() -> Uniqueness.of(clearing.solution()));
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    /** Offer cost, with the constant term of every running unit and the price of shed load, overloads and reserve. */
    public double cost() {
        return solution.cost();
    }

    /** The price at a bus; NaN if it is out of service or nothing in its island can be dispatched. */
    public double lmp(int bus) {
        return solution.lmp().get(numbering.bus(bus));
    }

    /** The energy part of a bus's price: the load-weighted mean price of its island. */
    public double energyPrice(int bus) {
        return energy.get().get(numbering.bus(bus));
    }

    /** A bus's price less its energy and loss parts. */
    public double congestionPrice(int bus) {
        return lmp(bus) - energyPrice(bus) - lossPrice(bus);
    }

    /** The part of a bus's price that pays for marginal losses; 0 unless they are priced. */
    public double lossPrice(int bus) {
        return loss.get().get(numbering.bus(bus));
    }

    /** The losses on branches that the market counts. */
    public double lossesMw() {
        return Losses.modelledMw(solution);
    }

    /** A hub's price: the weighted mean over those of its buses that have one, or NaN if none has. */
    public double hubLmp(Hub hub) {
        return hub.meanOf(solution.lmp(), numbering);
    }

    /** What a position pays in $/h; NaN if one of its ends has no price. */
    public double payoff(Position position) {
        return position.indexed(numbering::bus).payoff(solution.lmp()::get);
    }

    /** The load shed at a bus; 0 unless there is a value of lost load. */
    public double shedMw(int bus) {
        return shedMw.get().get(numbering.bus(bus));
    }

    /** A unit's output. */
    public double outputMw(int unit) {
        return outputMw.get().get(numbering.unit(unit));
    }

    /** A branch's flow from-to. */
    public double flowMw(int branch) {
        return solution.flowMw().get(numbering.branch(branch));
    }

    /** The shadow price of a branch's limit before any outage: positive at its from-to limit, negative at the other. */
    public double shadowPrice(int branch) {
        return solution.ratingShadowPrice(numbering.branch(branch));
    }

    /** Every limit on flow that has a shadow price: ratings before and after outages, and interfaces. */
    public List<BindingLimit> bindingLimits() {
        OperatingPoint point = solution.point();
        return solution.bindingFlowLimits().stream()
                .map(limit -> new BindingLimit(
                        NamedLimit.of(limit, solution.market()),
                        limit.flowMw(point),
                        limit.nearerBoundMw(point),
                        solution.shadowPrices().of(limit),
                        limit.overloadMw(point)))
                .toList();
    }

    /** By how much a branch exceeds its limits, at worst; 0 unless there is an overload price. */
    public double overloadMw(int branch) {
        return overloadMw.get().get(numbering.branch(branch));
    }

    /** The overloads of all branches and interfaces together. */
    public double overloadMw() {
        return solution.totalMw(Resource.Kind.OVERLOAD);
    }

    /** The reserve that a unit holds. */
    public double reserveMw(int unit) {
        return reserveMw.get().get(numbering.unit(unit));
    }

    /** What a unit is paid for reserve: the sum of its zones' prices. */
    public double reservePrice(int unit) {
        return reservePrice.get().get(numbering.unit(unit));
    }

    @Override
    public OutageCounts outages() {
        return OutageCounts.of(solution.market());
    }

    /** The power that enters a DC line. */
    public double sentMw(int dcLine) {
        return solution.sentMw().get(numbering.dcLine(dcLine));
    }

    /** False where other prices are just as optimal. */
    public boolean pricesAreUnique() {
        return uniqueness.get().prices();
    }

    /** False where another dispatch costs just the same. */
    public boolean dispatchIsUnique() {
        return uniqueness.get().dispatch();
    }

    /** The limits that bind: what an {@link Identifier} tries to guess. */
    public ActiveSet activeSet() {
        return ActiveSet.at(solution);
    }

    /** How many changes the first guess needed; 0 if it was right, and for the reference solver. */
    public int repairSteps() {
        return repairSteps;
    }
}
