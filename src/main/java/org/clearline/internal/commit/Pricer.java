package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.rules.Losses;
import org.jspecify.annotations.Nullable;

/** Clears hours under any commitment, keeping the engines of recent ones warm. Not thread-safe. */
final class Pricer {
    private final Fleet fleet;
    private final int capacity;
    private final Map<BitSet, Engine> engines = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Engine relaxation;

    Pricer(Fleet fleet) {
        this.fleet = fleet;
        capacity =
                Math.max(4, Math.min(256, 30_000 / fleet.market().grid().buses().size()));
    }

    Engine engine(BitSet on, Hour hour) {
        // Losses are drawn in proportion to nominal load, which must therefore be the same for all.
        Configuration nominal = fleet.market().rules().find(Losses.class).isPresent()
                ? fleet.market().configuration()
                : hour.configuration();
        Engine engine =
                engines.computeIfAbsent(on, unused -> Engine.on(fleet.market().with(fleet.apply(on, nominal))));
        if (engines.size() > capacity) {
            engines.remove(engines.keySet().iterator().next());
        }
        return engine;
    }

    /**
     * The market in which each switchable unit runs from zero at its full-load price. An hour that is infeasible there
     * is infeasible under every commitment.
     */
    Engine relaxation() {
        if (relaxation == null) {
            Market market = fleet.market();
            List<Unit> units = new ArrayList<>(market.grid().units());
            for (int i = 0; i < fleet.size(); i++) {
                Unit unit = units.get(fleet.unit(i).element());
                units.set(
                        fleet.unit(i).element(),
                        unit.withLimits(Math.min(0, unit.minMw()), unit.maxMw())
                                .withOffer(Offer.linear(fleet.fullLoadPrice(i))));
            }
            relaxation = Engine.on(Market.on(
                    market.network(), market.grid().withUnits(units), market.configuration(), market.rules()));
        }
        return relaxation;
    }
}
