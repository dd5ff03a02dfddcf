package org.clearline.internal.ui.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.results.PartFolder;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.Rules;
import org.clearline.internal.study.experiment.Experiment;
import org.clearline.internal.study.experiment.Finding;
import org.clearline.internal.study.experiment.Format;
import org.clearline.internal.study.experiment.Part;
import org.clearline.internal.study.experiment.PartStore;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.study.experiment.StudySettings;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Workspace;

/**
 * The state of the Experiment view. Finished parts are kept on disk by the experiment's fingerprint, so one that was
 * cancelled, or whose window was closed, shows again and resumes whenever the inputs are the same.
 */
final class ExperimentModel {
    private final Workspace workspace;
    private final Path partsRoot;
    private final Job job;
    private final Latest lookup;
    private final ObjectProperty<ExperimentSize> size = new SimpleObjectProperty<>(ExperimentSize.QUICK);
    private final ObjectProperty<Optional<Plan>> shownPlan = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<StudyResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableValue<Plan> plan;
    private final ObservableValue<Boolean> stale;
    private final ObservableValue<State> state;
    private int shownRevision = Experiment.REVISION;

    /** What the main button would do. */
    enum State {
        NO_CONFIGURATIONS,
        NEW,
        RUNNING,
        UNFINISHED,
        COMPLETE
    }

    /** All that decides an experiment. The document's own commitment and load level play no part. */
    private record Plan(Grid grid, Rules rules, List<RankedConfiguration> ranked, StudySettings settings) {
        Experiment experiment() {
            return new Experiment(grid, rules, ranked, settings);
        }
    }

    ExperimentModel(Workspace workspace, Path partsRoot) {
        this.workspace = workspace;
        this.partsRoot = partsRoot;
        job = workspace.jobs().create("The experiment");
        lookup = workspace.jobs().latest();
        Document document = workspace.document();
        plan = Bindings.createObjectBinding(
                this::currentPlan, document.inputs(), document.ranking(), workspace.settings(), size);
        stale = Bindings.createBooleanBinding(
                () -> shownPlan
                        .get()
                        .filter(shown -> !shown.equals(plan.getValue()))
                        .isPresent(),
                shownPlan,
                plan);
        state = Bindings.createObjectBinding(this::currentState, plan, result, stale, job.running());
        restore();
        document.viewWork()
                .join(views -> views.withExperiment(shownPlan
                        .get()
                        .flatMap(of -> result.get()
                                .map(it -> new SavedViews.Experiment(of.rules(), of.ranked(), shownRevision, it)))));
        plan.subscribe(this::lookUpSaved);
        job.running().subscribe((was, is) -> lookUpSaved(plan.getValue()));
        document.onOpen(() -> {
            restore();
            lookUpSaved(plan.getValue());
        });
    }

    ObjectProperty<ExperimentSize> size() {
        return size;
    }

    /** What has finished of the experiment that is shown. */
    ReadOnlyObjectProperty<Optional<StudyResult>> result() {
        return result.getReadOnlyProperty();
    }

    /** Whether the result belongs to other inputs or settings than the present ones. */
    ObservableValue<Boolean> stale() {
        return stale;
    }

    ObservableValue<State> state() {
        return state;
    }

    Job job() {
        return job;
    }

    /** In a line, what the result on show covers, or with none what the next run would. */
    ObservableValue<String> scope() {
        return Bindings.createStringBinding(
                () -> {
                    Plan shown = shownPlan.get().orElseGet(plan::getValue);
                    StudySettings settings = shown.settings();
                    int count =
                            Math.min(settings.configurations(), shown.ranked().size());
                    return count + (count == 1 ? " configuration" : " configurations") + ", σ "
                            + settings.sigmas().stream()
                                    .map(Format.SIGMA::apply)
                                    .collect(Collectors.joining(", "))
                            + ", " + settings.samples() + " samples each, seed " + settings.seed()
                            + NoiseWords.of(settings.correlation())
                            + (workspace.document().rankingStale().get() ? ". The ranking is stale." : "");
                },
                plan,
                shownPlan,
                workspace.document().rankingStale());
    }

    /** Starts the experiment, or goes on from its finished parts. */
    void run() {
        Plan started = plan.getValue();
        // A study from another machine brings parts that the cache here lacks.
        Map<Part, Finding> brought = result.get()
                .filter(it -> !stale.getValue() && shownRevision == Experiment.REVISION)
                .map(StudyResult::outcomes)
                .orElse(Map.of());
        Consumer<StudyResult> show = next -> {
            show(started, next);
            workspace.document().touch();
        };
        job.start(
                run -> {
                    Experiment experiment = started.experiment();
                    PartStore store = store(experiment);
                    return experiment.run(
                            store.after(brought),
                            Runtime.getRuntime().availableProcessors(),
                            run,
                            partial -> run.publish(() -> show.accept(partial)));
                },
                show);
    }

    private void lookUpSaved(Plan wanted) {
        if (wanted.ranked().isEmpty() || job.running().get()) {
            return;
        }
        lookup.submit(
                () -> wanted.experiment().saved(store(wanted.experiment())),
                saved -> {
                    boolean alreadyShown = shownPlan.get().equals(Optional.of(wanted));
                    if (!saved.outcomes().isEmpty() && wanted.equals(plan.getValue()) && !alreadyShown) {
                        show(wanted, saved);
                    }
                },
                workspace.jobs()::say);
    }

    private void restore() {
        Optional<SavedViews.Experiment> saved =
                workspace.document().viewWork().opened().experiment();
        saved.map(it -> it.result().settings())
                .ifPresent(settings -> Stream.of(ExperimentSize.QUICK, ExperimentSize.FULL)
                        .filter(it -> it.settings()
                                .apply(settings.seed())
                                .withCorrelation(settings.correlation())
                                .equals(settings))
                        .forEach(size::set));
        shownRevision = saved.map(SavedViews.Experiment::revision).orElse(Experiment.REVISION);
        shownPlan.set(saved.map(it -> new Plan(
                it.result().grid(), it.rules(), it.ranked(), it.result().settings())));
        result.set(saved.map(SavedViews.Experiment::result));
    }

    private void show(Plan of, StudyResult next) {
        shownRevision = Experiment.REVISION;
        shownPlan.set(Optional.of(of));
        result.set(Optional.of(next));
    }

    private PartStore store(Experiment experiment) {
        return new PartFolder(partsRoot, experiment.fingerprint());
    }

    private Plan currentPlan() {
        Document document = workspace.document();
        return new Plan(
                document.grid(),
                document.inputs().get().rules(),
                document.ranking().get().configurations(),
                size.get()
                        .settings()
                        .apply(workspace.settings().get().seed())
                        .withCorrelation(workspace.settings().get().correlation()));
    }

    private State currentState() {
        if (job.running().get()) {
            return State.RUNNING;
        }
        if (plan.getValue().ranked().isEmpty()) {
            return State.NO_CONFIGURATIONS;
        }
        return result.get()
                .filter(shown -> !stale.getValue() && !shown.outcomes().isEmpty())
                .map(shown -> shown.complete() ? State.COMPLETE : State.UNFINISHED)
                .orElse(State.NEW);
    }
}
