package org.clearline.internal.ui.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.outages.ContingencyFile;
import org.clearline.internal.io.tables.InterfacesTable;
import org.clearline.internal.io.tables.ReservesTable;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.whatif.RuleEdits;

/** Switches the market's rules on and off and reads them from files, with no window. */
final class RulesModel {
    private static final String INSECURE = "No dispatch stands every outage";

    private final Workspace workspace;
    private final Document document;
    private final RuleEdits edits;
    private final Job reading;

    /** The rules that were switched off, to be had back. */
    private Rules resting = Rules.NONE;
    /** The inputs just after contingencies were switched on, until they have been cleared. */
    private Optional<Inputs> securing = Optional.empty();
    /** The overload price that came with the contingencies, and goes with them. */
    private OptionalDouble brought = OptionalDouble.empty();

    /** Reads a rule from a file, and tells of the conventions that it applied. */
    private interface Reader<R extends Rule> {
        R read(Path file, Grid grid, Consumer<String> notices);
    }

    RulesModel(Workspace workspace, Results results) {
        this.workspace = workspace;
        document = workspace.document();
        edits = new RuleEdits(workspace);
        reading = workspace.jobs().create("Reading the rules");
        document.onOpen(() -> {
            resting = Rules.NONE;
            brought = OptionalDouble.empty();
        });
        document.inputs().addListener((property, was, is) -> {
            securing = securing.filter(is::equals);
            if (workspace.jobs().status().get().startsWith(INSECURE)) {
                workspace.jobs().say("");
            }
        });
        results.nominal().outcome().addListener((property, was, is) -> relaxIfInsecure(is));
    }

    /** Switching them on means every single branch. If no dispatch stands that, the same step sets an overload price. */
    void setSecure(boolean on) {
        if (on) {
            secure(Contingencies.N_MINUS_ONE, List.of());
        } else {
            boolean alsoPrice = brought.equals(OptionalDouble.of(edits.rules().overloadPrice()));
            brought = OptionalDouble.empty();
            switchOff(
                    Contingencies.class,
                    "contingencies",
                    now -> alsoPrice ? now.withOverloadsAt(Double.POSITIVE_INFINITY) : now);
        }
    }

    /** Switching them on brings back the last ones, or else the case's own, or else asks for a file. */
    void setInterfaces(boolean on) {
        set(Interfaces.class, "interfaces", on, this::loadInterfaces);
    }

    void setReserves(boolean on) {
        set(Reserves.class, "reserves", on, this::loadReserves);
    }

    void setLosses(boolean on) {
        edits.change(
                on ? "Switch on losses" : "Switch off losses",
                now -> on ? now.with(Losses.NOMINAL) : now.without(Losses.class));
    }

    void loadContingencies() {
        load(
                "contingencies",
                new FileType("Contingencies", ContingencyFile.EXTENSIONS),
                ContingencyFile::read,
                this::secure);
    }

    void loadInterfaces() {
        load(
                "interfaces",
                FileType.TEXT_TABLE,
                InterfacesTable::read,
                (rule, notices) -> use("Load interfaces", rule, notices));
    }

    void loadReserves() {
        load(
                "reserves",
                FileType.TEXT_TABLE,
                ReservesTable::read,
                (rule, notices) -> use("Load reserves", rule, notices));
    }

    private void set(Class<? extends Rule> kind, String what, boolean on, Runnable load) {
        if (!on) {
            switchOff(kind, what, now -> now);
            return;
        }
        Stream.of(resting, document.defined().get())
                .flatMap(rules -> rules.find(kind).stream())
                .findFirst()
                .ifPresentOrElse(rule -> use("Switch on " + what, rule, List.of()), load);
    }

    private void switchOff(Class<? extends Rule> kind, String what, UnaryOperator<Rules> also) {
        resting = edits.rules().find(kind).map(resting::with).orElse(resting);
        edits.change("Switch off " + what, now -> also.apply(now.without(kind)));
    }

    private <R extends Rule> void load(String what, FileType type, Reader<R> reader, BiConsumer<R, List<String>> use) {
        Grid grid = document.grid();
        workspace.dialogs().chooseOpen("Load " + what, type).ifPresent(file -> {
            List<String> notices = new ArrayList<>();
            reading.start(run -> reader.read(file, grid, notices::add), rule -> {
                workspace
                        .jobs()
                        .say("Read the " + what + " of " + file.getFileName() + ". " + String.join(" ", notices));
                use.accept(rule, notices);
            });
        });
    }

    private void use(String step, Rule rule, List<String> notices) {
        document.edit(
                step,
                now -> now.withRules(now.rules().with(rule)),
                Stream.concat(document.notices().get().stream(), notices.stream())
                        .distinct()
                        .toList());
    }

    private void secure(Contingencies asked, List<String> notices) {
        double factor = edits.rules()
                .find(Contingencies.class)
                .or(() -> resting.find(Contingencies.class))
                .map(Contingencies::emergencyFactor)
                .orElse(1.0);
        Contingencies rule = asked.withEmergencyFactor(factor);
        Inputs now = document.inputs().get();
        Inputs next = now.withRules(now.rules().with(rule));
        securing = Optional.of(next).filter(it -> !it.equals(now));
        use("Switch on contingencies", rule, notices);
    }

    private void relaxIfInsecure(ClearedScenario cleared) {
        if (securing.filter(it -> it.rules().equals(cleared.rules().rules())
                        && it.scaled().equals(cleared.configuration()))
                .isEmpty()) {
            return;
        }
        securing = Optional.empty();
        cleared.diagnosis().stream()
                .flatMapToDouble(why -> why.overloadPrice().stream())
                .forEach(price -> {
                    brought = OptionalDouble.of(price);
                    document.amend(now -> now.withRules(now.rules().withOverloadsAt(price)));
                    workspace
                            .jobs()
                            .say(INSECURE + ", so the overload price was set to " + NumberText.fixed(price, 0)
                                    + " $/MWh. A higher emergency factor or more units may remove the overloads.");
                });
    }
}
