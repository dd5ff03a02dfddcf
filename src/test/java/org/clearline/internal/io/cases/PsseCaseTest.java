package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.io.cases.Reading.edited;
import static org.clearline.internal.io.cases.Reading.read;
import static org.clearline.internal.io.cases.Reading.refusal;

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

class PsseCaseTest {
    private static final String RAW = Samples.text("formats/harbour-v33.raw");

    @ParameterizedTest
    @ValueSource(strings = {"harbour-v33.raw", "harbour-v34.raw", "harbour-v35.raw", "harbour.rawx"})
    void everyVersionGivesTheSameGrid(String file) {
        Grid grid = Cases.open(Samples.path("formats/" + file)).grid();
        assertThat(grid.buses())
                .containsExactly(
                        new Bus(1, "O'HARE, N/S", Bus.Kind.SLACK, 0, 0, 1, 400),
                        new Bus(2, "QUAY", Bus.Kind.GENERATOR, 0, 0, 1, 400),
                        new Bus(3, "TOWN", Bus.Kind.LOAD, 100 + 10 + 5, 0, 2, 100),
                        new Bus(4, "MILL", Bus.Kind.LOAD, 35, 2, 2, 20),
                        new Bus(5, "Star of transformer 2-3-4", Bus.Kind.LOAD, 0, 0, 1, 0));
        assertThat(grid.units())
                .containsExactly(
                        new Unit(0, "O'HARE, N/S A", 20, 180, 120, true, Offer.MISSING),
                        new Unit(1, "QUAY B", 0, 90, 32, false, Offer.MISSING));
        assertThat(grid.dcLines())
                .containsExactly(
                        new DcLine(0, 2, 20, 20, 0, 0, true, Offer.FREE),
                        new DcLine(1, 3, 7, 7, 0, 0, true, Offer.FREE));
        assertThat(grid.branches()).extracting(Branch::circuit).containsExactly("1", "S", "1", "1", "1", "1", "1");
        assertThat(grid.branches())
                .extracting(Branch::emergencyRatingMw)
                .containsExactly(310.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(grid.branches().stream().mapToDouble(Branch::resistancePu).toArray())
                .containsExactly(new double[] {0.001, 0, 0, 0.03 * 2, 0, 0, 0}, within(1e-12));
        assertThat(grid.branches())
                .usingRecursiveComparison()
                .ignoringFields("circuit", "emergencyRatingMw", "resistancePu")
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(List.of(
                        Branch.line(0, 1, 0.02, 300),
                        Branch.line(0, 1, 0.0001, 500).withInService(false),
                        // 0.1 on 200 MVA, between windings at 420/400 and 110/100.
                        new Branch(0, 2, 0.05 * 1.1 * 1.1, 1.05 / 1.1, 5, 150, -360, 360, true),
                        // r = 0.03 and |z| = 0.05 on 50 MVA, with a winding at 440/400.
                        new Branch(1, 2, 0.04 * 2, 1.1, 0, 60, -360, 360, true),
                        new Branch(1, 4, 0.1, 1, 0, 70, -360, 360, true),
                        new Branch(2, 4, 0.2, 1, 0, 80, -360, 360, false),
                        new Branch(3, 4, 0.3, 0.95, 0, 90, -360, 360, true)));
    }

    @Test
    void saysWhichDevicesItLeavesOut() {
        String withFacts = edited(RAW, "\nQ\n", "\n" + "0\n".repeat(6) + "'SVC', 3, 0, 1\n0\nQ\n");
        assertThat(read("raw", withFacts).notices())
                .filteredOn(notice -> notice.endsWith("is not used."))
                .containsExactly("The FACTS device data is no part of the market model and is not used.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100.0, 33, 0, 1, 50.0 | 100.0, 37     | line 1: the file is PSS/E RAW version 37, which is not supported
            3,'TOWN'              | 2,'TOWN'      | line 6: bus 2 is in the bus table twice
            35.0                  | 3S.0          | line 11: field 6 (PL) of the load record is '3S.0', which is not a number. The line reads: 4,'1',1,2,1, 3S.0
            35.0                  | NaN           | line 11: field 6 (PL) of the load record is 'NaN'
            20.0,, 2              | 20.0,, 2.5    | line 7: field 5 (AREA) of the bus record is '2.5', which is not a whole
            0.001, 0.02           | 0.001,        | line 18: field 5 (XPU) of the branch record is missing
            0.02, 0.0, 300.0      | 0.02, 0, 1e99 | line 18: the rating of branch 1 is 1.0E99, but must be
            1,3,0,'1',2,2         | 1,3,0,'1',4,2 | line 21: field 5 (CW) of the transformer record is '4', but must be 1, 2 or 3
            420.0, 0.0, 5.0       | 420.0, 0.0, x | line 23: field 3 (ANG1) of the transformer record is 'x'
            180.0, 20.0           | 18.0, 20.0    | line 15: unit 1 at bus 1 has Pmin 20 MW above Pmax 18 MW
            1,-2,'1'              | 1,-9,'1'      | line 18: the branch from bus 1 ends at bus 9
            2,3,4,'1'             | 2,3,8,'1'     | line 29: transformer 2-3-8 has a winding at bus 8
            """)
    void refusesBadDataByLine(String old, String replacement, String message) {
        refusal("raw", edited(RAW, old, replacement)).hasMessageContaining(message);
    }

    @Test
    void aRawxRefusalNamesTheFieldAndQuotesTheRow() {
        String rawx = Samples.text("formats/harbour.rawx");
        refusal("rawx", edited(rawx, "1, 35, null", "1, \"many\", null"))
                .hasMessage("grid.rawx, line 11: field 4 (PL) of the load record is 'many', which is not a number."
                        + " The row reads: [4, \"1\", 1, \"many\", null, null]");
        refusal("rawx", edited(rawx, "1, 35, null", "1, 0, 0, 35, null, 7"))
                .hasMessageContaining("but its table names 6 fields");
    }

    @Test
    void refusesATruncatedFile() {
        refusal("raw", RAW.substring(0, RAW.indexOf("0 / END OF BRANCH")))
                .hasMessageContaining("ends inside the branch data");
        refusal("raw", RAW.substring(0, RAW.indexOf("420.0"))).hasMessageContaining("ends inside the transformer data");
        refusal("rawx", Samples.text("formats/harbour.rawx").substring(0, 200))
                .hasMessageContaining("line 5: the file is truncated");
    }

    @Test
    void refusesRawxOfAnotherVersionOrNestedTooDeeply() {
        refusal("rawx", edited(Samples.text("formats/harbour.rawx"), "100.0, 35", "100.0, 37"))
                .hasMessageContaining("version 37");
        refusal("rawx", "{\"network\":" + "[".repeat(100)).hasMessageContaining("64 levels");
    }
}
