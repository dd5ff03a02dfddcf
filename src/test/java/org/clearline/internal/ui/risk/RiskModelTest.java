package org.clearline.internal.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.HeldWork;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.ScriptedDialogs;
import org.clearline.internal.ui.model.Workspace;
import org.junit.jupiter.api.Test;

/**
 * At a volatility of 5%, the line binds once the load is one deviation high, and two deviations cannot be served.
 *
 * <pre>
 *  10 $/MWh (1)---- 105 MW ----(2) 30 $/MWh, up to 5 MW
 *                               | 100 MW
 * </pre>
 */
class RiskModelTest {
    private static final double BEYOND_TWO_DEVIATIONS = 0.02275;
    /** The mean excess of a standard normal variable over 0, 1 and 2. */
    private static final double EXCESS_OVER_ZERO = 0.39894;

    private static final double EXCESS_OVER_ONE = 0.08332;
    private static final double EXCESS_OVER_TWO = 0.00849;
    private static final double BINDING_SHARE = (0.97725 - 0.84134) / 0.97725;
    private static final Grid GRID = Grids.of(
            new double[] {0, 100},
            List.of(Branch.line(0, 1, Grids.X, 105)),
            List.of(
                    Unit.at(0, 0, 200, new Offer.Quadratic(0, 10, 0)),
                    Unit.at(1, 0, 5, new Offer.Quadratic(0, 30, 0))));

    private final HeldWork background = new HeldWork();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workspace workspace =
            Workspace.on(Inputs.of(GRID, Configuration.of(GRID)), dialogs, background, Runnable::run);
    private final RiskModel model = new RiskModel(workspace);

    private PriceRisk run(int scenarios) {
        model.setScenarios(scenarios);
        model.run();
        background.finishAll();
        assertThat(dialogs.faults).isEmpty();
        return model.prices().get().orElseThrow();
    }

    @Test
    void theFiguresAreThoseOfTheNormalDistribution() {
        model.chooseBus(true, 1);
        model.chooseBus(false, 0);
        PriceRisk risk = run(40_000);
        assertThat(risk.summary().counts().scenarios()).isEqualTo(40_000);
        assertThat(risk.summary().counts().infeasible() / 40_000.0).isCloseTo(BEYOND_TWO_DEVIATIONS, within(0.003));
        assertThat(risk.bindingShares().byBranch().get(0)).isCloseTo(BINDING_SHARE, within(0.006));
        assertThat(risk.spikeShare(20).toArray())
                .containsExactly(0, risk.bindingShares().byBranch().get(0));
        assertThat(risk.median().get(1)).isCloseTo(10, within(0.001));
        assertThat(risk.p95().get(1)).isCloseTo(30, within(0.1));
        assertThat(model.spread().get().orElseThrow().difference().mean()).isCloseTo(20 * BINDING_SHARE, within(0.12));
        assertThat(model.summary()).startsWith("40,000 scenarios at σ = 5%").contains("infeasible (2.");
    }

    @Test
    void otherBusesAreFollowedOverTheSameScenarios() {
        PriceRisk risk = run(2000);
        model.chooseBus(true, 0);
        model.chooseBus(false, 1);
        background.finishAll();
        assertThat(model.prices().get()).containsSame(risk);
        assertThat(model.spread().get().orElseThrow().difference().mean())
                .isCloseTo(-20 * risk.bindingShares().byBranch().get(0), within(1e-6));
    }

    @Test
    void aCancelledRunKeepsWhatItHadClearedAndSaysSo() {
        model.prices().addListener((property, before, now) -> model.cancel());
        PriceRisk risk = run(1_000_000);
        assertThat(risk.summary().counts().scenarios()).isBetween(1L, 1000L);
        assertThat(model.summary()).contains(" of 1,000,000 scenarios");
        assertThat(model.running().get()).isFalse();
    }

    @Test
    void resultsGoStaleWithTheInputsAndLeaveTheMapMeanwhile() {
        PriceRisk risk = run(100);
        workspace.document().edit("load", inputs -> inputs.withLoadLevel(0.9));
        assertThat(model.stale().get()).isTrue();
        assertThat(workspace.riskBindingShare().get()).isEmpty();
        workspace.document().undo();
        assertThat(model.stale().get()).isFalse();
        assertThat(workspace.riskBindingShare().get())
                .contains(risk.bindingShares().byBranch());
        workspace.settings().set(new ComparisonSettings(0.1, 1, 200, 500));
        assertThat(model.stale().get()).isTrue();
    }

