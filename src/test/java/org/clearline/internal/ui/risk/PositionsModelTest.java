package org.clearline.internal.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.plot.Target;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.table.Column;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * On the triangle the price at bus 10 less that at bus 1 is 44.8 $/MWh, and rises by 0.48 with each MW of load, whose
 * deviation is 7.5 MW. So 10 MW from 1 to 10 pay a Gaussian 448 $/h with a deviation of 36.
 */
class PositionsModelTest {
    private static final Hub WEST = Hub.even("West", List.of(0, 1));

    @TempDir
    Path home;

    private Desk desk;
    private PositionsModel model;
    private RiskModel risk;

    @BeforeEach
    void open() {
        desk = new Desk(home);
        model = new PositionsModel(desk.workspace);
        risk = new RiskModel(desk.workspace);
        risk.setScenarios(40_000);
    }

    @Test
    void valuesATableWithItsErrorsAndNamesTheLimitBehindTheTail() throws IOException {
        load("Long,1,10,10,obligation\nBack,10,1,10,option\n");
        List<PositionRow> rows = valued();

        assertThat(rows).extracting(PositionRow::name).containsExactly("Portfolio", "Long", "Back");
        assertThat(cell(rows.get(0), "Mean ($/h)")).isCloseTo(448, within(0.7));
        assertThat(cell(rows.get(0), "Mean standard error")).isCloseTo(36 / 200.0, within(0.005));
        assertThat(cell(rows.get(1), "5% ($/h)")).isCloseTo(448 - 1.645 * 36, within(1.5));
        assertThat(cell(rows.get(1), "Shortfall 5% ($/h)")).isCloseTo(448 - 2.063 * 36, within(1.5));
        assertThat(cell(rows.get(2), "Mean ($/h)")).isCloseTo(0, within(1e-6));
        assertThat(rows.get(0).tail().orElseThrow().marks()).singleElement().satisfies(mark -> {
            assertThat(mark.target()).isEqualTo(new Target.OfBranch(2));
            assertThat(mark.x2()).isCloseTo(2.063 * 36, within(2.0));
        });
    }

    @Test
    void aChangedPositionHasNoFiguresUntilItIsRunAndARenamedOneKeepsThem() throws IOException {
        load("A,1,10,10,obligation\nB,1,2,10,obligation\n");
        valued();

        model.choose("A");
        model.rename("First");
        assertThat(rows(desk, risk)).allMatch(row -> row.payoff().isPresent());
        model.setMw(20);

        assertThat(rows(desk, risk)).map(row -> row.payoff().isPresent()).containsExactly(false, false, true);
        assertThat(risk.stale().get()).isFalse();
        assertThat(RiskReport.of(desk.session.work().snapshot()).orElseThrow().parts().stream()
                        .filter(Report.Text.class::isInstance))
                .anyMatch(text -> text.toString().contains("positions have changed"));
        desk.document.undo();
        assertThat(rows(desk, risk)).allMatch(row -> row.payoff().isPresent());
    }

    @Test
    void aPositionFollowsItsHubAndComesBackWithItsFigures() {
        desk.document.editNamed("Add", now -> now.withHubs(List.of(WEST)));
        model.add();
        model.setEnd(false, "10");
        model.setEnd(true, "west");
        valued();
        desk.document.editNamed("Rename", now -> now.withHubs(List.of(WEST.named("Coast"))));
        risk.chooseBus(false, 1);
        desk.settle();

        Desk later = desk.reopened(home);
        RiskModel again = new RiskModel(later.workspace);
        later.settle();

        PositionRow row = rows(later, again).get(1);
        assertThat(row.position().orElseThrow().source().name()).isEqualTo("Coast");
        assertThat(cell(row, "Mean ($/h)")).isCloseTo(100 * (58.4 - 24.8), within(6.0));
        assertThat(later.document.dirty().get()).isFalse();
    }

