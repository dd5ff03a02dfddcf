package org.clearline.internal.io.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;

/** A hub as a study file holds it. The component names are the format: change none. */
record StoredHub(String name, List<Integer> buses, List<Double> weights) {
    static StoredHub of(Hub hub) {
        return new StoredHub(
                hub.name(),
                Stored.each(hub.members(), PriceSum.Term::bus),
                Stored.each(hub.members(), PriceSum.Term::weight));
    }

    Hub restore(Grid grid) {
        Stored.check(buses.size() == weights.size());
        return new Hub(
                name,
                IntStream.range(0, buses.size())
                        .mapToObj(i -> new PriceSum.Term(
                                Objects.checkIndex(buses.get(i), grid.buses().size()), weights.get(i)))
                        .toList());
    }
}
