package org.clearline.internal.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,load_mw\na,1234.5\nb,-0.25\n",
                "Name; Load (MW)\r\na;1234,5\r\nb;-0,25\r\n",
                "sep=;\nname;load_mw\na;1.234,5\nb;\u22120,25",
                "Loads, 2030\t\n\n NAME \t LOAD MW \n\na\t1 234.5\n\t\nb\t-2.5E-1\n\n",
                "Exported today,,\n,,\nname,load_mw,\n\"a\",\"1,234.5\",\n \"b\", (0.25),\n",
                "# a note, with a comma\nname|load_mw\na|+1'234.50\nb|-.25\n"
            })
    void readsATableHoweverItWasSaved(String text) {
        Table table = read(text);
        int load = table.header().column("load_mw");
        assertThat(table.rows())
                .extracting(row -> row.cell(table.header().column("name")))
                .containsExactly("a", "b");
        assertThat(table.rows())
                .extracting(row -> table.header().number(row, load))
                .containsExactly(1234.5, -0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a;b/1,234;0,5       => 1.234
            a;b/1.234;0,5       => 1234
            a;b/1.234;0.5       => 1.234
            a;b/1,234;7         => 1.234
            a,b/1.234,7         => 1.234
            a,b/"1,234",0.5     => 1234
            load/1,25/2/3,5     => 1.25
            Title/load/7/8      => 7
            """)
    void theOtherCellsSettleAMark(String text, double first) {
        Table table = read(text.replace('/', '\n'));
        assertThat(table.header().number(table.rows().get(0), 0)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a,b/"1,234",7       => line 2: column 1 ('a') holds '1,234', which is ambiguous
            a;b/1.234;7         => line 2: column 1 ('a') holds '1.234', which is ambiguous
            a,b//NaN,7          => line 3: column 1 ('a') holds 'NaN', which is not a number
            a,b/1e999,7         => which is not a number
            a,b/,7              => line 2: column 1 ('a') is empty
            a,b/1,2/3,4/1,5,7   => line 4: the row has 3 cells but the header on line 1 has 2
            a,A /1,2            => line 1: column 1 ('a') and column 2 ('A') mean the same
            """)
    void namesWhatIsWrongOrAmbiguous(String text, String message) {
        assertThatThrownBy(() -> {
                    Table table = read(text.replace('/', '\n'));
                    table.header().number(table.rows().get(0), table.header().column("a"));
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writtenNumbersReadBackAndTextStaysText() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOut csv = new CsvOut(bytes)) {
            csv.row("=SUM(A1)", "-x", "-5", "a,\"b\"", "Süd", null);
            csv.add(0.1 + 0.2).add(Double.NaN).add(-0.0).add(7L).row(1e-7, 3.0);
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .isEqualTo("'=SUM(A1),'-x,-5,\"a,\"\"b\"\"\",Süd,\n0.30000000000000004,,0,7,1.0E-7,3\n");
    }

    private static Table read(String text) {
        return Table.read(TextFile.decode("t.csv", text.getBytes(StandardCharsets.UTF_8)), row -> false);
    }
}
