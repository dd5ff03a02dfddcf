package org.clearline.internal.ui.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.Mark;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.map.Focus;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketModelTest {
    private Desk desk;
    private MarketModel model;

    @BeforeEach
    void open(@TempDir Path home) {
        desk = new Desk(home);
        model = new MarketModel(desk.results);
    }

    @Test
    void shedLoadIsNeverUnderAGreenBadge() {
        assertThat(model.status().orElseThrow().tone()).isEqualTo(Tone.GOOD);
        assertThat(model.verdict().text())
                .isEqualTo("Nominal load: 1 limit binds, and LMPs run from 13.60 to 58.40 $/MWh.");

        desk.shedThirtyMw();
        assertThat(model.status().orElseThrow())
                .extracting(Phrase::text, Phrase::tone)
                .containsExactly("Optimal, 30 MW shed", Tone.DANGER);
        assertThat(model.verdict().text()).contains("30 MW shed");
        assertThat(model.prices().orElseThrow().subtitle()).isEqualTo("30 MW shed");
    }

    @Test
    void curtailmentIsNamedAndTheTotalsIncludeWindSolarAndDcLines() {
        desk.openWindAndDcLine();
        assertThat(model.status().orElseThrow().text()).isEqualTo("Optimal, 30 MW curtailed");
        assertThat(model.settlement())
                .startsWith("Loads pay 3,000 $/h: units 1,080, wind, solar and storage 600, DC lines 1,320.");
    }

    @Test
    void anInfeasibleMarketHasAVerdictAndNoPrices() {
        desk.whatIf.switchUnit(1, false);
        desk.settle();
        assertThat(model.status().orElseThrow().text()).isEqualTo("Infeasible");
        assertThat(model.verdict().text()).startsWith("No dispatch exists");
        assertThat(model.prices()).isEmpty();
        assertThat(model.mapData().diagnosis()).isPresent();
    }

    @Test
    void tooMuchOutputIsNotMetWithAdviceToAddMore() {
        desk.document.edit("Pin", now -> now.withUnitState(1, new UnitState.Pinned(190)));
        desk.settle();
        assertThat(model.verdict().text()).contains("No dispatch exists", "fewer running or pinned units");
    }

    @Test
    void everyFigureOfAStaleComparisonSaysSo() {
        desk.workspace.settings().set(new ComparisonSettings(0.05, 1, 4, 10));
        desk.results.runner().run();
        desk.settle();
        assertThat(model.verdict().text()).startsWith("ITS, unchecked");
        assertThat(titles()).noneMatch(title -> title.contains("stale"));

        desk.workspace.settings().set(ComparisonSettings.DEFAULT);
        assertThat(titles()).allMatch(title -> title.endsWith("(stale)"));
    }

    private List<String> titles() {
        return List.of(
                model.mapData().caption(),
                model.prices().orElseThrow().title(),
                model.mismatch(MismatchCdf.Quantity.LMP).orElseThrow().title(),
                model.training().orElseThrow().title());
    }

    @Test
    void anOverloadAfterAnOutageShowsWithItsPricesAndItsRent() {
        desk.overloadSeventyMw();
        assertThat(model.status().orElseThrow())
                .extracting(Phrase::text, Phrase::tone)
                .containsExactly("Optimal, 70 MW overload", Tone.DANGER);
        assertThat(model.prices().orElseThrow().subtitle()).isEqualTo("70 MW overload");
        assertThat(model.settlement())
                .startsWith("Loads pay 302,400 $/h: units 2,400, rent 160,000, rent on overloads 140,000.");
    }

    @Test
    void aSelectedLimitPutsTheFlowsAfterItsOutageOnTheMap() {
        desk.overloadSeventyMw();
        Focus focus = model.mapData(
                        Optional.of(desk.shown().rules().limits().get(0).element()))
                .focus()
                .orElseThrow();
        assertThat(focus.heading()).isEqualTo("Flows after the loss of 2-10");
        assertThat(focus.after().orElseThrow().flowMw().toArray())
                .containsExactly(new double[] {0, 0, 150}, within(1e-6));
        assertThat(model.mapData(Optional.of(Element.branch(2))).focus()).isEmpty();
    }

    @Test
    void anInsecureMarketSuggestsAnOverloadPrice() {
        desk.use(Rules.NONE.with(Contingencies.N_MINUS_ONE));
        assertThat(model.suggestedOverloadPrice()).hasValue(2000);
    }

    @Test
    void theSettlementBalancesUnderEveryRuleAtOnce() {
        desk.use(Rules.NONE
                .with(Contingencies.N_MINUS_ONE)
                .withOverloadsAt(300)
                .with(Losses.NOMINAL)
                .with(new Interfaces(List.of(new Interfaces.Interface("West", List.of(-1, -3), -100, 100))))
                .with(new Reserves(
                        List.of(new Reserves.Zone("All", 30, List.of(0, 1))),
                        List.of(new Reserves.Bid(0, 2, 10), new Reserves.Bid(1, 5, 50)))));
        assertThat(desk.shown().readings().accounts().remainder()).isCloseTo(0, within(1e-4));
        assertThat(model.settlement())
                .contains("reserve 150", "rent on overloads", "loss surplus")
                .doesNotContain("others");
        Chart waterfall = BarCharts.priceParts(desk.shown().solution().orElseThrow(), 0);
        assertThat(waterfall.marks())
                .extracting(Mark::text)
                .anyMatch(text -> text.startsWith("Interface West"))
                .anyMatch(text -> text.startsWith("1-10 for the loss of 2-10"));
        assertThat(waterfall.marks().get(waterfall.marks().size() - 1).x2())
                .isCloseTo(desk.shown().readings().lmp().get(0), within(1e-6));
    }
}
