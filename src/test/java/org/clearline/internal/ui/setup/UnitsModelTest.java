package org.clearline.internal.ui.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.schedule.Schedules;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitsModelTest {
    private Desk desk;
    private UnitsModel model;

    @BeforeEach
    void open(@TempDir Path home) {
        desk = new Desk(home);
        model = new UnitsModel(desk.document, desk.results);
    }

    @Test
    void runningUnitsComeFirstButASwitchedOneKeepsItsRow() {
        desk.whatIf.switchUnit(0, false);
        assertThat(model.order().get()).containsExactly(0, 1);
        assertThat(model.running().getValue()).isEqualTo("1 OF 2 UNITS ON");

        desk.document.choose(
                new Configuration("Night", Values.of(0, 0, 50), List.of(UnitState.OFF, UnitState.ON), List.of()));
        assertThat(model.order().get()).containsExactly(1, 0);
    }

    /** While the line binds, unit 2 makes twice the load less 240 MW. */
    @Test
    void outputsAreThoseOfTheScenarioOnShowAndSayWhich() {
        desk.workspace.settings().set(new ComparisonSettings(0.05, 1, 4, 10));
        desk.results.runner().run();
        double loadMw = desk.shown().loadMw(2);
        assertThat(model.outcome().getValue().title()).isEqualTo("Scenario 5");
        assertThat(model.outputMw(1)).isCloseTo(2 * loadMw - 240, within(1e-6)).isNotCloseTo(60, within(0.01));

        desk.workspace.settings().set(ComparisonSettings.DEFAULT);
        assertThat(model.outcome().getValue().title()).isEqualTo("Nominal load");
        assertThat(model.outputMw(1)).isCloseTo(60, within(1e-6));
    }

    @Test
    void theConfigurationInUseNeverKeepsAnOldRanksName() {
        rank(100, 120);
        desk.document.choose(
                desk.document.ranking().get().configurations().get(0).configuration());
        assertThat(desk.document.configurationName()).isEqualTo("Configuration 1");
        rank(120, 100);
        assertThat(desk.document.configurationName()).isEqualTo("Configuration 2");
        rank(90, 80);
        assertThat(desk.document.configurationName()).isEqualTo("From an earlier ranking");
    }

    @Test
    void aScheduledHourIsCaptionedByHowItWasCleared(@TempDir Path files) throws IOException {
        Schedules.flatDay(desk, files, 150, 0);
        ScheduleWork work = ScheduleWork.of(desk.workspace);
        work.open(work.kept().get().run().orElseThrow().schedule(), 3);
        desk.settle();
        assertThat(model.caption().getValue()).isEqualTo("As scheduled");
        desk.whatIf.dragLoadLevel(1.01);
        desk.settle();
        assertThat(model.caption().getValue()).isEqualTo("Cleared alone");
    }

    private void rank(double... loadsMw) {
        List<RankedConfiguration> ranked = IntStream.range(0, loadsMw.length)
                .mapToObj(i -> new RankedConfiguration(
                        i + 1,
                        new Configuration(
                                RankedConfiguration.nameOf(i + 1),
                                Values.of(0, 0, loadsMw[i]),
                                List.of(UnitState.ON, UnitState.ON),
                                List.of()),
                        1,
                        1,
                        "",
                        List.of()))
                .toList();
        desk.document.setRanking(KeptRanking.of(ranked, desk.document.inputs().get()));
    }
}
