package org.clearline.internal.rules;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.MarketBuilder;
import org.clearline.internal.market.Rule;
import org.clearline.internal.support.Digest;
import org.clearline.internal.support.Terms;

/** Limits on signed sums of branch flows, held before any outage. Each has an overload of its own. */
public record Interfaces(List<Interface> all) implements Rule {
    public static final String KIND = "interface";

    public Interfaces {
        all = List.copyOf(all);
    }

    /**
     * One sum and its bounds, either of which may be infinite.
     *
     * @param branches by number from 1; a negative one counts its flow to-from
     */
    public record Interface(String name, List<Integer> branches, double minMw, double maxMw) implements Serializable {
        public Interface {
            branches = List.copyOf(branches);
        }

        /** Its weights by branch index, without the branches that are open. */
        public Terms flows(Grid grid) {
            Map<Integer, Double> weights = new HashMap<>();
            branches.stream()
                    .filter(number -> grid.isClosed(Math.abs(number) - 1))
                    .forEach(number -> weights.merge(Math.abs(number) - 1, number > 0 ? 1.0 : -1.0, Double::sum));
            return Terms.of(weights);
        }
    }

    /** The name of the interface that a limit stands for, if it stands for one. */
    public Optional<String> nameOf(Limit.Id id) {
        return id.kind().equals(KIND) ? Optional.of(all.get(id.element()).name()) : Optional.empty();
    }

    @Override
    public void addTo(MarketBuilder market) {
        for (int i = 0; i < all.size(); i++) {
            Interface it = all.get(i);
            Limit.Subject subject = Limit.Subject.named(Limit.Purpose.CONGESTION, "interface " + it.name());
            market.add(
                    market.onFlows()
                            .limit(Limit.Id.of(KIND, i), subject, it.flows(market.grid()), it.minMw(), it.maxMw()),
                    market.newOverload());
        }
    }

    @Override
    public void addTo(Digest fingerprint, Grid grid) {
        fingerprint
                .add(KIND)
                .each(
                        all,
                        it -> fingerprint
                                .each(it.branches(), number -> fingerprint.add((long) number))
                                .add(it.minMw())
                                .add(it.maxMw()));
    }
}
