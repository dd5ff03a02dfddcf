package org.clearline.internal.ui.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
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
                .isEqualTo("Nominal load: 1 line binds, and LMPs run from 13.60 to 58.40 $/MWh.");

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
                .startsWith("Loads pay 3,000 $/h: units 1,080, wind and solar 600, DC lines 1,320.");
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
}
