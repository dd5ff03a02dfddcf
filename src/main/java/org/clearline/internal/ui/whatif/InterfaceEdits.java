package org.clearline.internal.ui.whatif;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.plot.Target;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Interfaces.Interface;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;

/** Draws up and changes interfaces, which go by their names. A value that makes no sense throws {@link InputException}. */
public final class InterfaceEdits {
    private final Workspace workspace;
    private final RuleEdits rules;

    public InterfaceEdits(Workspace workspace) {
        this.workspace = workspace;
        rules = new RuleEdits(workspace);
    }

    public List<Interface> all() {
        return rules.rules().find(Interfaces.class).map(Interfaces::all).orElse(List.of());
    }

    /** Adds and selects one with no bounds yet, which counts each branch in the direction of its flow. */
    public void create(List<Integer> branches, Values flowMw) {
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(Integer::toString)
                .filter(it -> !isTaken(it))
                .findFirst()
                .orElseThrow();
        Interface made = new Interface(
                name,
                branches.stream().map(k -> along(k, flowMw)).toList(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        set(
                "Add interface " + name,
                Stream.concat(all().stream(), Stream.of(made)).toList());
        select(name);
    }

    /** Adds a branch in the direction of its flow, and selects the interface. */
    public void add(String name, int branch, Values flowMw) {
        changeBranches(
                name,
                now -> Stream.concat(
                                now.stream().filter(number -> Math.abs(number) != branch + 1),
                                Stream.of(along(branch, flowMw)))
                        .toList());
        select(name);
    }

    public void reverse(String name, int branch) {
        changeBranches(
                name,
                now -> now.stream()
                        .map(number -> Math.abs(number) == branch + 1 ? -number : number)
                        .toList());
    }

    public void remove(String name, int branch) {
        changeBranches(
                name,
                now -> now.stream()
                        .filter(number -> Math.abs(number) != branch + 1)
                        .toList());
    }

    public void setMin(String name, OptionalDouble mw) {
        Magnitude.POWER.checked("The minimum", mw.orElse(0));
        change(name, it -> bounded(it, mw.orElse(Double.NEGATIVE_INFINITY), it.maxMw()));
    }

    public void setMax(String name, OptionalDouble mw) {
        Magnitude.POWER.checked("The maximum", mw.orElse(0));
        change(name, it -> bounded(it, it.minMw(), mw.orElse(Double.POSITIVE_INFINITY)));
    }

    public void rename(String name, String typed) {
        String other = typed.strip();
        if (other.equals(name)) {
            return;
        }
        if (other.isEmpty() || isTaken(other)) {
            throw new InputException("Each interface needs a name of its own.");
        }
        boolean selected = workspace.selection().element().get().equals(Optional.of(element(name)));
        change(name, it -> new Interface(other, it.branches(), it.minMw(), it.maxMw()));
        if (selected) {
            select(other);
        }
    }

    public void delete(String name) {
        workspace.selection().clear();
        set(
                "Delete interface " + name,
                all().stream().filter(it -> !it.name().equals(name)).toList());
    }

    private static Interface bounded(Interface it, double minMw, double maxMw) {
        if (minMw > maxMw) {
            throw new InputException("The minimum must not lie above the maximum.");
        }
        return new Interface(it.name(), it.branches(), minMw, maxMw);
    }

    private static int along(int branch, Values flowMw) {
        return flowMw.get(branch) < 0 ? -(branch + 1) : branch + 1;
    }

    private static Element element(String name) {
        return Element.of(Target.OfLimit.ofInterface(name));
    }

    private boolean isTaken(String name) {
        return all().stream().anyMatch(it -> it.name().equals(name));
    }

    private void select(String name) {
        workspace.selection().select(element(name));
    }

    private void changeBranches(String name, UnaryOperator<List<Integer>> change) {
        change(name, it -> new Interface(name, change.apply(it.branches()), it.minMw(), it.maxMw()));
    }

    private void change(String name, UnaryOperator<Interface> change) {
        set(
                "Change interface " + name,
                all().stream()
                        .map(it -> it.name().equals(name) ? change.apply(it) : it)
                        .toList());
    }

    private void set(String step, List<Interface> all) {
        rules.change(step, now -> all.isEmpty() ? now.without(Interfaces.class) : now.with(new Interfaces(all)));
    }
}
