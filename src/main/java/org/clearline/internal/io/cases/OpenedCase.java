package org.clearline.internal.io.cases;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.support.InputException;

/**
 * What a case file holds.
 *
 * @param configuration the case's own loads and commitment
 * @param notices a sentence for each convention that was applied in reading it
 * @param rules those in force: none for a case file, and its own for a saved study
 * @param defined rules that the file defines, which hold only if the user asks for them
 * @param hubs none for a case file, and its own for a saved study
 */
public record OpenedCase(
        Grid grid, Configuration configuration, List<String> notices, Rules rules, Rules defined, List<Hub> hubs) {
    public OpenedCase {
        notices = List.copyOf(notices);
        hubs = List.copyOf(hubs);
    }

    /** A case with no hubs. */
    public OpenedCase(Grid grid, Configuration configuration, List<String> notices, Rules rules, Rules defined) {
        this(grid, configuration, notices, rules, defined, List.of());
    }

    public OpenedCase withConfiguration(Configuration changed) {
        return new OpenedCase(grid, changed, notices, rules, defined, hubs);
    }

    public OpenedCase withHubs(List<Hub> changed) {
        return new OpenedCase(grid, configuration, notices, rules, defined, changed);
    }

    /** A case with no rules. */
    public OpenedCase(Grid grid, Configuration configuration, List<String> notices) {
        this(grid, configuration, notices, Rules.NONE, Rules.NONE);
    }

    public OpenedCase withRules(Rules changed) {
        return new OpenedCase(grid, configuration, notices, changed, defined, hubs);
    }

    /** With one more rule in force. */
    public OpenedCase with(Rule rule) {
        return withRules(rules.with(rule));
    }

    /** With one more rule that the file defines. */
    public OpenedCase defining(Rule rule) {
        return new OpenedCase(grid, configuration, notices, rules, defined.with(rule), hubs);
    }

    /**
     * The rule of a kind that the file defines.
     *
     * @param what its name in messages, such as {@code interfaces}
     * @param refusal given a sentence on why there is none, the message of the {@link InputException}
     */
    public <R extends Rule> R defined(Class<R> kind, String what, UnaryOperator<String> refusal) {
        return defined.find(kind)
                .orElseThrow(() -> new InputException(refusal.apply(notices.stream()
                        .filter(notice -> notice.startsWith("The case's " + what))
                        .findFirst()
                        .orElse("It defines no " + what + "."))));
    }

    /** With further notices. */
    public OpenedCase noticing(List<String> more) {
        return new OpenedCase(
                grid,
                configuration,
                Stream.concat(notices.stream(), more.stream()).toList(),
                rules,
                defined,
                hubs);
    }
}
