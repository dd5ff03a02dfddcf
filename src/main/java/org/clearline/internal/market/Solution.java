package org.clearline.internal.market;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Network;
import org.clearline.internal.support.Values;

/**
 * A dispatch with its flows and prices. Whether it is optimal is for the {@link Certificate} to say.
 *
 * @param outputMw by {@link Market#resources() resource}
 * @param angleRad by bus, 0 at each island's reference
 * @param flowMw by branch, from-to
 * @param lmp by bus in $/MWh; NaN where the bus has no price
 * @param shadowPrices by limit in $/MWh
 */
public record Solution(
        Market market,
        Scenario scenario,
        Values outputMw,
        Values angleRad,
        Values flowMw,
        Values lmp,
        ShadowPrices shadowPrices) {

    /**
     * Completes what a method found in shift-factor form.
     *
     * @param referencePrice by island, the price at its reference bus
     */
    public static Solution of(
            Market market, Scenario scenario, Values outputMw, double[] referencePrice, ShadowPrices shadowPrices) {
        Network.Flows flows = market.network().flows(market.injectionMw(scenario, outputMw));
        double[] lmp = market.network().prices(referencePrice, shadowPrices.onFlows(market));
        return new Solution(
                market,
                scenario,
                outputMw,
                flows.angleRad(),
                Values.of(market.point(flows, outputMw).flowMw),
                Values.generate(lmp.length, bus -> market.isPriced(bus) ? lmp[bus] : Double.NaN),
                shadowPrices);
    }

    /** The same dispatch with other prices. */
    public Solution withPrices(Values otherLmp, ShadowPrices otherShadowPrices) {
        return new Solution(market, scenario, outputMw, angleRad, flowMw, otherLmp, otherShadowPrices);
    }

    /** Its flows and outputs, for limits to be judged on. This copies both, so keep it. */
    public OperatingPoint point() {
        return new OperatingPoint(flowMw.toArray(), outputMw.toArray());
    }

    /** By resource, what one more MW of its output earns. */
    public Values earnings() {
        return Values.of(market.earnings(this::priceOrZero, shadowPrices));
    }

    /** Offer cost in $/h, with the constant term of every running unit, and shed load, overloads and reserve. */
    public double cost() {
        return IntStream.range(0, outputMw.size())
                .mapToDouble(j -> market.resources().get(j).offer().cost(outputMw.get(j)))
                .sum();
    }

    /** Output by unit; 0 for one that is off. */
    public Values unitOutputMw() {
        return outputByElement(Resource.Kind.UNIT, market.grid().units().size());
    }

    /** Power sent, by DC line. */
    public Values sentMw() {
        return outputByElement(Resource.Kind.DC_LINE, market.grid().dcLines().size());
    }

    /** Load shed, by bus. */
    public Values shedMw() {
        return outputByElement(Resource.Kind.SHED, lmp.size());
    }

    /** Load and shunt by bus; 0 for one that is out of service. */
    public Values loadMw() {
        List<Bus> buses = market.grid().buses();
        return Values.generate(
                buses.size(),
                bus -> buses.get(bus).inService()
                        ? scenario.loadMw().get(bus) + buses.get(bus).shuntMw()
                        : 0);
    }

    /** By branch, the MW by which its limits are widened. */
    public Values overloadMw() {
        return outputByElement(Resource.Kind.OVERLOAD, flowMw.size());
    }

    /** Reserve by unit. */
    public Values reserveMw() {
        return outputByElement(Resource.Kind.RESERVE, market.grid().units().size());
    }

    /** The output of all the resources of a kind. */
    public double totalMw(Resource.Kind kind) {
        return IntStream.range(0, outputMw.size())
                .filter(j -> market.resources().get(j).kind() == kind)
                .mapToDouble(outputMw::get)
                .sum();
    }

    /** The limits on flows that have a shadow price, in the order of their ids. */
    public List<Limit> bindingFlowLimits() {
        return shadowPrices.binding().stream()
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.CONGESTION)
                .toList();
    }

    /** The branches that a binding limit guards, before an outage or after one, in order. */
    public List<Integer> bindingBranches() {
        return shadowPrices.binding().stream()
                .map(limit -> limit.subject().branch())
                .filter(branch -> branch >= 0)
                .distinct()
                .sorted()
                .toList();
    }

    /** The shadow price of a branch's rating before any outage: positive at the from-to limit, negative at the other. */
    public double ratingShadowPrice(int branch) {
        Limit.Id id = Ratings.id(branch);
        return shadowPrices.of(id) + shadowPrices.of(id.onSide(1)) + shadowPrices.of(id.onSide(-1));
    }

    /** The price at a bus, or 0 where it has none: for sums of money. */
    public double priceOrZero(int bus) {
        return market.isPriced(bus) ? lmp.get(bus) : 0;
    }

    private Values outputByElement(Resource.Kind kind, int elements) {
        double[] mw = new double[elements];
        for (int j = 0; j < outputMw.size(); j++) {
            if (market.resources().get(j).kind() == kind
                    && market.resources().get(j).element() >= 0) {
                mw[market.resources().get(j).element()] = outputMw.get(j);
            }
        }
        return Values.of(mw);
    }
}
