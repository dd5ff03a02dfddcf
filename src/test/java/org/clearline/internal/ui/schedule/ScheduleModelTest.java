package org.clearline.internal.ui.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.Target;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.SharedData;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.report.StudyReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The {@link Desk}'s triangle over a Friday and a Saturday, with 150 MW from 07:00 to 23:00 and otherwise 60 MW. By hand
 * a high hour costs $3,042 and load pays 58.4 $/MWh; in a low one unit 1 runs alone, for $672 at 12.4 $/MWh.
 */
class ScheduleModelTest {
    @TempDir
    Path home;

    private Desk desk;
    private ScheduleModel model;

    @BeforeEach
    void loadTwoDays() throws IOException {
        desk = new Desk(home);
        model = new ScheduleModel(desk.workspace);
        give(
                "load.csv",
                "time,load_mw\n"
                        + IntStream.range(0, 48)
                                .mapToObj(h -> Profile.label(LocalDate.of(2021, 1, 1)
                                                .atStartOfDay()
                                                .plusHours(h))
                                        + (h % 24 >= 7 && h % 24 <= 22 ? ",150\n" : ",60\n"))
                                .collect(Collectors.joining()));
        model.profiles().choose(Assignment.Role.LOAD);
        model.plan(plan ->
                plan.withPeriod("", 2).withGap(1e-6).withCapacityMargin(0).withWindow(24, 2));
        desk.settle();
    }

    @Test
    void sumsCostPeakAndOffPeakPricesAndRent() {
        ScheduleReadings it = schedule();

        assertThat(model.headline().text()).startsWith("48 hours cost $108,096, with a proved gap of 0.00%");
        assertThat(model.headline().tone()).isEqualTo(Tone.ACCENT);
        ScheduleTables.Means means = ScheduleTables.means(it, PricePlace.SYSTEM);
        assertThat(means.peak()).isCloseTo(58.4, within(1e-4));
        assertThat(means.offPeak()).isCloseTo((58.4 + 12.4) / 2, within(1e-4));
        assertThat(ScheduleTables.means(it, List.of(Hub.even("Units", List.of(0, 1))))
                        .get(1)
                        .peak())
                .isCloseTo((13.6 + 36) / 2, within(1e-4));
        assertThat(ScheduleTables.limits(it)).singleElement().satisfies(row -> {
            assertThat(row.limit().rent()).isCloseTo(32 * 80 * 67.2, within(0.1));
            assertThat(row.highest()).isCloseTo(67.2, within(1e-4));
        });
        assertThat(ScheduleFigures.heatMap(it, PricePlace.SYSTEM)
                        .orElseThrow()
                        .marks()
                        .get(31))
                .satisfies(mark -> {
                    assertThat(mark.target()).isEqualTo(new Target.OfHour(31));
                    assertThat(List.of(mark.x1(), mark.x2(), mark.y1())).containsExactly(0.5, 1.5, 7.0);
                    assertThat(mark.text()).contains("2021-01-02 07:00", "58.40");
                });
    }

    /** One more MW at 06:00 costs 12.4, and lets unit 1 replace one of unit 2 at 07:00: 12.4 + 13.2 - 37 = -11.4. */
    @Test
    void anHourOpensWithTheSchedulesPricesWhichClearingItAloneWouldNotGive() throws IOException {
        limitTheRamp();
        schedule();

        model.open(6);

        assertThat(desk.shown().readings().lmp().toArray())
                .containsExactly(new double[] {-11.4, -11.4, -11.4}, within(1e-4));
        assertThat(desk.shown().title()).isEqualTo("Scheduled 2021-01-01 06:00");
        assertThat(model.stale().getValue()).isFalse();
        desk.document.edit(
                "More load", now -> now.withUnitState(0, UnitState.ON).withLoadLevel(1.5));
        desk.assertPrices(13.6, 13.6, 13.6);
        assertThat(desk.shown().title()).isEqualTo("2021-01-01 06:00 cleared alone");
    }

    /** Alone, the hour's prices would be 12.4 $/MWh. */
    @Test
    void theBaselineAndTheReportOfAnOpenedHourHaveItsScheduledPrices() throws IOException {
        limitTheRamp();
        schedule();
        model.open(6);
        desk.results.baseline().toggle();
        desk.settle();

        for (Desk it : List.of(desk, desk.reopened(home))) {
            assertThat(it.results.against().orElseThrow().readings().lmp().get(0))
                    .isCloseTo(-11.4, within(1e-4));
        }
        List<Report.Section> sections = StudyReport.of(
                        "hour", desk.session.work().snapshot(), Progress.NONE)
                .sections();
        assertThat(sections.get(0).parts().toString()).contains("Scheduled 2021-01-01 06:00", "−11.40");
    }

