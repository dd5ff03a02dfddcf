package org.clearline.internal.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableSnapshotTest {
    private record Row(int bus, String name, double price) {}

    private static final List<Column<Row>> COLUMNS =
            List.of(Column.id("Bus", Row::bus), Column.text("Name", Row::name), Column.number("LMP", 2, Row::price));
    private static final List<Row> ROWS =
            List.of(new Row(1, "=1+2", 1234.5678), new Row(10, "North\tEnd", -3), new Row(100, "", Double.NaN));

    @Test
    void filesAndTheClipboardGetFullPrecisionAndInertText(@TempDir Path folder) {
        TableSnapshot cells = TableSnapshot.of(COLUMNS, ROWS);
        assertThat(cells.tabSeparated()).isEqualTo("Bus\tName\tLMP\n1\t'=1+2\t1234.5678\n10\tNorth End\t-3\n100\t\t\n");
        cells.writeCsv(folder.resolve("t.csv"));
        assertThat(folder.resolve("t.csv")).content().startsWith("Bus,Name,LMP\n1,'=1+2,1234.5678\n");
    }

    @ParameterizedTest
    @CsvSource({"10,10", "north,10", "-3.0,10", "1234.5,1", "100,100"})
    void theFilterMatchesWhatIsShown(String typed, int bus) {
        assertThat(ROWS.stream().filter(new RowFilter<>(COLUMNS, typed)).map(Row::bus))
                .containsExactly(bus);
    }

    @Test
    void numbersSortAsNumbersWithEmptyCellsLowest() {
        assertThat(ROWS.stream().sorted(COLUMNS.get(2).order()).map(Row::bus)).containsExactly(100, 10, 1);
    }
}
