package org.clearline.internal.plot;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The colours and the order of fuels. They are earths and slates, clear of every {@link Ink} that has a meaning. */
final class FuelInks {
    static final Ink STORAGE = new Ink(0x7d7a99, 0x9d9ab8);

    /** From the foot of a stack up. A fuel takes the first whose words it has. */
    private static final List<Kind> KINDS = List.of(
            new Kind("nuclear|uranium", new Ink(0x4f5870, 0x6a7494)),
            new Kind("coal|lignite", new Ink(0x5e514a, 0x75665d)),
            new Kind("combined|\\b(ng)?cc(gt)?\\b|^ng$|^(natural )?gas$", new Ink(0xa8957f, 0x9c8a75)),
            new Kind("gas|\\bng\\b|\\bct\\b", new Ink(0xd8ccbb, 0xc2b5a1)),
            new Kind("oil|diesel", new Ink(0x6f6f42, 0x85854f)),
            new Kind("hydro|water", new Ink(0x4d7780, 0x4d7780)),
            new Kind("wind", new Ink(0xa3c4c0, 0x8fb5b0)),
            new Kind("solar|sun|\\bpv\\b", new Ink(0xe9e3a0, 0xd9d495)));

    private static final List<Ink> OTHERS = List.of(
            new Ink(0x8f9a8c, 0x8f9a8c),
            new Ink(0xc3c7cf, 0xb4b9c2),
            new Ink(0x8c7275, 0x8c7275),
            new Ink(0x5d6b60, 0x66756a));

    private FuelInks() {}

    private record Kind(String words, Ink ink) {}

    /** Each fuel's ink, in the order of a stack. No two share one while there are spare inks. */
    static Map<String, Ink> of(Collection<String> fuels) {
        Map<String, Ink> inks = new LinkedHashMap<>();
        int others = 0;
        for (String fuel : fuels.stream()
                .distinct()
                .sorted(Comparator.comparingInt(FuelInks::kindOf).thenComparing(Comparator.naturalOrder()))
                .toList()) {
            int kind = kindOf(fuel);
            boolean own =
                    kind < KINDS.size() && !inks.containsValue(KINDS.get(kind).ink());
            inks.put(fuel, own ? KINDS.get(kind).ink() : OTHERS.get(others++ % OTHERS.size()));
        }
        return inks;
    }

    private static int kindOf(String fuel) {
        return IntStream.range(0, KINDS.size())
                .filter(kind -> Pattern.compile(KINDS.get(kind).words())
                        .matcher(fuel.toLowerCase(Locale.ROOT))
                        .find())
                .findFirst()
                .orElse(KINDS.size());
    }
}
