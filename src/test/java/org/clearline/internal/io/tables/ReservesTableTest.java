package org.clearline.internal.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReservesTableTest {
    private static final Grid GRID = Grids.triangle(80);
    private static final String HEADER = "zone,requirement_mw,units,price,max_mw\n";
    private static final String TABLE = HEADER + "System,60,all,,\nSouth,20,2,5.5,25\nSouth,,1,,\n";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void gathersZonesAndOffersFromTheirRows() throws IOException {
        assertThat(read(TABLE))
                .isEqualTo(new Reserves(
                        List.of(
                                new Reserves.Zone("System", 60, List.of(0, 1)),
                                new Reserves.Zone("South", 20, List.of(0, 1))),
                        List.of(new Reserves.Bid(0, 0, Double.POSITIVE_INFINITY), new Reserves.Bid(1, 5.5, 25))));
        assertThat(notices).singleElement().asString().contains("no price", "first unit 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,1,2,             | 1 | names no zone
            A,,1,2,            | 2 | no row gives zone 'A' a requirement
            A,5,3,2,           | 2 | there is no unit 3
            A,5,1,-2,          | 2 | must be from 0
            ,5,1,2,            | 2 | needs a zone's name
            A,5,1,,~A,6,2,,    | 3 | gives zone 'A' 6.0, but an earlier row gave 5.0
            A,5,all,2,~,,2,3,  | 3 | gives unit 2 3.0
            """)
    void refusesByLine(String rows, int line, String cause) {
        assertThatThrownBy(() -> read(HEADER + rows.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.csv, line " + line + ":", cause);
    }

    @Test
    void aMutatedTableIsReadOrRefusedByName() throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("a.csv");
        for (int round = 0; round < 300 * Integer.getInteger("clearline.mutations", 1); round++) {
            Files.write(file, Samples.mutate(TABLE.getBytes(StandardCharsets.UTF_8), random));
            try {
                assertThat(ReservesTable.read(file, GRID, notices::add).bids())
                        .isNotEmpty()
                        .allMatch(it -> it.unit() < 2 && it.price() >= 0 && it.maxMw() >= 0);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void aCasesTenMinuteRampCapsItsReserveUnlessItIsZero() throws IOException {
        Path file = Files.writeString(folder.resolve("a.m"), Samples.text("cases/triangle.m") + """
                mpc.gen(1, 18) = 7;
                mpc.reserves = struct('zones', [1 1], 'req', 10, 'cost', [1; 2], 'qty', [25; 30]);
                """);
        assertThat(Cases.open(file).defined().find(Reserves.class).orElseThrow().bids())
                .containsExactly(new Reserves.Bid(0, 1, 7), new Reserves.Bid(1, 2, 30));
    }

    private Reserves read(String text) throws IOException {
        return ReservesTable.read(Files.writeString(folder.resolve("a.csv"), text), GRID, notices::add);
    }
}
