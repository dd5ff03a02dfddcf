package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.io.cases.Reading.edited;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.market.Solution;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files, each of a kind that real programs write. The right values are closed forms. */
class TroublesomeCasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"version-30.raw", "whole-case-ic1.raw", "zero-winding-code.raw", "decimal-area.raw"})
    void theTriangleCosts2700(String file) {
        assertThat(solve(withOffers(file, "offers.csv")).cost()).isCloseTo(2700, within(1e-6));
    }

    @Test
    void aCaseMayCallIsload() {
        assertThat(solve(open("isload.m")).cost()).isCloseTo(2700, within(1e-6));
    }

    @Test
    void aPlaceholderMinimumIsZero() {
        OpenedCase opened = withOffers("placeholder-limits.raw", "offers.csv");
        assertThat(solve(opened).cost()).isCloseTo(1500, within(1e-6));
        assertThat(opened.notices()).anyMatch(it -> it.startsWith("2 units have a PB of -9999"));
    }

    @Test
    void aLinesConductanceIsAShuntAtItsEnd() {
        assertThat(open("line-shunt.raw").grid().buses())
                .extracting(Bus::shuntMw)
                .containsExactly(5.0, 0.0);
        String open = edited(Samples.text("faults/line-shunt.raw"), "0.05,0,0,0,1", "0.05,0,0,0,0");
        assertThat(read("raw", open).grid().buses()).extracting(Bus::shuntMw).containsOnly(0.0);
    }

    /** The transformer's 0.1 is 0.1 * (12 / 13.8)^2 on the system's base, beside a line of 0.1. */
    @ParameterizedTest
    @CsvSource({"nomv-cz1.raw, false", "nomv-cz2.raw, true"})
    void theNominalVoltageIsCountedOnce(String file, boolean noticed) {
        OpenedCase opened = withOffers(file, "one-offer.csv");
        assertThat(solve(opened).flowMw().get(1)).isCloseTo(56.94, within(0.005));
        assertThat(opened.notices().stream().anyMatch(it -> it.contains("NOMV")))
                .isEqualTo(noticed);
    }

    @Test
    void rawxNeedsNoCaseid() {
        OpenedCase opened = open("no-caseid.rawx");
        assertThat(opened.grid().buses()).hasSize(2);
        assertThat(opened.configuration().loadMw().sum()).isEqualTo(50);
    }

    @Test
    void aMissingTitleIsNamedAsTheCause() {
        assertThatThrownBy(() -> open("one-title-line.raw"))
                .hasMessageContaining("line 3 was taken for a title")
                .hasMessageNotContaining("unit");
    }

    @Test
    void trueChangesToAnotherCaseAreRefused() {
        String text = Samples.text("faults/whole-case-ic1.raw");
        refusal("raw", text.replaceFirst("(?m)^3,'CEDAR'.*\n", ""))
                .hasMessageContaining("at bus 3")
                .hasMessageContaining("IC = 1");
        refusal("raw", text.replaceAll("(?m)^\\d,'[A-Z]{5}'.*\n", ""))
                .hasMessageContaining("has no buses")
                .hasMessageContaining("IC = 1");
    }

    private static OpenedCase open(String file) {
        return Cases.open(Samples.path("faults/" + file));
    }

    private static OpenedCase withOffers(String file, String offers) {
        return CaseOffers.attach(open(file), Samples.path("faults/" + offers));
    }

    private static Solution solve(OpenedCase opened) {
        return Reading.clear(opened.grid(), opened.configuration()).priced().orElseThrow();
    }
}
