package org.clearline.internal.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.schedule.Schedules;
import org.clearline.internal.ui.schedule.SharedSchedule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A flat day on the triangle, where a net load of L MW pays 0.44 L − 7.6 $/MWh while the rated line binds. */
class ScheduleRiskModelTest {
    @TempDir
    Path home;

    private Desk desk;
    private ScheduleRiskModel model;

    @BeforeEach
    void open() {
        desk = new Desk(home);
        model = new ScheduleRiskModel(desk.workspace);
        model.setSamples(2000);
    }

    @Test
    void bandsSpreadsAndPositionsMatchTheClosedFormAndAreSaved() throws IOException {
        assertThat(model.headline().text()).startsWith("There is no schedule");
        Schedules.flatDay(desk, home, 150, 0);
        desk.document.editNamed("Add", now -> now.withHubs(List.of(Hub.even("West", List.of(0, 1)))));
        PositionsModel positions = new PositionsModel(desk.workspace);
        positions.add();
        desk.workspace.settings().set(ComparisonSettings.DEFAULT.withCorrelation(new Correlation(0.5, 0.25)));
        run();

        Desk later = desk.reopened(home);
        ScheduleRiskModel again = new ScheduleRiskModel(later.workspace);

        assertThat(again.headline()).isEqualTo(model.headline());
        assertThat(again.stale().get()).isFalse();
        assertThat(again.plan().get().samples()).isEqualTo(2000);
        assertThat(later.document.dirty().get()).isFalse();
        assertClosedForm(again.readings().get().orElseThrow());
    }

    @Test
    void theSavedSampleOpens() {
        SavedStudy study = StudyFile.open(Samples.path("stored/version-3-real-time.clearline"));

        assertThat(study.settings().correlation()).isEqualTo(new Correlation(0.5, 0.25));
        assertThat(study.views().portfolio().positions())
                .extracting(Portfolio.Position::mw)
                .containsExactly(100.0);
        assertClosedForm(new RealTimeReadings(
                study.current().grid(), study.views().scheduleRisk().run().orElseThrow()));
    }

    /** Unit 1 alone can deliver 120 MW, which is 1.053 deviations above 114 MW: 14.6% of scenarios lack 2.93 MW on average. */
    @Test
    void unservedEnergyCountsInfeasibleScenariosAndPricingThemLeavesTheScheduleAlone() throws IOException {
        desk.document.edit(
                "Lose unit 2", now -> now.withUnit(1, now.grid().units().get(1).withLimits(0, 0)));
        Schedules.flatDay(desk, home, 114, 0);
        RealTimeReadings hard = run();

        assertThat(hard.run().unservedMwh().value()).isCloseTo(24 * 0.429, within(0.6));
        assertThat(hard.counts().infeasibleShare()).isCloseTo(0.146, within(0.006));
        assertThat(hard.bands(hard.places().get(0)).subtitle()).contains("that are infeasible");
        assertThat(model.headline().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.wantsLostLoadPrice()).isTrue();

        model.priceLostLoad();
        desk.settle();

        RealTimeReadings priced = model.readings().get().orElseThrow();
        assertThat(priced.counts().infeasible()).isZero();
        assertThat(priced.run().meanSpread().value()).isCloseTo(0.146 * (10_000 - 14.8), within(60.0));
        assertThat(new SharedSchedule(desk.workspace).isStale()).isFalse();
    }

    /** The load's deviation is 10 MW, and the wind's 10 MW until it is set to 0. */
    @Test
    void anotherVolatilityOfWindMakesItStaleAndStaysSoWhenSaved() throws IOException {
        Schedules.flatDay(desk, home, 200, 50);
        assertThat(run().run().hours().get(5).system().q95())
                .isCloseTo(58.4 + 1.645 * 0.44 * Math.sqrt(200), within(1.0));

        model.setSigma(List.of(0), 0);

        assertThat(model.stale().get()).isTrue();
        assertThat(new ScheduleRiskModel(desk.reopened(home).workspace).stale().get())
                .isTrue();
        assertThat(ScheduleRiskReport.of(desk.session.work().snapshot())
                        .orElseThrow()
                        .parts()
                        .get(0)
                        .toString())
                .contains("Stale");
        assertThat(run().run().hours().get(5).system().q95()).isCloseTo(58.4 + 1.645 * 0.44 * 10, within(0.7));
        assertThat(model.stale().get()).isFalse();
        model.open(5);
        assertThat(desk.shown().title()).startsWith("Scheduled");
        assertThat(model.stale().get()).isFalse();
    }

    /** After the loss of 2-10 the rated line carries all the load, 70 MW too many on average. */
    @Test
    void theTopLineNamesOverloads() throws IOException {
        desk.overloadSeventyMw();
        Schedules.flatDay(desk, home, 150, 0);
        run();

        assertThat(model.headline().text())
                .containsPattern("overloaded in 100% of scenarios \\((69.9|70|70.1) MW on average");
    }

    /** At 150 MW the deviation is 7.5 MW, whatever the correlation. 100 MW from bus 1 to bus 2 pay 2,240 $/h. */
    private static void assertClosedForm(RealTimeReadings it) {
        assertThat(it.places())
                .extracting(RealTimeReadings.Place::name)
                .containsExactly(RealTimeReadings.SYSTEM, "West", "Bus 1", "Bus 2", "Bus 10");
        assertThat(RealTimeTables.hours(it, it.places().get(4))).hasSize(24).allSatisfy(row -> {
            assertThat(row.band().dayAhead()).isCloseTo(58.4, within(1e-4));
            assertThat(row.band().q95()).isCloseTo(58.4 + 1.645 * 3.3, within(0.7));
        });
        assertThat(it.places().get(1).band().apply(it.run().hours().get(23)).mean())
                .isCloseTo(24.8, within(0.06));
        assertThat(it.spreads().get(3).spread().deviation()).isCloseTo(3.3, within(0.05));
        assertThat(it.run().paid().get(1).dayAhead()).isCloseTo(24 * 2240, within(0.1));
        assertThat(it.run().paid().get(1).realTime().standardError())
                .isCloseTo(180 * Math.sqrt(24 / 2000.0), within(0.5));
        assertThat(it.unserved()).isEmpty();
    }

    private RealTimeReadings run() {
        model.run();
        desk.settle();
        assertThat(desk.dialogs.errors).isEmpty();
        return model.readings().get().orElseThrow();
    }
}
