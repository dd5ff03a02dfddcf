package org.clearline.internal.ui.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.whatif.InputEdits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With L MW of load on the triangle, the price at the load is 0.44 L − 7.6 $/MWh. */
class CasesModelTest {
    @TempDir
    Path home;

    private Desk desk;
    private CasesModel model;

    @BeforeEach
    void keepTwo() {
        desk = new Desk(home);
        model = new CasesModel(desk.workspace);
        model.keep();
        model.rename("Base");
        desk.document.edit("Load", now -> InputEdits.busLoad(now, 2, 160));
        model.keep();
        desk.settle();
    }

    @Test
    void casesStandSideBySide() {
        CaseComparison all = model.comparison().get();
        assertThat(all.costs().cases()).containsExactly("Base", "Case 1");
        assertThat(figures(all.costs(), "Offer cost")).containsExactly(new double[] {3042, 3648}, within(1e-6));
        assertThat(figures(all.prices(), "Bus 10")).containsExactly(new double[] {58.4, 62.8}, within(1e-6));
        assertThat(all.limits().lines().get(0).values().toArray())
                .containsExactly(new double[] {67.2, 74.4}, within(1e-6));
        assertThat(all.costs().columns(true).get(3).shown(all.costs().lines().get(0)))
                .isEqualTo("+606");
    }

    @Test
    void whatLoadsPayIsAllAccountedFor() {
        desk.openWindAndDcLine();
        model.keep();
        desk.settle();
        SideBySide costs = model.comparison().get().costs();
        assertThat(Stream.of("Loads pay", "Units receive", "Wind", "DC lines")
                        .mapToDouble(row -> figures(costs, row)[0])
                        .toArray())
                .containsExactly(new double[] {3000, 1080, 600, 1320}, within(1e-4));
    }

    @Test
    void whatGivesWayOrFailsHeadsItsColumn() {
        desk.whatIf.switchUnit(1, false);
        model.keep();
        desk.whatIf.setLostLoadPrice(OptionalDouble.of(1000));
        desk.settle();
        SideBySide prices = model.comparison().get().prices();
        assertThat(prices.cases()).endsWith("Case 2 (infeasible)", "Present inputs (40 MW shed)");
        assertThat(figures(prices, "Bus 10")[2]).isNaN();
    }

    @Test
    void usingUpdatingAndRemovingAreUndone() {
        assertThatThrownBy(() -> model.rename("Base")).hasMessageContaining("taken");
        model.choose("Base");
        model.use();
        desk.assertPrices(13.6, 36, 58.4);
        model.choose("Case 1");
        model.update();
        model.remove();
        desk.document.undo();
        desk.document.undo();
        desk.settle();
        assertThat(figures(model.comparison().get().prices(), "Bus 10"))
                .containsExactly(new double[] {58.4, 62.8}, within(1e-6));
    }

    @Test
    void riskIsComparedSavedAndGoesStale() {
        model.compareRisk();
        desk.settle();
        SideBySide risk = model.comparison().get().risk();
        assertThat(figures(risk, "Bus 10: mean")).containsExactly(new double[] {58.4, 62.8}, within(0.15));
        assertThat(figures(risk, "Bus 10: 95%"))
                .containsExactly(new double[] {58.4 + 1.645 * 0.44 * 7.5, 62.8 + 1.645 * 0.44 * 8}, within(0.3));

        Desk later = desk.reopened(home);
        CasesModel reopened = new CasesModel(later.workspace);
        later.settle();
        assertThat(reopened.comparison().get().risk()).isEqualTo(risk);
        assertThat(reopened.riskStale().get()).isFalse();
        assertThat(later.document.dirty().get()).isFalse();
        later.workspace.settings().set(new ComparisonSettings(0.1, 1, 200, 500));
        assertThat(reopened.riskStale().get()).isTrue();

        reopened.choose("Base");
        later.whatIf.setRating(2, 90);
        reopened.update();
        later.settle();
        assertThat(reopened.comparison().get().risk().cases()).containsExactly("Base (not run)", "Case 1");
    }

    private static double[] figures(SideBySide table, String name) {
        return table.lines().stream()
                .filter(line -> line.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .values()
                .toArray();
    }
}
