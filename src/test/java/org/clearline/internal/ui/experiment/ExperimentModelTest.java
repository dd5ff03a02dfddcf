package org.clearline.internal.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.experiment.StudySettings;
import org.clearline.internal.testing.TinyStudy;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.experiment.ExperimentModel.State;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.ScriptedDialogs;
import org.clearline.internal.ui.model.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentModelTest {
    private static final Inputs INPUTS = Inputs.of(TinyStudy.GRID, Configuration.of(TinyStudy.GRID));
    private static final ExperimentSize TINY =
            new ExperimentSize("Tiny", seed -> new StudySettings(1, List.of(0.1), List.of(10), 25, List.of(), 0, seed));

    @TempDir
    Path parts;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Workspace workspace = Workspace.on(INPUTS, dialogs, work -> new Thread(work).start(), window::add);

    private ExperimentModel model() {
        workspace.document().setRanking(KeptRanking.of(TinyStudy.ranked(140), INPUTS));
        ExperimentModel model = new ExperimentModel(workspace, parts);
        model.size().set(TINY);
        return model;
    }

    /** Plays the window's thread until the condition holds. */
    private void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Objects.requireNonNull(window.poll(3, TimeUnit.MINUTES), "nothing more happened")
                    .run();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(dialogs.errors).isEmpty();
        assertThat(dialogs.faults).isEmpty();
    }

    @Test
    void withoutConfigurationsThereIsNothingToRun() {
        assertThat(new ExperimentModel(workspace, parts).state().getValue()).isEqualTo(State.NO_CONFIGURATIONS);
    }

    @Test
    void aStudyFillsInCancelsResumesGoesStaleAndIsFoundAgain() throws InterruptedException {
        ExperimentModel model = model();
        assertThat(model.state().getValue()).isEqualTo(State.NEW);

        model.run();
        until(() -> model.result().get().filter(it -> !it.outcomes().isEmpty()).isPresent());
        model.job().cancel();
        assertThat(model.state().getValue()).isEqualTo(State.UNFINISHED);

        model.run();
        until(() -> model.state().getValue() == State.COMPLETE);
        assertThat(model.result().get().orElseThrow().outcomes()).hasSize(4);

        workspace.document().edit("Load", inputs -> inputs.withLoadLevel(1.1));
        assertThat(model.stale().getValue()).isFalse();
        workspace.document().edit("Rating", inputs -> inputs.withBranch(0, branch -> branch.withRatingMw(90)));
        assertThat(model.stale().getValue()).isTrue();
        assertThat(model.state().getValue()).isEqualTo(State.NEW);
        workspace.document().undo();
        assertThat(model.state().getValue()).isEqualTo(State.COMPLETE);
        workspace.settings().set(ComparisonSettings.DEFAULT.withCorrelation(new Correlation(0.7, 0)));
        assertThat(model.stale().getValue()).isTrue();
        assertThat(model.scope().getValue()).endsWith("seed 1");
        workspace.settings().set(ComparisonSettings.DEFAULT);

        Desk desk = new Desk(parts);
        desk.document.viewWork().open(workspace.document().viewWork().snapshot());
        desk.open(INPUTS.grid(), INPUTS.configuration());
        desk.document.setRanking(workspace.document().ranking().get());
        assertThat(ExperimentReport.of(desk.session.work().snapshot())
                        .orElseThrow()
                        .parts())
                .hasAtLeastOneElementOfType(Report.Picture.class)
                .anyMatch(part ->
                        part instanceof Report.Table table && table.title().equals("Accuracy"))
                .noneMatch(part -> part instanceof Report.Text text && text.warning());
        ExperimentModel elsewhere = new ExperimentModel(desk.reopened(parts).workspace, parts.resolve("no parts"));
        elsewhere.size().set(TINY);
        assertThat(elsewhere.result().get()).isEqualTo(model.result().get());
        assertThat(elsewhere.state().getValue()).isEqualTo(State.COMPLETE);

        ExperimentModel later = model();
        until(() -> later.state().getValue() == State.COMPLETE);

        workspace.document().open(INPUTS, INPUTS, KeptRanking.of(List.of(), INPUTS), List.of());
        assertThat(model.result().get()).isEmpty();
    }
}
