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
 * @param shadowPrice by branch in $/MWh: positive at the from-to limit, negative at the other
 */
public record Solution(
        Market market,
        Scenario scenario,
        Values outputMw,
        Values angleRad,
        Values flowMw,
        Values lmp,
        Values shadowPrice) {

    /**
     * Completes what a method found in shift-factor form.
     *
     * @param referencePrice by island, the price at its reference bus
     * @param shadowPrice by branch; 0 for loop ties, whose shadow prices follow from the prices at their ends
     */
    public static Solution of(
            Market market, Scenario scenario, Values outputMw, double[] referencePrice, double[] shadowPrice) {
        Network.Flows flows = market.network().flows(market.injectionMw(scenario, outputMw));
        double[] lmp = market.network().prices(referencePrice, shadowPrice);
        double[] flowMw = flows.flowMw().toArray();
        double[] shadow = shadowPrice.clone();
        for (int j = 0; j < outputMw.size(); j++) {
            Resource resource = market.resources().get(j);
            if (resource.kind() == Resource.Kind.LOOP_TIE) {
                flowMw[resource.element()] = outputMw.get(j);
                shadow[resource.element()] = resource.price(bus -> lmp[bus]);
            }
        }
        return new Solution(
                market,
                scenario,
                outputMw,
                flows.angleRad(),
                Values.of(flowMw),
                Values.generate(lmp.length, bus -> market.isPriced(bus) ? lmp[bus] : Double.NaN),
                Values.of(shadow));
    }

    /** Offer cost in $/h, with the constant term of every running unit and the price of shed load. */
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

    /** The branches with a shadow price, in order. */
    public List<Integer> bindingBranches() {
        return IntStream.range(0, shadowPrice.size())
                .filter(k -> Math.abs(shadowPrice.get(k)) > Certificate.TOLERANCE)
                .boxed()
                .toList();
    }

    /** The price at a bus, or 0 where it has none: for sums of money. */
    public double priceOrZero(int bus) {
        return market.isPriced(bus) ? lmp.get(bus) : 0;
    }

    private Values outputByElement(Resource.Kind kind, int elements) {
        double[] mw = new double[elements];
        for (int j = 0; j < outputMw.size(); j++) {
            if (market.resources().get(j).kind() == kind) {
                mw[market.resources().get(j).element()] = outputMw.get(j);
            }
        }
        return Values.of(mw);
    }
}
