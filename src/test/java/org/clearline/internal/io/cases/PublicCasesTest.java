package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.io.tables.CaseOffers;
import org.clearline.internal.io.tables.CoordinatesTable;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every public case with a known answer. */
class PublicCasesTest {
    @TestFactory
    Stream<DynamicTest> eachCaseGetsItsStatusAndCost() {
        return Table.read(TextFile.read(SharedData.file("cases/expected.csv")), row -> true).rows().stream()
                .map(row -> DynamicTest.dynamicTest(row.cell(0), () -> check(row.cell(0), row.cell(1), row.cell(2))));
    }

    @ParameterizedTest
    @CsvSource({"case24_ieee_rts.mat, 61001.240312", "pglib_opf_case118_ieee.mat, 93132.679288"})
    void aMatFileGetsItsCost(String file, String cost) {
        check("formats/" + file, "optimal", cost);
    }

    @ParameterizedTest
    @CsvSource({
        "ieee118cdf.txt, 118, 186, 4242",
        "IEEE 118 Bus.RAW, 118, 186, 4242",
        "ieee300cdf.txt, 300, 411, 23525.85",
        "IEEE_14_bus.raw, 14, 20, 259",
        "IEEE_14_bus_rev35.raw, 14, 20, 259",
        "IEEE_14_bus_rev35.rawx, 14, 20, 259",
        "case14_v34.raw, 14, 20, 259",
        "RTS-GMLC.RAW, 73, 120, 8550",
        "three_winding_test.raw, 8, 15, 10"
    })
    void aFileWithoutOffersOpensAndClearsWithSyntheticOnes(String file, int buses, int branches, double loadMw) {
        OpenedCase opened = Cases.open(SharedData.file("cases/formats/" + file));
        assertThat(opened.grid().buses()).hasSize(buses);
        assertThat(opened.grid().branches()).hasSize(branches);
        assertThat(opened.configuration().loadMw().sum()).isCloseTo(loadMw, within(1e-9));
        assertThat(opened.notices()).contains(Conventions.NO_OFFERS);
        assertThat(clear(CaseOffers.synthetic(opened)).status()).isEqualTo("optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IEEE_14_bus.raw", "IEEE_14_bus_rev35.raw", "IEEE_14_bus_rev35.rawx", "case14_v34.raw"})
    void aPsseFileHasTheNetworkOfItsMatpowerTwin(String file) {
        assertThat(Cases.open(SharedData.file("cases/formats/" + file)).grid().branches())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("circuit", "resistancePu")
                .containsExactlyInAnyOrderElementsOf(Cases.open(SharedData.file("cases/matpower/case14.m"))
                        .grid()
                        .branches());
        assertThat(resistances("formats/" + file)).containsExactly(resistances("matpower/case14.m"), within(1e-12));
    }

    private static double[] resistances(String file) {
        return Cases.open(SharedData.file("cases/" + file)).grid().branches().stream()
                .mapToDouble(Branch::resistancePu)
                .sorted()
                .toArray();
    }

    @Test
    void publishedCoordinatesPlaceEveryBus() {
        Path file = SharedData.file("cases/formats/pglib_opf_case118_ieee_coordinates.CSV");
        assertThat(CoordinatesTable.read(file, Cases.open(Cases.BUNDLED).grid()).positions())
                .hasSize(118);
    }

    private static void check(String file, String status, String cost) {
        OpenedCase opened = Cases.open(SharedData.file("cases/" + file));
        assertThat(opened.grid().hasOffers()).isEqualTo(!status.equals("no costs"));
        if (opened.grid().hasOffers()) {
            Clearing clearing = clear(opened);
            assertThat(clearing.status()).isEqualTo(status);
            if (!cost.isEmpty()) {
                double expected = Double.parseDouble(cost);
                assertThat(clearing.priced().orElseThrow().cost())
                        .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
            }
        }
    }

    private static Clearing clear(OpenedCase opened) {
        return Reading.clear(opened.grid(), opened.configuration());
    }
}
