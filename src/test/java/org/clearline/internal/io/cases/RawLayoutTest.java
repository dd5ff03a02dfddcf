package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clearline.internal.io.cases.Reading.edited;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawLayoutTest {
    private static final String V23 = Samples.text("formats/ferry-v23.raw");
    private static final String V29 = Samples.text("formats/ferry-v29.raw");
    private static final String V33 = Samples.text("formats/harbour-v33.raw");
    private static final Grid FERRY = new Grid(
            "grid",
            100,
            List.of(
                    new Bus(1, "ALDER", Bus.Kind.SLACK, 0, 0, 1, 230),
                    new Bus(2, "BIRCH", Bus.Kind.GENERATOR, 20, 3, 1, 230),
                    new Bus(3, "CEDAR", Bus.Kind.LOAD, 150, 2, 2, 115)),
            List.of(
                    new Branch(0, 1, 0.1, 0, 0, 100, -360, 360, true, 110, "A", 0.01),
                    new Branch(0, 1, 0.2, 0, 0, 50, -360, 360, false, 55, "B", 0.01),
                    new Branch(0, 2, 0.05, 1.05, 3, 200, -360, 360, true, 240, "T", 0)),
            List.of(
                    new Unit(0, "ALDER G1", 10, 200, 90, true, Offer.MISSING),
                    new Unit(1, "BIRCH G2", 0, 120, 80, false, Offer.MISSING)),
            List.of(new DcLine(1, 2, 25, 25, 0, 0, true, Offer.FREE)));

    @ParameterizedTest
    @ValueSource(strings = {"0  100.0", "0, 100.0, 23", "0, 100.0, 33, 0, 0, 60.0"})
    void readsVersion23WhateverItsHeadingSays(String heading) {
        assertThat(read("raw", edited(V23, "0  100.0", heading)).grid()).isEqualTo(FERRY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ PSS/E-29.0", "", ", 30", ", 33, 0, 0, 60.0", ", 26", "/RAWD VER 29", "/ PSS(R)E-34.2"})
    void readsVersions29And30WhateverTheHeadingSays(String version) {
        assertThat(read("raw", edited(V29, "/ PSS/E-29.0", version)).grid()).isEqualTo(FERRY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100.0, 31", "100.0, 32", "100.0", "100.0, 30", "100.0, 34", "100.0, 35"})
    void readsVersions31To33WhateverTheHeadingSays(String heading) {
        assertThat(read("raw", edited(V33, "100.0, 33, 0, 1, 50.0", heading)).grid())
                .isEqualTo(read("raw", V33).grid());
    }

    @Test
    void shortBusRecordsWithNoVersionAreJudgedByTheRestOfTheFile() {
        String text = Samples.text("faults/line-shunt.raw");
        Grid stated = read("raw", text).grid();
        assertThat(read("raw", edited(text, "0,100.0,33,0,0,60.0", ",,,,,")).grid())
                .isEqualTo(stated);
        String named = edited(text, "END OF SHUNT", "END OF FIXED SHUNT DATA");
        assertThat(read("raw", edited(named, "0,100.0,33,0,0,60.0", "0,100.0")).grid())
                .isEqualTo(stated);
    }

    @Test
    void twelveRatingsUnderAnOlderVersionAreRefused() {
        String branch = "1,-2,'1', 0.001, 0.02, 0.0,";
        refusal("raw", edited(V33, branch, branch + " 'NAME'," + " 0.0,".repeat(9)))
                .hasMessageContainingAll("line 18", "version 34");
    }

    @Test
    void aDecimalAreaIsNoShunt() {
        String text = edited(V33, "400.0, 3, 1, 1, 1, 1.0, 0.0", "400.0, 3, 1.0, 1.0, 1.0, 1, 0.0, 1.1, 0.9");
        assertThat(read("raw", text).grid()).isEqualTo(read("raw", V33).grid());
    }

    @Test
    void aTransformerThatLacksALineDoesNotTakeTheNextOnes() {
        refusal("raw", edited(V33, "110.0, 0.0", "")).hasMessageContainingAll("line 25", "lacks a line");
    }

    @Test
    void readsVersion26WhoseTransformersAreStillAmongTheBranches() {
        String text = V29.substring(0, V29.indexOf("   1 -2 'A '")) + V23.substring(V23.indexOf("   1, -2,'A '"));
        assertThat(read("raw", edited(text, "/ PSS/E-29.0", "")).grid()).isEqualTo(FERRY);
    }

    @Test
    void readsVersion36AndItsTwoNewSections() {
        String v35 = Samples.text("formats/harbour-v35.raw");
        String text = v35.replace("100.0, 35", "100.0, 36")
                .replaceFirst("(?m)^0 / END OF FIXED.*", "0\n'DROOP', 1, 4\n0")
                .replaceFirst("(?m)^0 / END OF GENERATOR.*", "0\n'SET', '', 500.0\n0")
                .replaceFirst("(?m)^1,2,'S'.*", "1,2,'S', 0.0001, 'SET', 0, 1");
        Grid expected = read("raw", v35).grid();
        List<Branch> branches = new ArrayList<>(expected.branches());
        branches.set(1, branches.get(1).withRatingMw(0));
        assertThat(read("raw", text).grid()).isEqualTo(expected.withBranches(branches));
        assertThat(read("raw", text).notices()).anyMatch(it -> it.startsWith("The switching device rating data"));
    }

    @Test
    void saysWhenTheLayoutIsNotTheStatedOne() {
        assertThat(read("raw", edited(V29, "/ PSS/E-29.0", ", 33")).notices())
                .contains(
                        "The file states version 33. It is read in the layout of version 30, which its records have.");
        assertThat(read("raw", V29).notices()).noneMatch(it -> it.contains("layout"));
    }

    @Test
    void takesASectionThatTheVersionLacksOrLeavesOneOut() {
        String withLoads = edited(V23, "115.0, 1\n0\n", "115.0, 1\n0\n0 / END OF LOAD DATA\n");
        assertThat(read("raw", withLoads).grid()).isEqualTo(FERRY);
        String noVsc = edited(V29, " 0 / END OF VSC DC LINE DATA, BEGIN SWITCHED SHUNT DATA\n", "");
        assertThat(read("raw", noVsc).grid()).isEqualTo(FERRY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'O'HARE'         | O'HARE
            'O''HARE'        | O'HARE
            "O'HARE"         | O'HARE
            'KINGS' CROSS'   | KINGS' CROSS
            'KINGS' CROSS  ' | KINGS' CROSS
            'ST JAMES''      | ST JAMES'
            'A, B/C'         | A, B/C
            """)
    void aNameKeepsItsApostrophes(String written, String name) {
        for (String text : List.of(V23, V29)) {
            Bus bus = read("raw", edited(text, "'CEDAR   '", written))
                    .grid()
                    .buses()
                    .get(2);
            assertThat(bus).isEqualTo(new Bus(3, name, Bus.Kind.LOAD, 150, 2, 2, 115));
        }
    }

    @Test
    void aNegativePtOverAPbOfZeroIsAFixedConsumer() {
        OpenedCase opened = read("raw", edited(V23, "200.0, 10.0", "-9.0, 0.0"));
        assertThat(opened.grid().units().get(0)).isEqualTo(FERRY.units().get(0).withLimits(-9, -9));
        assertThat(opened.notices()).contains("1 unit has a negative PT and a PB left at 0, and is held at PT.");
    }

    @Test
    void aRecordOfBusZeroDoesNotCloseItsSection() {
        Grid grid = read("raw", V23.replaceAll("(?m)^   1,", "   0,").replace("   0, 1, 5.0", "   1, 1, 5.0"))
                .grid();
        assertThat(grid.buses()).extracting(Bus::number).containsExactly(0, 2, 3);
        assertThat(grid.branches()).isEqualTo(FERRY.branches());
        assertThat(grid.units()).isEqualTo(FERRY.units());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 END OF THIS DATA", "0, 0, 0, 0, 0.0", " '0'", "0,"})
    void aSectionMayCloseInOtherWays(String mark) {
        assertThat(read("raw", V23.replaceFirst("(?m)^0$", mark)).grid()).isEqualTo(FERRY);
    }

    @Test
    void aFieldThatIsNotUsedNeverRefusesAFile() {
        assertThat(read("raw", edited(V23, "0.01, 0.1, 0.02", "*****, 0.1, NaN") + "\u001a")
                        .grid())
                .isEqualTo(FERRY.withBranches(List.of(
                        FERRY.branches().get(0).withResistancePu(Double.NaN),
                        FERRY.branches().get(1),
                        FERRY.branches().get(2))));
    }
}
