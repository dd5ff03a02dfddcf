package org.clearline.internal.ui.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.store.NamedCase;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;

/** What the user has given names to. It is undone and saved like the inputs, but makes no result stale. */
public record Named(List<Hub> hubs, List<NamedCase> cases, Portfolio portfolio) {
    public static final Named NONE = new Named(List.of(), List.of(), Portfolio.NONE);

    public Named {
        hubs = List.copyOf(hubs);
        cases = List.copyOf(cases);
    }

    /** Positions follow a hub that is renamed or replaced, and keep the buses of one that is removed. */
    public Named withHubs(List<Hub> changed) {
        return new Named(
                changed,
                cases,
                new Portfolio(portfolio.positions().stream()
                        .map(it -> {
                            Hub source = successor(it.source(), changed);
                            Hub sink = successor(it.sink(), changed);
                            return source.members().equals(sink.members())
                                    ? it
                                    : new Portfolio.Position(it.name(), source, sink, it.mw(), it.kind());
                        })
                        .toList()));
    }

    public Named withPortfolio(Portfolio changed) {
        return new Named(hubs, cases, changed);
    }

    public Named withCases(List<NamedCase> changed) {
        return new Named(hubs, changed, portfolio);
    }

    /** The first of {@code stem 1}, {@code stem 2} and so on that is not taken. */
    public static String unused(String stem, List<String> taken) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + " " + i)
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    private Hub successor(Hub end, List<Hub> changed) {
        return Stream.concat(
                        changed.stream().filter(it -> it.name().equalsIgnoreCase(end.name())),
                        changed.stream()
                                .filter(it -> !hubs.contains(it) && it.members().equals(end.members())))
                .filter(it -> hubs.contains(end))
                .findFirst()
                .orElse(end);
    }
}
