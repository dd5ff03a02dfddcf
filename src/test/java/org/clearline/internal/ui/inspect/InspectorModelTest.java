package org.clearline.internal.ui.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.Descriptions;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorModelTest {
    private Desk desk;

    @BeforeEach
    void open(@TempDir Path home) {
        desk = new Desk(home);
    }

    @Test
    void shedLoadIsInTheSummaryAndOnItsBusesPage() {
        desk.shedThirtyMw();
        assertThat(facts()).contains("Load shed 30.0 MW", "Bus 10 30.0 MW");
        assertThat(factsOf(Element.bus(2))).contains("LMP 1,000.00 $/MWh", "Load shed 30.0 MW");
        assertThat(factsOf(Element.bus(0))).noneMatch(fact -> fact.startsWith("Load shed"));
    }

    @Test
    void aLimitHasAPageThatOutlivesItsRule() {
        desk.overloadSeventyMw();
        assertThat(facts())
                .contains(
                        "Overload 70.0 MW",
                        "1-10 for the loss of 2-10 2,000.00 $/MWh",
                        "Contingencies enforced 3 of 3");
        assertThat(factsOf(Element.branch(2))).contains("Overload 70.0 MW", "1-10 for the loss of 2-10 2,000.00 $/MWh");
        assertThat(factsOf(desk.shown().rules().limits().get(0).element()))
                .contains(
                        "Flow after the outage 150.0 MW",
                        "Limit after an outage 80.0 MW",
                        "Branch 3 (1-10) 187.5 %",
                        "Branch 3 (1-10) 100.0 MW");
        desk.use(Rules.NONE);
        assertThat(facts()).isEmpty();
    }

    @Test
    void aDcLineHasAPageAndABusBalancesWithItAndItsWind() {
        desk.openWindAndDcLine();
        assertThat(factsOf(Element.dcLine(0)))
                .contains("Sent from bus 1 50.0 MW", "Received at bus 2 44.0 MW", "Earns 1,320 $/h");
        assertThat(factsOf(Element.bus(0))).contains("Curtailed 30.0 MW", "Wind 50.0 MW", "DC line 1 (1-2) −50.0 MW");
    }

    /** The wind serves 40 of the 100 MW, and the other unit sets the price at 30 $/MWh. */
    @Test
    void aUnitThatFollowsASeriesIsNotCalledOff() {
        Grid grid = Grids.of(
                new double[] {100},
                List.of(),
                List.of(
                        Unit.at(0, 0, 200, Offer.linear(30)),
                        Unit.at(0, 0, 90, Offer.FREE).named("Ridge", "Wind")));
        Configuration own = Configuration.of(grid).withUnit(1, UnitState.OFF);
        desk.open(
                grid,
                new Configuration("", own.loadMw(), own.units(), List.of(new Renewable("Ridge", 0, 40, 0, true))));

        assertThat(desk.shown().standing(1)).isEqualTo("follows its series");
        assertThat(desk.shown().readings().outputMw().toArray()).containsExactly(new double[] {60, 40}, within(1e-6));
        assertThat(desk.shown().readings().revenue().get(1)).isCloseTo(1200, within(1e-4));
        assertThat(factsOf(Element.bus(0)))
                .filteredOn(fact -> fact.endsWith(" 40.0 MW"))
                .hasSize(1);
        MapData map = MapData.of(grid, "").withSolution(desk.shown().solution().orElseThrow());
        assertThat(Descriptions.of(map, new Target.OfBus(0)))
                .contains(": 40.0 MW")
                .doesNotContain("off");
    }

    /** The cheap unit is at the line's far end, so the line binds against its direction, and saves 30 - 10. */
    @Test
    void aShadowPriceIsTheSameInEitherDirection() {
        Grid grid = Grids.of(
                new double[] {100, 0},
                List.of(Branch.line(0, 1, Grids.X, 50)),
                List.of(Unit.at(0, 0, 200, Offer.linear(30)), Unit.at(1, 0, 200, Offer.linear(10))));
        desk.open(grid, Configuration.of(grid));
        assertThat(facts()).contains("Branch 1 (1-2) 20.00 $/MWh");
        assertThat(factsOf(Element.branch(0))).contains("Flow 1 → 2 −50.0 MW", "Shadow price 20.00 $/MWh");
        assertThat(desk.shown().readings().signedShadowPrice().get(0)).isCloseTo(-20, within(1e-6));
    }

    @Test
    void aBranchGivesTheShareThatRiskPutsOnTheMap() {
        desk.workspace.riskBindingShare().set(Optional.of(Values.of(0, 0, 0.25)));
        assertThat(factsOf(Element.branch(2))).contains("Binds in Risk 25.0 %");
    }

    @Test
    void theScorecardLeadsWithWhatDecidesAndWarnsOfTheRest() {
        desk.workspace.settings().set(new ComparisonSettings(0.05, 1, 4, 10));
        desk.results.runner().run();
        desk.settle();
        Page.Scores scores = (Page.Scores) page().items().get(1);
        assertThat(scores.rows().get(0)).extracting(Phrase::text).containsExactly("", "OPF", "ITS", "Certified");
        assertThat(scores.rows())
                .extracting(row -> row.get(0).text())
                .containsSubsequence("Exact", "Worst gap, $/h")
                .doesNotContain("Cost recovery");
        assertThat(List.of(Measure.DUALITY, Measure.RECOVERY, Measure.REVENUE))
                .allMatch(it -> !it.caveat().isEmpty() && it.compareTo(Measure.GAP) > 0);
    }

    @Test
    void theSummaryOfAnInfeasibleMarketGivesTheWholeExplanation() {
        desk.whatIf.switchUnit(1, false);
        desk.settle();

        assertThat(page().items())
                .anyMatch(it ->
                        it instanceof Page.Note note && note.words().text().contains("cannot be served"));
    }

    @Test
    void aWildScoreIsShortInTheInspectorAndWholeInItsTable() {
        Score wild = new Score(ComparedMethod.PAPER, 1, 0, 0, 54_455, 1, 1, 1, 7_811_469_795.0, Values.EMPTY, 0, 0, 0);

        assertThat(Scorecard.cell(Measure.GAP, wild).text()).isEqualTo("7.81e9");
        assertThat(Scorecard.cell(Measure.DISPATCH_ERROR, wild).text()).isEqualTo("54,455");
        assertThat(Measure.GAP.shown(wild)).isEqualTo("7,811,469,795");
    }

    private Page page() {
        return new InspectorModel(desk.workspace, desk.results).page();
    }

    private List<String> factsOf(Element element) {
        desk.workspace.selection().select(element);
        return facts();
    }

    private List<String> facts() {
        return page().items().stream()
                .filter(Page.Fact.class::isInstance)
                .map(Page.Fact.class::cast)
                .map(it -> it.name().text() + " " + it.value() + " " + it.unit())
                .toList();
    }
}
