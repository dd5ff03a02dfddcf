package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Resource;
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
        Engine engine = engines.computeIfAbsent(
                on, unused -> Engine.on(fleet.market().with(fleet.apply(on, hour.configuration()))));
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
            relaxation = Engine.on(fleet.market()
                    .withResources(fleet.market().resources().stream()
                            .map(this::relaxed)
                            .toList()));
        }
        return relaxation;
    }

    private Resource relaxed(Resource resource) {
        int index = fleet.indexOf(resource);
        return index < 0
                ? resource
                : Resource.at(
                        resource.kind(),
                        resource.element(),
                        resource.bus(),
                        Math.min(0, resource.minMw()),
                        resource.maxMw(),
                        Offer.linear(fleet.fullLoadPrice(index)));
    }
}
