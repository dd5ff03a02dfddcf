package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.io.cases.Reading.edited;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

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

class MatpowerCaseTest {
    private static final String PAIR = """
            function mpc = pair
            mpc.baseMVA = 100;
            mpc.bus = [
              1 3 0 0 0 0 1 1 0 138 1 1.1 0.9
              7 1 50 0 0 0 1 1 0 138 1 1.1 0.9
            ];
            mpc.gen = [1 0 0 0 0 1 100 1 200 10];
            mpc.branch = [1 7 0 0.1 0 60 0 0 0 0 1 -360 360];
            mpc.gencost = [2 0 0 3 0.01 20 5];
            """;

    @Test
    void readsEmergencyRatingsNamesAndFuels() {
        Grid grid = Cases.open(Samples.path("formats/link.m")).grid();
        assertThat(grid.branches()).extracting(Branch::emergencyRatingMw).containsExactly(0.0, 240.0, 95.0);
        assertThat(grid.units())
                .extracting(it -> it.name() + " " + it.fuel())
                .containsExactly("Dam hydro", "Works ng", "Spare dfo");
    }

    @Test
    void readsAFileAsPeopleWriteIt() {
        OpenedCase opened = Cases.open(Samples.path("formats/by-hand.m"));
        Grid grid = opened.grid();
        assertThat(grid.name()).isEqualTo("by-hand");
        assertThat(grid.buses())
                .containsExactly(
                        new Bus(1, "It's 50% north", Bus.Kind.SLACK, 0, 0, 1, 138),
                        new Bus(2, "Süd", Bus.Kind.GENERATOR, 0, 0, 1, 0),
                        new Bus(10, "Town", Bus.Kind.LOAD, 150, 0, 1, 138 / Math.sqrt(3)));
        assertThat(grid.branches())
                .allSatisfy(it -> assertThat(it.reactancePu()).isCloseTo(0.1, within(1e-15)));
        assertThat(grid.units())
                .containsExactly(
                        Unit.at(0, 0, Double.POSITIVE_INFINITY, Offer.linear(10)),
                        Unit.at(1, 0, 200, Offer.linear(30)));
        assertThat(opened.notices())
                .containsExactly(
                        "2 reactive-power rows at the end of gencost are not used.",
                        "These fields are no part of the market model and are not used: notes.",
                        "2 branches have no rating, so they have no thermal limit.",
                        "1 unit has no limit on output in one direction or both.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 1 50           | 1 1 50           | line 5: bus 1 is in the bus table twice
            7 1 50           | 7.5 1 50         | line 5: row 2 of the bus table has the number 7.5
            7 1 50           | 7 1 NaN          | line 5: the load of bus 7 is NaN
            7 1 50           | 7 1 Inf          | line 5: the load of bus 7 is Infinity
            7 1 50 0         | 7 1 50           | line 5: this row has 12 values
            7 1 50           | 7 1 5O           | line 5: expected a space or a comma
            [1 7 0           | [1 999 0         | line 8: branch 1 ends at bus 999, which is not in the bus table.
            0 0.1 0 60       | 0 0/0 0 60       | line 8: the reactance of branch 1 is NaN
            0 0.1 0 60       | 0 0.1 0 -60      | line 8: branch 1 has a negative rating
            -360 360         | 30 -30           | line 8: branch 1 has its least angle difference, 30, above
            -360 360         | Inf Inf          | line 8: the least angle difference of branch 1 is Infinity
            [1 0 0 0 0       | [3 0 0 0 0       | line 7: unit 1 stands at bus 3
            200 10]          | 200 210]         | line 7: unit 1 at bus 1 has Pmin 210 MW above Pmax 200 MW
            200 10]          | 200]             | line 7: the gen table is truncated: it has 9 columns
            200 10];         | 200 10;          | line 8: a statement starts inside the table that starts on line 7
            200 10]          | 200 10; 7 0 0 0 0 1 100 1 9 0] | line 9: the gencost table ends after 1 rows
            20 5];           | 20 5             | the file ends inside the table that starts on line 9
            3 0.01 20        | 3 -0.01 20       | line 9: the offer of unit 1 at bus 1 is not convex
            3 0.01 20        | 4 1e-5 0.01 20   | line 9: the offer of unit 1 at bus 1 is cubic
            3 0.01 20        | 4 0.01 20        | line 9: the offer of unit 1 at bus 1 is truncated
            3 0.01 20        | 3 NaN 20         | line 9: the offer of unit 1 at bus 1 holds NaN
            2 0 0 3 0.01 20 5 | 1 0 0 3 0 0 100 2000 200 3990 | is not convex: its price falls after 100 MW
            2 0 0 3 0.01 20 5 | 1 0 0 3 0 0 100 2000 100 2500 | has two different costs at 100 MW
            MVA = 100        | MVA = 0          | the base MVA is 0
            mpc.branch =     | mpc.lines =      | there is no branch table
            """)
    void refusesBadDataByLineAndElement(String old, String replacement, String message) {
        refusal("m", edited(PAIR, old, replacement))
                .hasMessageStartingWith("grid.m")
                .hasMessageContaining(message);
    }

    @Test
    void aRowKeepsItsLineThroughLaterStatements() {
        refusal("m", PAIR + "mpc.bus = mpc.bus([2 1], :);\nmpc.bus(:, 3) = mpc.bus(:, 3) / 0;")
                .hasMessageContaining("line 5: the load of bus 7");
    }

    @Test
    void acceptsAStraightCurveThatRoundingHasBent() {
        OpenedCase opened = read("m", edited(PAIR, "2 0 0 3 0.01 20 5", "1 0 0 4 0 0 3.33 100 6.67 200 10 300"));
        assertThat(opened.grid().units().get(0).offer().cost(5)).isCloseTo(150, within(0.2));
        assertThat(opened.notices()).anyMatch(notice -> notice.contains("only by rounding"));
    }

    @Test
    void aBadOfferOnAUnitOutOfServiceIsLeftOutWithANotice() {
        OpenedCase opened = read("m", edited(edited(PAIR, "100 1 200", "100 0 200"), "3 0.01", "3 -0.01"));
        assertThat(opened.grid().units().get(0).offer()).isEqualTo(Offer.MISSING);
        assertThat(opened.notices()).anyMatch(notice -> notice.contains("unit 1 at bus 1, which is out of service"));
    }

    @Test
    void readsDcLinesAndTheirCosts() {
        Grid grid = read(
                        "m",
                        PAIR
                                + "mpc.dcline = [7 1 1 0 0 0 0 1 1 -5 25 0 0 0 0 1 0.02];\nmpc.dclinecost = [2 0 0 2 3 0];")
                .grid();
        assertThat(grid.dcLines()).containsExactly(new DcLine(1, 0, -5, 25, 1, 0.02, true, Offer.linear(3)));
    }

    @Test
    void versionOneHasSeparateVariablesAndNoAngleLimits() {
        String old = edited(PAIR, "-360 360", "50 3 -50 -3")
                .replace("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
                .replace("mpc.", "");
        assertThat(read("m", old).grid()).isEqualTo(read("m", PAIR).grid());
    }

    @Test
    void aCaseWithoutCostsOpens() {
        OpenedCase opened = read("m", edited(PAIR, "mpc.gencost", "% mpc.gencost"));
        assertThat(opened.grid().hasOffers()).isFalse();
        assertThat(opened.notices()).containsExactly(Conventions.NO_OFFERS);
    }

    @Test
    void saysWhenACaseCannotCongest() {
        assertThat(read("m", edited(PAIR, "0 60", "0 0")).notices())
                .containsExactly("1 branch has no rating, so this case cannot congest.");
    }

    @Test
    void saysWhenTheGridIsInPieces() {
        assertThat(read("m", PAIR + "mpc.branch(1, 11) = 0;").notices())
                .anyMatch(notice -> notice.contains("2 islands"));
    }

    @Test
    void refusesMoreThanAHundredThousandBuses() {
        refusal("m", PAIR + "mpc.bus = ones(100001, 13);").hasMessageContaining("100,000 buses");
    }
}
