package org.clearline.internal.ui.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.ui.controls.Typed;

/** A market's rules in words. */
public final class RuleWords {
    private RuleWords() {}

    /** A word or two for each rule in force. Takes whether the case brings hourly reserves, which only a schedule holds. */
    public static String summary(Rules rules, boolean hourlyReserves) {
        String words = Stream.of(
                        rules.find(Contingencies.class).map(it -> it.listed().isEmpty() ? "N-1" : "contingencies"),
                        Optional.of("overloads").filter(any -> rules.allowsOverloads()),
                        rules.find(Interfaces.class).map(it -> "interfaces"),
                        rules.find(Reserves.class)
                                .map(it -> "reserves")
                                .or(() -> Optional.of("reserves in Schedule").filter(any -> hourlyReserves)),
                        rules.find(Losses.class).map(it -> "losses"),
                        Optional.of("lost load").filter(any -> rules.shedsLoad()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "ratings only" : words;
    }

    /** {@code N-1 security}, or {@code 12 contingencies}. */
    public static String of(Contingencies rule) {
        return rule.listed().isEmpty() ? "N-1 security" : count(rule.listed().size(), "contingency", "contingencies");
    }

    public static String of(Interfaces rule) {
        return count(rule.all().size(), "interface", "interfaces");
    }

    public static String of(Reserves rule) {
        return "Reserves in " + count(rule.zones().size(), "zone", "zones");
    }

    /** A line for each rule that differs, but for the value of lost load. */
    static List<String> changes(Rules before, Rules after) {
        return Stream.of(
                        change(
                                before,
                                after,
                                Contingencies.class,
                                "No contingencies",
                                it -> of(it)
                                        + (it.emergencyFactor() == 1
                                                ? ""
                                                : ", emergency factor " + Typed.text(it.emergencyFactor()))),
                        Optional.of(
                                        after.allowsOverloads()
                                                ? "Overloads at " + Typed.text(after.overloadPrice()) + " $/MWh"
                                                : "No overloads")
                                .filter(any -> before.overloadPrice() != after.overloadPrice()),
                        change(before, after, Interfaces.class, "No interfaces", RuleWords::of),
                        change(before, after, Reserves.class, "No reserves", RuleWords::of),
                        change(before, after, Losses.class, "No losses", it -> "Marginal losses"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static <R extends Rule> Optional<String> change(
            Rules before, Rules after, Class<R> kind, String none, Function<R, String> words) {
        return Optional.of(after.find(kind).map(words).orElse(none))
                .filter(any -> !before.find(kind).equals(after.find(kind)));
    }

    private static String count(int count, String one, String many) {
        return NumberText.fixed(count, 0) + " " + (count == 1 ? one : many);
    }
}
