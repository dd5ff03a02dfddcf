package org.clearline.internal.ui.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import org.clearline.internal.io.store.CaseRisk;
import org.clearline.internal.io.store.NamedCase;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Named;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;

/** The state of the Cases view, with no window. Keeping, renaming, using and removing a case can all be undone. */
final class CasesModel {
    private static final int LONGEST_NAME = 60;

    /** Whether the view is on show; cases are cleared only then. */
    final BooleanProperty shown = new SimpleBooleanProperty(true);

    final BooleanProperty differences = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Document document;
    private final Latest clearing;
    private final Job job;
    private final LongProperty scenarios = new SimpleLongProperty(10_000);
    private final ReadOnlyStringWrapper chosen = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<CaseComparison> comparison =
            new ReadOnlyObjectWrapper<>(new CaseComparison(List.of(), List.of()));
    private final BooleanBinding riskStale;
    private Map<Inputs, CaseOutcome> outcomes = Map.of();
    private List<CaseRisk> risks = List.of();

    CasesModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        clearing = workspace.jobs().latest();
        job = workspace.jobs().create("Comparing risk");
        riskStale = Bindings.createBooleanBinding(
                () -> comparison.get().isRiskStale(noise()), comparison, workspace.settings());
        Stream.of(document.inputs(), document.named(), shown)
                .forEach(it -> it.addListener((property, was, is) -> refresh()));
        document.viewWork()
                .join(views -> views.withCaseRisks(risks.stream()
                        .filter(it -> toCompare().containsValue(Inputs.of(it.ranOn())))
                        .toList()));
        ScheduleWork.of(workspace).onNewHours(() -> {
            outcomes = Map.of();
            refresh();
        });
        document.onOpen(this::restore);
        restore();
        document.viewWork().choices().join("cases-differences", differences);
        document.viewWork().choices().join("case", chosen::get, this::choose);
    }

    ReadOnlyObjectProperty<CaseComparison> comparison() {
        return comparison.getReadOnlyProperty();
    }

    /** Whether the comparison has yet to catch up with the cases. */
    ReadOnlyBooleanProperty updating() {
        return clearing.busy();
    }

    BooleanBinding riskStale() {
        return riskStale;
    }

    Job job() {
        return job;
    }

    ReadOnlyLongProperty scenarios() {
        return scenarios;
    }

    /** The name of the named case that the tools act on; empty if there is none. */
    ReadOnlyStringProperty chosen() {
        return chosen.getReadOnlyProperty();
    }

    void choose(String name) {
        chosen.set(find(name).isPresent() ? name : "");
    }

    void setScenarios(double count) {
        scenarios.set(Typed.scenarios(count));
    }

    /** Keeps the present inputs, under a name that the user can then change. */
    void keep() {
        if (cases().size() >= NamedCase.MOST) {
            workspace.jobs().say("A study holds at most " + NamedCase.MOST + " named cases. Remove one first.");
            return;
        }
        NamedCase kept = new NamedCase(
                Named.unused("Case", cases().stream().map(NamedCase::name).toList()),
                document.inputs().get().state());
        change("Keep " + kept.name(), all -> Stream.concat(all, Stream.of(kept)));
        choose(kept.name());
    }

    /** Renames the chosen case, or refuses the name with an {@link InputException}. */
    void rename(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new InputException("A case needs a name, of at most 60 characters.");
        }
        if (find(name).isPresent() || name.equals(CaseComparison.PRESENT)) {
            throw new InputException("The name " + name + " is taken.");
        }
        replace("Rename ", it -> new NamedCase(name, it.state()));
        choose(name);
    }

    /** Makes the chosen case the present inputs, in every view. */
    void use() {
        find(chosen.get()).ifPresent(it -> document.edit("Use " + it.name(), now -> Inputs.of(it.state())));
    }

    /** Gives the chosen case the present inputs. */
    void update() {
        replace(
                "Update ",
                it -> new NamedCase(it.name(), document.inputs().get().state()));
    }

    /** Puts the chosen case first, where differences are taken from it. */
    void moveFirst() {
        String name = chosen.get();
        change(
                "Put " + name + " first",
                all -> all.sorted(Comparator.comparing(it -> !it.name().equals(name))));
    }

    void remove() {
        String name = chosen.get();
        change("Remove " + name, all -> all.filter(it -> !it.name().equals(name)));
    }

    /** Runs each case that forms a market and lacks this very run. A cancelled run keeps the cases that it finished. */
    void compareRisk() {
        Noise noise = noise();
        long count = scenarios.get();
        List<Hub> hubs = document.named().get().hubs();
        List<Inputs> wanted = toCompare().values().stream()
                .distinct()
                .filter(inputs -> risks.stream()
                        .noneMatch(it -> it.ranOn().equals(inputs.state())
                                && it.scenarios() == count
                                && CaseRisks.holds(it, noise, hubs)))
                .toList();
        job.start(
                run -> {
                    List<String> refused = new ArrayList<>();
                    for (int i = 0; i < wanted.size(); i++) {
                        try {
                            CaseRisk risk = CaseRisks.run(
                                    wanted.get(i),
                                    noise,
                                    count,
                                    hubs,
                                    run.part((double) i / wanted.size(), (i + 1.0) / wanted.size()));
                            run.publish(() -> accept(risk));
                        } catch (InputException e) {
                            refused.add(" One could not be run: " + e.getMessage());
                        }
                    }
                    return "Compared the cases' risk." + String.join("", refused);
                },
                workspace.jobs()::say);
    }

    private void accept(CaseRisk risk) {
        risks = Stream.concat(
                        Stream.of(risk), risks.stream().filter(it -> !it.ranOn().equals(risk.ranOn())))
                .limit(2L * NamedCase.MOST)
                .toList();
        document.touch();
        refresh();
    }

    private void restore() {
        clearing.abandon();
        outcomes = Map.of();
        risks = document.viewWork().opened().caseRisks();
        risks.stream().findFirst().ifPresent(it -> scenarios.set(it.scenarios()));
        comparison.set(new CaseComparison(List.of(), List.of()));
        refresh();
    }

    private void refresh() {
        choose(chosen.get());
        if (!shown.get()) {
            return;
        }
        Map<String, Inputs> cases = toCompare();
        Map<Inputs, CaseOutcome> known = outcomes;
        SavedSchedule schedule = ScheduleWork.of(workspace).kept().get();
        List<Hub> hubs = document.named().get().hubs();
        clearing.submit(
                () -> cases.values().stream()
                        .distinct()
                        .collect(Collectors.toMap(
                                it -> it,
                                it -> Objects.requireNonNullElseGet(
                                        known.get(it), () -> CaseOutcome.of(it, schedule)))),
                cleared -> {
                    outcomes = cleared;
                    comparison.set(
                            CaseComparison.of(cases, it -> Objects.requireNonNull(cleared.get(it)), risks, hubs));
                },
                workspace.jobs()::say);
    }

    private void replace(String verb, UnaryOperator<NamedCase> change) {
        String name = chosen.get();
        change(verb + name, all -> all.map(it -> it.name().equals(name) ? change.apply(it) : it));
    }

    private void change(String name, UnaryOperator<Stream<NamedCase>> change) {
        document.editNamed(
                name, now -> now.withCases(change.apply(now.cases().stream()).toList()));
    }

    private Optional<NamedCase> find(String name) {
        return cases().stream().filter(it -> it.name().equals(name)).findFirst();
    }

    private List<NamedCase> cases() {
        return document.named().get().cases();
    }

    private Map<String, Inputs> toCompare() {
        return CaseComparison.toCompare(cases(), document.inputs().get());
    }

    private Noise noise() {
        return workspace.settings().get().noise();
    }
}
