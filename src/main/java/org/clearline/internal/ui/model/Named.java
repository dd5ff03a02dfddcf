package org.clearline.internal.ui.model;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.io.store.NamedCase;
import org.clearline.internal.market.Hub;

/** What the user has given names to. It is undone and saved like the inputs, but makes no result stale. */
public record Named(List<Hub> hubs, List<NamedCase> cases) {
    public static final Named NONE = new Named(List.of(), List.of());

    public Named {
        hubs = List.copyOf(hubs);
        cases = List.copyOf(cases);
    }

    public Named withHubs(List<Hub> changed) {
        return new Named(changed, cases);
    }

    public Named withCases(List<NamedCase> changed) {
        return new Named(hubs, changed);
    }

    /** The first of {@code stem 1}, {@code stem 2} and so on that is not taken. */
    public static String unused(String stem, List<String> taken) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + " " + i)
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }
}
