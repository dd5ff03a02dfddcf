package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;

/** Turns one hour's outputs and prices, by resource, into a {@link ScheduledHour} with each unit's cost and revenue. */
final class HourAccounts {
    private final Market market;
    private final Configuration commitment;
    private final Values outputMw;
    private final double[] prices;
    private final ShadowPrices shadowPrices;
    private final double[] unitMw;
    private final double[] reserveMw;
    private final double[] unitCost;
    private final double[] revenue;
    private final double[] renewableMw;
    private final List<ScheduledHour.Other> others = new ArrayList<>();
    private double otherCost;

    /** Takes the hour's market with every available unit on, and prices by bus. */
    HourAccounts(Market market, Configuration commitment, Values outputMw, double[] prices, ShadowPrices shadowPrices) {
        this.market = market;
        this.commitment = commitment;
        this.outputMw = outputMw;
        this.prices = prices;
        this.shadowPrices = shadowPrices;
        unitMw = new double[commitment.units().size()];
        reserveMw = new double[unitMw.length];
        unitCost = new double[unitMw.length];
        revenue = new double[unitMw.length];
        renewableMw = commitment.renewables().stream()
                .mapToDouble(it -> it.curtailable() ? 0 : it.nominalMw())
                .toArray();
        Map<Resource.Kind, Integer> seen = new EnumMap<>(Resource.Kind.class);
        for (int j = 0; j < outputMw.size(); j++) {
            add(j, seen.merge(market.resources().get(j).kind(), 1, Integer::sum) - 1);
        }
    }

    void addStart(int unit, double cost) {
        unitCost[unit] += cost;
    }

    ScheduledHour hour(Outlook outlook, ScheduledHour.Stores stores, Values lmp, List<Integer> held) {
        for (int i = 0; i < renewableMw.length; i++) {
            if (outlook.unitOf(i) >= 0) {
                unitMw[outlook.unitOf(i)] += renewableMw[i];
                revenue[outlook.unitOf(i)] +=
                        renewableMw[i] * prices[commitment.renewables().get(i).bus()];
            }
        }
        OperatingPoint point = market.point(market.nominal(), outputMw);
        return new ScheduledHour(
                commitment,
                new ScheduledHour.Units(
                        Values.of(unitMw), Values.of(reserveMw), Values.of(unitCost), Values.of(revenue), held),
                stores,
                Values.of(renewableMw),
                others,
                lmp,
                shadowPrices.limits().stream()
                        .map(it -> new ScheduledHour.PricedLimit(
                                it.id(),
                                it.subject().purpose(),
                                it.name(market.grid()),
                                it.flowMw(point),
                                shadowPrices.of(it)))
                        .toList(),
                otherCost + Arrays.stream(unitCost).sum());
    }

    private void add(int j, int place) {
        Resource resource = market.resources().get(j);
        int element = resource.element();
        double mw = outputMw.get(j);
        switch (resource.kind()) {
            case UNIT -> {
                unitMw[element] = mw;
                unitCost[element] +=
                        commitment.isRunning(element) ? resource.offer().cost(mw) : 0;
                revenue[element] += mw * prices[resource.bus()];
            }
            case RESERVE -> {
                reserveMw[element] = mw;
                unitCost[element] += resource.offer().cost(mw);
                revenue[element] += mw == 0
                        ? 0
                        : mw
                                * shadowPrices.sum(
                                        (limit, price) -> limit.id().kind().equals(Reserves.KIND)
                                                ? -price * limit.outputs().at(j)
                                                : 0);
            }
            case RENEWABLE -> renewableMw[element] = mw;
            case STORE -> {}
            default -> {
                otherCost += resource.offer().cost(mw);
                if (mw != 0) {
                    others.add(new ScheduledHour.Other(resource.kind(), place, mw));
                }
            }
        }
    }
}
