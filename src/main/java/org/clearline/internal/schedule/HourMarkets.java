package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.Terms;

/** States each hour of an input as a market with every available unit on, over one factorised network. */
final class HourMarkets {
    private final ScheduleInput input;
    private final Network network;

    HourMarkets(ScheduleInput input) {
        this.input = input;
        network = new Network(input.grid());
    }

    /** Its last resources are the stores': for each, what it discharges and then what it charges. */
    Market at(int hour) {
        Configuration configuration = input.outlook().configuration(hour);
        Rules rules = input.outlook().reserves(hour).map(input.rules()::with).orElse(input.rules());
        if (rules.find(Losses.class).filter(Losses.NOMINAL::equals).isPresent()) {
            rules = rules.with(lossesAt(configuration, rules));
        }
        Market market = Market.on(network, input.grid(), configuration, rules);
        List<Resource> resources = new ArrayList<>(market.resources());
        for (int s = 0; s < input.stores().size(); s++) {
            Store store = input.stores().get(s);
            for (int sign : new int[] {1, -1}) {
                resources.add(new Resource(
                        Resource.Kind.STORE,
                        s,
                        store.bus(),
                        Terms.of(store.bus(), sign),
                        0,
                        store.mw(),
                        -1,
                        Offer.FREE));
            }
        }
        return market.withResources(resources);
    }

    /** The base flows must not depend on the commitment, so they are those of every unit on, free to run down to zero. */
    private Losses lossesAt(Configuration configuration, Rules rules) {
        Grid free = input.grid()
                .withUnits(input.grid().units().stream()
                        .map(unit -> unit.withLimits(Math.min(0, unit.minMw()), unit.maxMw()))
                        .toList());
        return Losses.NOMINAL.settledIn(Market.on(network, free, configuration, rules.without(Losses.class)));
    }
}
