package org.clearline.internal.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private static final ComparisonSettings SMALL = new ComparisonSettings(0.05, 1, 4, 10);

    private Path home;
    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        home = folder;
        desk = new Desk(home);
        desk.workspace.settings().set(SMALL);
    }

    @Test
    void theNominalOutcomeSettlesAsByHand() {
        Readings readings = desk.shown().readings();
        assertThat(readings.rent().get(2)).isCloseTo(67.2 * 80, within(1e-6));
        assertThat(-readings.accounts().receivedBy(Accounts.Party.LOAD)).isCloseTo(58.4 * 150, within(1e-6));
        assertThat(desk.shown().loading(2)).isCloseTo(1, within(1e-9));
        assertThat(desk.shown().caution()).isEmpty();
    }

    @Test
    void pricesThatAreNotUniqueAreFlagged() {
        desk.session.open(Desk.own("series"));
        assertThat(desk.shown().caution()).isEqualTo("Prices not unique");
    }

    @Test
    void aBaselineGivesDifferences() {
        desk.results.baseline().toggle();
        desk.whatIf.setInService(2, false);
        desk.settle();
        assertThat(desk.results.change(Readings::lmp, 2)).isCloseTo(16 - 58.4, within(1e-6));
        desk.results.baseline().toggle();
        assertThat(desk.results.change(Readings::lmp, 2)).isNaN();
    }

    @Test
    void anInfeasibleMarketIsNoBaseline() {
        desk.whatIf.switchUnit(1, false);
        desk.results.baseline().toggle();
        desk.settle();
        assertThat(desk.results.baseline().inputs().get()).isEmpty();
        assertThat(desk.dialogs.errors).hasSize(1);
    }

    /** One test, since each run trains a network. */
    @Test
    void aComparisonIsSteppedThroughGoesStaleAndIsSaved() {
        Runner runner = desk.results.runner();
        Scenarios scenarios = desk.results.scenarios();
        runner.run();
        assertThat(desk.shown().title()).isEqualTo("Scenario 5");
        assertThat(runner.liveLoss().get().size()).isPositive();

        // While the line binds, unit 2 makes 2 * load - 240, and the load's price is 0.44 * load - 7.6.
        Finished finished = runner.finished().get().orElseThrow();
        for (int i = 0; i < SMALL.testSize(); i++) {
            double price = 0.44 * desk.shown().loadMw(2) - 7.6;
            assertThat(desk.shown().readings().lmp().get(2)).isCloseTo(price, within(1e-6));
            assertThat(finished.pricesAt(2).get(i)).isCloseTo(price, within(1e-6));
            assertThat(desk.shown().compared().orElseThrow().verdict()).contains("unchecked");
            scenarios.step(1);
        }
        assertThat(desk.shown().title()).isEqualTo("Scenario 10");
        assertThatThrownBy(() -> scenarios.show(4)).hasMessageContaining("5 to 10");

        desk.whatIf.setRating(2, 90);
        assertThat(runner.stale().get()).isTrue();
        assertThat(desk.shown().title()).isEqualTo("Nominal load");
        desk.document.undo();
        assertThat(runner.stale().get()).isFalse();
        desk.workspace.settings().set(ComparisonSettings.DEFAULT);
        assertThat(runner.stale().get()).isTrue();

        runner.run();
        runner.cancel();
        Path file = home.resolve("run.clearline");
        desk.dialogs.files.add(file);
        desk.session.save();
        desk.settle();
        Desk later = new Desk(home);
        later.session.open(file.toString());
        later.settle();
        Finished reopened = later.results.runner().finished().get().orElseThrow();
        assertThat(reopened.result().scenarios()).isEqualTo(finished.result().scenarios());
        assertThat(later.results.runner().stale().get()).isTrue();
        later.workspace.settings().set(SMALL);
        assertThat(later.results.runner().stale().get()).isFalse();
    }
}