    @Test
    void anHourOpensOnThePriceOrTheLimitThatWasPointedAt() {
        ScheduleTables.LimitRow limit = ScheduleTables.limits(schedule()).get(0);

        model.open(7);
        assertThat(desk.workspace.selection().element().get()).contains(Element.bus(2));
        model.open(7, new PricePlace("Units", Optional.of(Hub.even("Units", List.of(0, 1)))));
        assertThat(desk.workspace.selection().element().get()).contains(Element.bus(1));
        model.open(limit.hour(), limit.branch());
        assertThat(desk.workspace.selection().element().get()).contains(Element.branch(2));
        assertThat(limit.name()).isEqualTo("Branch 3 (1-10)");
    }

    @Test
    void exportsEachPlacesPriceInEachHourAndReportsItsAssumptions() throws IOException {
        schedule();
        assertThat(ScheduleReport.of(desk.session.work().snapshot())
                        .orElseThrow()
                        .parts()
                        .toString())
                .contains("from load", "keeps 24 hours, looks 2 hours further");
        desk.whatIf.setRating(2, 90);
        Path file = home.resolve("lmp.csv");

        model.hourlyPrices().orElseThrow().writer().accept(file);

        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(49);
        assertThat(lines.get(0)).endsWith("Bus 1,Bus 2,Bus 10,Shed (MW),Overload (MW),Curtailed (MW),Stale");
        assertThat(Stream.of(lines.get(8).split(",", -1))
                        .skip(1)
                        .limit(4)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {58.4, 13.6, 36, 58.4}, within(1e-4));
    }

    @Test
    void shedLoadShowsWhereverPricesDo() {
        desk.document.edit(
                "Lose unit 2", now -> now.withUnit(1, now.grid().units().get(1).withLimits(0, 0)));
        desk.whatIf.setLostLoadPrice(OptionalDouble.of(1000));

        ScheduleReadings it = schedule();

        assertThat(model.headline().tone()).isEqualTo(Tone.DANGER);
        assertThat(List.of(
                        model.headline().text(),
                        ScheduleFigures.generation(it).orElseThrow().subtitle(),
                        ScheduleFigures.heatMap(it, PricePlace.SYSTEM)
                                .orElseThrow()
                                .subtitle(),
                        ScheduleFigures.duration(it, PricePlace.SYSTEM)
                                .orElseThrow()
                                .subtitle()))
                .allMatch(text -> text.contains("960 MWh shed in 32 hours") && text.contains("roved gap"));
        assertThat(ScheduleTables.HOURS.stream()
                        .map(column -> column.shown(ScheduleTables.hours(it).get(7))))
                .startsWith("2021-01-01 07:00", "1,000.00", "30.0");
        assertThat(ScheduleTables.means(it, PricePlace.SYSTEM).shedHours()).isEqualTo(32);
    }

    @Test
    void anInfeasibleDayReplacesTheLastScheduleWithItsHourAndNoDialog() {
        schedule();
        desk.document.edit(
                "Lose unit 2", now -> now.withUnit(1, now.grid().units().get(1).withLimits(0, 0)));
        assertThat(model.stale().getValue()).isTrue();

        model.schedule();
        desk.settle();

        assertThat(model.headline().text()).contains("2021-01-01 07:00");
        assertThat(model.headline().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.readings().get()).isEmpty();
        assertThat(desk.dialogs.errors).isEmpty();
        assertThat(new ScheduleModel(reopened().workspace).headline()).isEqualTo(model.headline());
    }

    @Test
    void aCancelledRunKeepsItsDaysAndResumes() {
        model.kept().addListener((property, was, is) -> {
            if (was.run().isEmpty()) {
                model.job().cancel();
            }
        });
        SolvedWindow first = schedule().schedule().windows().get(0);
        assertThat(model.headline().text()).startsWith("24 of 48 hours");
        assertThat(model.resumes()).isTrue();

        assertThat(schedule().schedule().windows()).hasSize(2).first().isSameAs(first);
        assertThat(model.resumes()).isFalse();
    }

    @Test
    void ranksTheHighHoursBeforeTheLow() {
        schedule();

        model.rank();

        RankedConfiguration first =
                desk.document.ranking().get().configurations().get(0);
        assertThat(first.hours()).isEqualTo(32);
        assertThat(first.freeUnits()).containsExactly(0, 1);
        assertThat(desk.document.configurationName()).isEqualTo("Configuration 1");
        desk.assertPrices(13.6, 36, 58.4);
    }

    @Test
    void aSavedStudyKeepsTheScheduleItsInputsAndItsOpenHourWithoutTheFiles() throws IOException {
        limitTheRamp();
        give("storage.csv", "bus,mw,mwh,efficiency,initial_mwh\n1,5,20,0.8,10\n");
        model.chooseStores();
        schedule();
        model.open(6);
        Values prices = desk.shown().readings().lmp();
        for (String file : List.of("load.csv", "units.csv", "storage.csv")) {
            Files.delete(home.resolve(file));
        }

        Desk later = reopened();

        assertThat(later.shown().title()).startsWith("Scheduled");
        assertThat(later.shown().readings().lmp()).isEqualTo(prices);
        ScheduleModel again = new ScheduleModel(later.workspace);
        later.settle();
        assertThat(again.headline()).isEqualTo(model.headline());
        assertThat(again.stale().getValue()).isFalse();
        assertThat(again.kept().get().withRun(Optional.empty()))
                .isEqualTo(model.kept().get().withRun(Optional.empty()));
        assertThat(again.days().getValue()).containsExactly("2021-01-01", "2021-01-02");
        assertThat(later.document.dirty().get()).isFalse();
    }

