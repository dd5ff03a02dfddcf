package org.clearline.internal.io.outages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.study.ExactMethod;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContingencyFileTest {
    /** Branches 1 and 2 are circuits 1 and S of 1-2, 3 is 1-3, 4 is 2-3, and 5 to 7 are the star of 2, 3 and 4. */
    private static final Grid HARBOUR =
            Cases.open(Samples.path("formats/harbour-v33.raw")).grid();

    private static final String TABLE = "name,branches\nStorm,1 3\n,4\n";

    private static final String CHANGES = """
            function chgtab = outages
            define_constants;
            chgtab = [
                7 0 CT_TBRCH 1 BR_STATUS CT_REP 0;
                8 0 CT_TGEN 2 GEN_STATUS CT_REP 0;
                7 0 CT_TBRCH 3 BR_STATUS CT_REP 0;
                9 0 CT_TBRCH 4 RATE_A CT_REL 0.5;
            ];
            """;

    private static final String CON = """
            /PSS(R)E 35
            COM a banner, with a ' in it
            CONTINGENCY 'O'HARE, N/S 1'
             OPEN BRANCH FROM BUS 2 TO BUS 1 /* no circuit */
             trip line from bus     1 to bus 2 ckt 's '
            END
            Contingency T1
            \tDISCONNECT BRANCH FROM BUS 3 TO BUS 1 CIRCUIT 1
            \tREMOVE SWSHUNT FROM BUS 3
            End
            CONTINGENCY WINDING
             OPEN THREEWINDING AT BUS 4 TO BUS 2 TO BUS 3 CKT 1
            END
            CONTINGENCY G
             REMOVE MACHINE 'A' FROM BUS 1 DISPATCH
              SUBSYSTEM 'ALL'
             END
             OPEN LINE FROM BUS 2 TO BUS 3
            END
            CONTINGENCY B
             DISCONNECT BUS 1
            END
            END
            """;

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void readsATable() throws IOException {
        assertThat(read("a.csv", TABLE, HARBOUR))
                .containsExactly(new Outage("Storm", List.of(0, 2), false), Outage.of(3));
    }

    @Test
    void theRowsOfOneLabelAreOneOutage() throws IOException {
        assertThat(read("a.m", CHANGES, HARBOUR))
                .containsExactly(
                        new Outage("", List.of(0, 2), false),
                        new Outage("label 8", List.of(), true),
                        new Outage("label 9", List.of(), true));
    }

    @ParameterizedTest
    @CsvSource({"a.con", "a.txt"})
    void matchesBranchesByBusesAndCircuit(String name) throws IOException {
        assertThat(read(name, CON, HARBOUR))
                .containsExactly(
                        new Outage("O'HARE, N/S 1", List.of(0, 1), false),
                        new Outage("T1", List.of(2), false),
                        new Outage("WINDING", List.of(6), false),
                        new Outage("G", List.of(3), true),
                        new Outage("B", List.of(0, 1, 2), false));
        assertThat(notices).isEmpty();
    }

    /** Without the star, two thirds of the 90 MW take the direct side of the triangle. */
    @Test
    void aThreeWindingTransformerGoesOutWithoutSplittingOffItsStar() throws IOException {
        Grid grid = Grids.of(
                new double[] {0, 0, 90, 0},
                Stream.of(List.of(0, 1), List.of(1, 2), List.of(0, 2), List.of(0, 3), List.of(1, 3), List.of(2, 3))
                        .map(ends -> Branch.line(ends.get(0), ends.get(1), Grids.X, 500))
                        .toList(),
                List.of(Unit.at(0, 0, 200, Offer.linear(10))));
        Contingencies rule = new Contingencies(
                read("a.con", "CONTINGENCY T\nOPEN BRANCH FROM BUS 3 TO BUS 1 TO BUS 2\nEND", grid), 1);
        Market market = Market.of(grid, Configuration.of(grid), Rules.NONE.with(rule));
        Values before =
                ExactMethod.CERTIFIED.clear(market).priced().orElseThrow().flowMw();
        assertThat(rule.on(market).flowsAfter(0, before).toArray())
                .containsExactly(new double[] {30, 30, 60, 0, 0, 0}, within(1e-9));
    }

    @Test
    void parallelBranchesWithoutIdentifiersCountInOrder() throws IOException {
        Grid twins = Cases.open(Samples.path("cases/twins.m")).grid();
        assertThat(read("a.con", "CONTINGENCY\nOPEN BRANCH FROM BUS 1 TO BUS 2 CKT 2\nEND\nEND\nCONTINGENCY X", twins))
                .containsExactly(Outage.of(1));
        assertThat(String.join(" ", notices)).contains("circuits 1, 2", "END on line 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.csv | name,branches                        | 1 | lists no outage
            a.csv | name,branches~A,1~B,8                | 3 | there is no branch 8
            a.csv | name,branches~A,-1                   | 2 | negative
            a.csv | name,branches~A,1~A,2                | 3 | also names the outage on line 2
            a.csv | name,from,to~A,1,2                   | 1 | needs the columns
            a.m   | chgtab = [];                         | 1 | lists no outage
            a.m   | x = [1 2 3];                         | 1 | change table
            a.m   | t = [~1 0 3 1 11 1 0~2 0 3 8 11 1 0]; | 3 | changes branch 8
            a.m   | t = [1 0 3 0 11 1 0];                | 1 | all of them
            a.m   | t = [1 0 2 3 8 1 0];                 | 1 | changes unit 3
            a.con | END                                  | 1 | lists no outage
            a.con | COM~SINGLE BRANCH IN SUBSYSTEM 'A'   | 2 | choose n-1
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 4~END            | 2 | no branch joins buses 1 and 4
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 9~END            | 2 | there is no bus 9
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 2 CKT 2~END      | 2 | there are '1', 'S'
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 2 S~END          | 2 | 'S' stands where the end
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 2 TO BUS 3~END   | 2 | no three-winding transformer
            a.con | CONTINGENCY A~OPEN BRANCH FROM BUS 1 TO BUS 2~CONTINGENCY B  | 1 | has no END
            a.con | CONTINGENCY A~OPNE BRANCH FROM BUS 1 TO BUS 2~END            | 2 | 'OPNE' stands
            """)
    void refusesByLine(String name, String text, int line, String cause) {
        assertThatThrownBy(() -> read(name, text.replace('~', '\n'), HARBOUR))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name + ", line " + line + ":", cause);
    }

    @Test
    void refusesAListOverTheLimit() {
        assertThatThrownBy(() -> read("a.csv", "name,branches\n" + ",1\n".repeat(100_001), HARBOUR))
                .hasMessageContainingAll("line 100002", "limit of 100,000");
    }

    @Test
    void aMutatedFileIsReadOrRefusedByName() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 600 * Integer.getInteger("clearline.mutations", 1); round++) {
            Path file = folder.resolve(List.of("a.csv", "a.m", "a.con").get(round % 3));
            byte[] clean = List.of(TABLE, CHANGES, CON).get(round % 3).getBytes(StandardCharsets.UTF_8);
            Files.write(file, Samples.mutate(clean, random));
            try {
                assertThat(ContingencyFile.read(file, HARBOUR, notices::add).listed())
                        .isNotEmpty()
                        .allMatch(it -> it.branches().stream().allMatch(k -> k >= 0 && k < 7));
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void readsThePublishedChangeTableOfActivsg500() {
        Grid grid =
                Cases.open(SharedData.file("cases/matpower/case_ACTIVSg500.m")).grid();
        List<Outage> listed = ContingencyFile.read(
                        SharedData.file("cases/matpower/contab_ACTIVSg500.m"), grid, notices::add)
                .listed();
        assertThat(listed.stream().filter(Outage::takesUnit)).hasSize(90);
        assertThat(listed.stream().flatMap(it -> it.branches().stream())).hasSize(591);
    }

    private List<Outage> read(String name, String text, Grid grid) throws IOException {
        return ContingencyFile.read(Files.writeString(folder.resolve(name), text), grid, notices::add)
                .listed();
    }
}