    @Test
    void badInputChangesNothing() throws IOException {
        load("A,1,10,10,obligation\nB,1,2,10,obligation\n");
        Portfolio held = desk.document.named().get().portfolio();
        model.choose("A");

        assertThatThrownBy(() -> model.setEnd(true, "7")).hasMessageContaining("neither the number of a bus");
        assertThatThrownBy(() -> model.rename("b")).hasMessageContaining("Two positions are named");
        load("C,1,99,10,option\n");

        assertThat(desk.dialogs.errors).singleElement().asString().contains("line 2", "99");
        assertThat(desk.document.named().get().portfolio()).isEqualTo(held);
    }

    /** Without unit 2 the line lets 120 MW through, which is the median load at 80%. */
    @Test
    void infeasibleScenariosStandBesideEveryFigureUntilLostLoadIsPriced() throws IOException {
        load("A,1,10,10,obligation\n");
        desk.whatIf.switchUnit(1, false);
        desk.whatIf.dragLoadLevel(0.8);
        risk.setScenarios(4000);
        PositionRow row = valued().get(0);
        PriceRisk prices = risk.prices().get().orElseThrow();

        assertThat(cell(row, "Infeasible share")).isCloseTo(0.5, within(0.03));
        assertThat(List.of(
                        prices.bands(),
                        prices.bindingFrequency(),
                        prices.spikes(20),
                        risk.spread().get().orElseThrow().chart(),
                        row.distribution().orElseThrow(),
                        row.tail().orElseThrow()))
                .allMatch(chart -> chart.subtitle().matches("Without the [45][\\d.]+% that are infeasible.*"));
        assertThat(risk.wantsLostLoadPrice()).isTrue();

        risk.priceLostLoad();
        desk.settle();

        assertThat(risk.summary()).contains("none infeasible", "Load is shed");
        assertThat(risk.wantsLostLoadPrice()).isFalse();
    }

    /** 50 MW of wind at the load, with a deviation of 10 MW, make that of the net load 12.5 MW. */
    @Test
    void windOfItsOwnVolatilityWidensThePrices() {
        WeatherEdits weather = new WeatherEdits(desk.document);
        desk.whatIf.dragLoadLevel(4 / 3.0);
        desk.workspace.settings().set(new ComparisonSettings(0.0375, 1, 200, 500));
        weather.add(Assignment.Role.WIND);
        weather.setBus(List.of(0), 10);
        weather.setMw(List.of(0), 50);
        valued();
        assertThat(risk.prices().get().orElseThrow().p95().get(2)).isCloseTo(58.4 + 1.645 * 0.44 * 12.5, within(0.25));

        weather.setSigma(List.of(0), 0);

        assertThat(risk.stale().get()).isTrue();
        valued();
        assertThat(risk.prices().get().orElseThrow().deviation().get(2)).isCloseTo(0.44 * 7.5, within(0.06));
        assertThatThrownBy(() -> weather.setMw(List.of(0), -1)).isInstanceOf(InputException.class);
    }

    /** A hundredth of a MW pays 0.448 $/h. */
    @Test
    void aSmallPayoffIsNotRoundedToNothing() throws IOException {
        load("Small,1,10,0.01,obligation\n");
        PositionRow row = valued().get(1);

        assertThat(PositionTables.columns(false))
                .filteredOn(it -> it.title().equals("Mean ($/h)"))
                .extracting(it -> it.shown(row))
                .containsExactly("0.45");
        assertThat(row.distribution().orElseThrow().subtitle()).contains("average 0.37 ±");
    }

    private void load(String rows) throws IOException {
        desk.dialogs.files.add(Files.writeString(home.resolve("positions.csv"), "name,source,sink,mw,kind\n" + rows));
        model.load();
        desk.settle();
    }

    private List<PositionRow> valued() {
        risk.run();
        desk.settle();
        return rows(desk, risk);
    }

    private static List<PositionRow> rows(Desk on, RiskModel run) {
        return PositionRow.of(
                on.document.named().get().portfolio(), run.prices().get().map(PriceRisk::valuation));
    }

    private static double cell(PositionRow row, String heading) {
        return PositionTables.columns(false).stream()
                .map(Column::inFiles)
                .filter(it -> it.title().equals(heading))
                .mapToDouble(it -> ((Column.Numeric<PositionRow>) it).value().applyAsDouble(row))
                .findFirst()
                .orElseThrow();
    }
}