    @Test
    void staysStaleWhenSavedAndInTheReport() {
        schedule();
        model.plan(plan -> plan.withPeriod("2021-01-02", 1));

        assertThat(new ScheduleModel(reopened().workspace).stale().getValue()).isTrue();
        assertThat(ScheduleReport.of(desk.session.work().snapshot())
                        .orElseThrow()
                        .parts())
                .filteredOn(Report.Picture.class::isInstance)
                .hasSize(4)
                .allMatch(part -> ((Report.Picture) part).description().endsWith("(stale)"));
        assertThat(schedule().clock().days()).containsExactly("2021-01-02");
    }

    @Test
    void refusesABadSettingAndKeepsThePlan() {
        SavedSchedule before = model.kept().get();

        assertThatThrownBy(() -> model.plan(plan -> plan.withGap(1))).hasMessageContaining("100%");
        assertThatThrownBy(() -> model.plan(plan -> plan.withWindow(0, 12))).isInstanceOf(InputException.class);
        assertThat(model.kept().get()).isEqualTo(before);
    }

    @Test
    void anRtsFolderOpensWithAllThatItBringsAndSavesItsSeries() {
        desk.session.open(SharedData.file("schedules/RTS_Data").toString());
        desk.dialogs.answers.add("Don't save");
        desk.settle();
        assertThat(desk.session.work().positions().get()).hasSize(73);
        assertThat(Names.unit(desk.document.grid(), 2)).isEqualTo("Unit 3 (101_STEAM_3, Coal)");
        model.plan(plan -> plan.withPeriod("2020-07-05", 1).withWindow(24, 0).withGap(0.05));

        ScheduleReadings it = schedule();

        for (int hour = 0; hour < 24; hour++) {
            int at = hour;
            assertThat(it.supply().byFuelMw().values().stream()
                                    .mapToDouble(mw -> mw.get(at))
                                    .sum()
                            + it.supply().dischargeMw().get(at)
                            - it.supply().chargingMw().get(at))
                    .isCloseTo(it.supply().loadMw().get(at), within(1e-3));
            model.open(hour);
            assertThat(desk.shown().title()).startsWith("Scheduled");
            assertThat(desk.shown().readings().lmp().toArray())
                    .containsExactly(it.schedule().hours().get(hour).lmp().toArray(), within(1e-5));
        }
        assertThat(model.stale().getValue()).isFalse();
        assertThat(desk.document.inputs().get().rules().find(Reserves.class)).isPresent();
        model.rank();
        assertThat(desk.document.inputs().get().rules()).isEqualTo(Rules.NONE);
        assertThat(desk.document.rankingStale().get()).isFalse();
        Outlook read = model.kept().get().series().orElseThrow().content().outlook();
        Outlook kept = ScheduleWork.of(reopened().workspace)
                .kept()
                .get()
                .series()
                .orElseThrow()
                .content()
                .outlook();
        assertThat(kept.configuration(8783)).isEqualTo(read.configuration(8783));
        assertThat(kept.reserves(5000)).isPresent().isEqualTo(read.reserves(5000));
    }

    @Test
    void namesInATableOfUnitsBecomeTheCasesAndCanBeUndone() throws IOException {
        Document document = desk.workspace.document();
        Grid before = document.grid();
        limitTheRamp();
        assertThat(document.grid()).isSameAs(before);
        give("named.csv", "unit,name,fuel\n2,Harbour,Oil\n");
        model.chooseUnits();
        desk.settle();
        assertThat(Names.unit(document.grid(), 1)).isEqualTo("Unit 2 (Harbour, Oil)");
        document.undo();
        assertThat(document.grid()).isEqualTo(before);
    }

    private void limitTheRamp() throws IOException {
        give("units.csv", "unit,ramp_mw_h,start_mw\n1,20,60\n");
        model.chooseUnits();
        desk.settle();
    }

    private void give(String name, String text) throws IOException {
        desk.dialogs.files.add(Files.writeString(home.resolve(name), text));
    }

    private ScheduleReadings schedule() {
        desk.settle();
        model.schedule();
        desk.settle();
        assertThat(desk.dialogs.errors).isEmpty();
        return model.readings()
                .get()
                .orElseThrow(() -> new AssertionError(model.headline().text()));
    }

    private Desk reopened() {
        Path file = home.resolve("kept.clearline");
        StudyFile.save(file, desk.session.work().snapshot());
        Desk later = new Desk(home);
        later.session.open(file.toString());
        later.settle();
        assertThat(later.dialogs.errors).isEmpty();
        return later;
    }
}
