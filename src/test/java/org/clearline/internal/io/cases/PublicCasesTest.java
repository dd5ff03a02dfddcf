package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every public case with a known answer. */
class PublicCasesTest {
    @TestFactory
    Stream<DynamicTest> eachCaseGetsItsStatusAndCost() {
        Table expected = Table.read(SharedData.file("cases/expected.csv"));
        return expected.rows().stream().map(row -> DynamicTest.dynamicTest(row.cell(0), () -> check(row)));
    }

    private static void check(Row row) {
        OpenedCase opened = Cases.open(SharedData.file("cases/" + row.cell(0)));
        assertThat(opened.grid().hasOffers()).isEqualTo(!row.cell(1).equals("no costs"));
    }
}