    @Test
    void anotherCaseDropsTheResults() {
        run(100);
        Inputs other = Inputs.of(Grids.triangle(80), Configuration.of(Grids.triangle(80)));
        workspace.document().open(other, other, KeptRanking.of(List.of(), other), List.of());
        assertThat(model.prices().get()).isEmpty();
        assertThat(model.pair().get()).isEmpty();
    }

    @Test
    void aMarketThatIsNeverFeasibleIsCountedAndNotPriced() {
        workspace.document().edit("load", inputs -> inputs.withLoadLevel(2));
        assertThat(run(100).median().get(0)).isNaN();
        assertThat(model.summary()).contains("100 infeasible (100%)");
    }

    @Test
    void badNumbersAreRefused() {
        assertThatThrownBy(() -> model.setScenarios(1_000_001)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> model.setScenarios(2.5)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> model.busNumbered(3)).hasMessage("This case has no bus 3.");
    }

    @Test
    void shedLoadIsReportedAsOftenAsTheLoadIsTwoDeviationsHigh() {
        workspace.document().edit("shed", inputs -> inputs.withRules(Rules.NONE.withLostLoadAt(1000)));
        PriceRisk risk = run(40_000);
        assertThat(risk.relief().places()).singleElement().satisfies(place -> {
            assertThat(place.element()).isEqualTo(Element.bus(1));
            assertThat(place.amount().share()).isCloseTo(BEYOND_TWO_DEVIATIONS, within(0.003));
            assertThat(place.amount().meanMw()).isCloseTo(5 * EXCESS_OVER_TWO, within(0.006));
        });
        assertThat(model.summary()).contains("none infeasible. Load is shed in 2.");
        assertThat(model.tone()).isEqualTo(Tone.DANGER);

        workspace.document().edit("load", inputs -> inputs.withLoadLevel(0.5));
        run(1000);
        assertThat(model.summary()).doesNotContain("shed");
    }

    /** Wind of 100 MW at the load is too much whenever the load is below its mean. */
    @Test
    void curtailmentIsReportedToo() {
        Configuration own = Configuration.of(GRID);
        workspace
                .document()
                .choose(new Configuration(
                        "Windy", own.loadMw(), own.units(), List.of(new Renewable("Wind", 1, 100, 0, true))));
        ReliefTally.Amount curtailed = run(10_000).relief().tally().at(ReliefTally.Kind.CURTAILED, 1);
        assertThat(curtailed.share()).isCloseTo(0.5, within(0.02));
        assertThat(curtailed.meanMw()).isCloseTo(5 * EXCESS_OVER_ZERO, within(0.1));
        assertThat(model.summary()).contains("Wind or sun is curtailed");
    }

    /** At 7 $/MWh each, two overloads are cheaper than the second unit. The interface, one deviation tighter than the line, gives way first. */
    @Test
    void overloadsAndBindingAreCountedForEachLimit() {
        Interfaces tie = new Interfaces(List.of(new Interfaces.Interface("Tie", List.of(1), -100, 100)));
        workspace
                .document()
                .edit(
                        "rules",
                        inputs -> inputs.withRules(Rules.NONE.withOverloadsAt(7).with(tie)));
        PriceRisk risk = run(40_000);
        assertThat(risk.relief().places())
                .extracting(ReliefRisk.Place::name)
                .containsExactly("Interface Tie", "Branch 1 (1-2)");
        assertThat(risk.relief().places().get(0).amount().meanMw()).isCloseTo(5 * EXCESS_OVER_ZERO, within(0.05));
        assertThat(risk.relief().places().get(1).amount().meanMw()).isCloseTo(5 * EXCESS_OVER_ONE, within(0.03));
        assertThat(risk.bindingShares().all())
                .extracting(it -> it.limit().name(GRID))
                .containsExactly("interface Tie", "1-2");
        assertThat(risk.bindingShares().all().get(0).share()).isCloseTo(0.5, within(0.01));
        assertThat(risk.bindingShares().all().get(1).share()).isCloseTo(0.15866, within(0.006));
        assertThat(model.summary()).contains("Limits are overloaded in ");
        assertThat(model.tone()).isEqualTo(Tone.DANGER);
    }
}
