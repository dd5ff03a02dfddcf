package org.clearline.internal.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Hub;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the triangle, the prices at buses 1, 2 and 10 rise by −0.04, 0.2 and 0.44 $/MWh for each MW of load. */
class SavedRiskTest {
    private static final Hub WEST = Hub.even("West", List.of(0, 1));

    @TempDir
    Path home;

    @Test
    void aRunWithHubsComesBackAsItWasShown() {
        Desk desk = new Desk(home);
        desk.document.editNamed("Add", now -> now.withHubs(List.of(WEST)));
        RiskModel model = new RiskModel(desk.workspace);
        model.setScenarios(5000);
        model.run();
        desk.settle();
        model.choose(false, WEST);
        model.threshold.set(OptionalDouble.of(60));
        desk.settle();
        PriceRisk risk = model.prices().get().orElseThrow();
        assertThat(risk.of(WEST.named("Renamed")).orElseThrow().deviation()).isCloseTo(0.08 * 7.5, within(0.03));
        assertThat(risk.of(Hub.even("Newer", List.of(1, 2)))).isEmpty();

        // Saved once by a desk that never built the view.
        Desk later = desk.reopened(home).reopened(home);
        RiskModel reopened = new RiskModel(later.workspace);
        later.settle();
        assertThat(reopened.summary()).isEqualTo(model.summary()).startsWith("5,000");
        assertThat(reopened.prices().get().orElseThrow().p95()).isEqualTo(risk.p95());
        assertThat(reopened.threshold.get()).hasValue(60);
        assertThat(reopened.busAt(true)).hasValue(10);
        assertThat(reopened.busAt(false)).isEmpty();
        assertThat(reopened.spread().get().orElseThrow().difference().mean()).isCloseTo(58.4 - 24.8, within(0.15));
        assertThat(reopened.stale().get()).isFalse();
        assertThat(later.document.dirty().get()).isFalse();

        reopened.chooseBus(false, 1);
        later.settle();
        assertThat(reopened.spread().get().orElseThrow().difference().mean()).isCloseTo(58.4 - 36, within(0.15));
        later.whatIf.setRating(2, 90);
        Desk last = later.reopened(home);
        RiskModel stale = new RiskModel(last.workspace);
        last.settle();
        assertThat(stale.stale().get()).isTrue();

        last.session.open(Desk.own("series"));
        last.settle();
        assertThat(last.session.work().snapshot().views()).isEqualTo(SavedViews.NONE);
    }

    @Test
    void correlationIsKeptWithTheRunAndMakesOthersStale() {
        Desk desk = new Desk(home);
        Correlation correlation = new Correlation(0.5, 0.25);
        RiskModel model = new RiskModel(desk.workspace);
        model.setScenarios(100);
        model.run();
        desk.settle();
        desk.workspace.settings().set(ComparisonSettings.DEFAULT.withCorrelation(correlation));
        assertThat(model.stale().get()).isTrue();
        model.run();
        desk.settle();

        Desk later = desk.reopened(home);
        RiskModel reopened = new RiskModel(later.workspace);
        later.settle();

        assertThat(later.workspace.settings().get().correlation()).isEqualTo(correlation);
        assertThat(reopened.stale().get()).isFalse();
        assertThat(reopened.summary()).contains("correlation 0.5, area correlation 0.25");
    }
}
