package org.clearline.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.rules.Interfaces;

/**
 * One of a market's limits.
 *
 * @param name for a person, as in {@code 49-66 for the loss of 65-68}
 * @param branch the number of the one branch that it guards, if it guards one
 * @param outage the numbers of the branches that are out while it holds; empty before any outage
 * @param interfaceName the name of its interface, if it is one
 */
public record NamedLimit(String name, OptionalInt branch, List<Integer> outage, Optional<String> interfaceName) {
    /** Copies the list. */
    public NamedLimit {
        outage = List.copyOf(outage);
    }

    static NamedLimit of(Limit limit, Market market) {
        int branch = limit.subject().branch();
        return new NamedLimit(
                limit.name(market.grid()),
                branch < 0 ? OptionalInt.empty() : OptionalInt.of(branch + 1),
                limit.subject().outage().stream().map(index -> index + 1).toList(),
                market.rules().find(Interfaces.class).flatMap(all -> all.nameOf(limit.id())));
    }
}
