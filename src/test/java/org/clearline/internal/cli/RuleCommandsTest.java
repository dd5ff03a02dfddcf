package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands under the market's rules. In twins.m the prices are 10 + 0.04 f and 45 - 0.1 f when the lines carry f. */
class RuleCommandsTest {
    private static final Path TWINS = Samples.path("cases/twins.m");

    @TempDir
    Path folder;

    @Test
    void solveWritesTheLimitThatBindsAfterAListedOutage() throws IOException {
        Path list = write(
                "a.con",
                "CONTINGENCY SECOND\nOPEN BRANCH FROM BUS 2 TO BUS 1 CKT 2\nEND\n"
                        + "CONTINGENCY G\nREMOVE UNIT 1 FROM BUS 1\nEND\n");
        CommandRun run = run("solve", "out", TWINS, "--contingencies", list, "--emergency-factor", 1.2);
        assertThat(run.err()).contains("1 outage is not enforced");
        assertThat(cell("out/constraints.csv", 1, "name")).isEqualTo("1-2 #1 for contingency SECOND");
        assertRow("out/constraints.csv", 1, "branch outage flow_mw limit_mw shadow_price", 1, 2, 60, 60, 26.6);
        assertRow("out/branches.csv", 1, "flow_mw shadow_price", 30, 0);
        assertThat(summary("out").get("outages").asInt()).isEqualTo(1);
        assertThat(summary("out").get("unit_outages").asInt()).isEqualTo(1);
    }

    @Test
    void solveWritesReservesAndOverloads() throws IOException {
        run("solve", "held", TWINS, "--reserves", write("r.csv", "zone,requirement_mw,units,price\nWest,120,1,2\n"));
        assertRow("held/units.csv", 1, "output_mw reserve_mw reserve_price", 80, 120, 25.8);
        Path interfaces = write("i.csv", "name,branches,min_mw,max_mw\nEast,1 2,,40\n");
        run("solve", "over", TWINS, "--interfaces", interfaces, "--overload-price", 28);
        assertRow("over/constraints.csv", 1, "flow_mw limit_mw shadow_price overload_mw", 50, 40, 28, 10);
        assertThat(summary("over").get("cost").asDouble()).isCloseTo(550 + 3500 + 280, within(1e-6));
    }

    /** The cost is that of HiGHS. */
    @Test
    void anInsecureMarketSuggestsThePriceThatClearsIt() throws IOException {
        assertThat(CommandRun.of("solve", "ieee118", "--contingencies", "n-1", "--out", folder)
                        .exitCode())
                .isEqualTo(3);
        assertThat(summary("").get("explanation").asText()).contains("MW on branch", "for the loss of");
        run(
                "solve",
                "out",
                "ieee118",
                "--contingencies",
                "n-1",
                "--overload-price",
                summary("").get("suggested_overload_price"));
        assertThat(summary("out").get("cost").asDouble()).isCloseTo(927_462.955418, within(0.01));
    }

    /** Without the side 1-2 or 2-10, the rated side carries the 90 MW of unit 1, or all 150. */
    @Test
    void screenListsTheWorstOutageOfEachBranch() throws IOException {
        Path triangle = Samples.path("cases/triangle.m");
        run("screen", "all", triangle);
        assertRow("all/violations.csv", 1, "branch outage flow_mw limit_mw", 3, 2, 150, 80);
        run("screen", "one", triangle, "--contingencies", write("a.csv", "name,branches\nTop,1\n"));
        assertRow("one/violations.csv", 1, "branch outage flow_mw limit_mw", 3, 1, 90, 80);
        assertThat(summary("one").get("violations").asInt()).isEqualTo(1);
    }

    @Test
    void clearGivesTheSameFilesForAnyThreadsAndRanges() throws IOException {
        clear("whole", 1, 300, 1);
        clear("threads", 1, 300, 3);
        clear("a", 1, 77, 2);
        clear("b", 78, 223, 1);
        for (String name : List.of("lmp.csv", "dispatch.csv", "statistics.csv")) {
            assertThat(folder.resolve("threads/" + name)).hasSameBinaryContentAs(folder.resolve("whole/" + name));
        }
        assertThat(Files.readAllLines(folder.resolve("b/lmp.csv")).subList(1, 224))
                .isEqualTo(Files.readAllLines(folder.resolve("whole/lmp.csv")).subList(78, 301));
        run("merge", "merged", folder.resolve("b"), folder.resolve("a"));
        assertThat(folder.resolve("merged/statistics.csv"))
                .hasSameBinaryContentAs(folder.resolve("whole/statistics.csv"));
        assertThat(summary("merged").get("optimal").asInt()).isEqualTo(300);
    }

    @Test
    void mergeRefusesPartsUnderOtherRules() throws IOException {
        List<List<?>> rules = List.of(
                List.of(),
                List.of("--contingencies", "n-1"),
                List.of("--contingencies", "n-1", "--emergency-factor", 1.1),
                List.of("--contingencies", write("a.csv", "name,branches\nA,1\n")),
                List.of("--overload-price", 500),
                List.of("--losses"),
                List.of("--interfaces", write("i.csv", "name,branches,min_mw,max_mw\nEast,1 2,,40\n")),
                List.of("--reserves", write("r.csv", "zone,requirement_mw,units\nAll,5,all\n")));
        for (int i = 0; i < rules.size(); i++) {
            run(
                    "clear",
                    "part" + i,
                    Stream.concat(Stream.of(TWINS, "--first", 1 + 5 * i, "--samples", 5), rules.get(i).stream())
                            .toArray());
            for (int earlier = 0; earlier < i; earlier++) {
                CommandRun merge = CommandRun.of(
                        "merge",
                        folder.resolve("part" + earlier),
                        folder.resolve("part" + i),
                        "--out",
                        folder.resolve("all"));
                assertThat(merge.exitCode()).isEqualTo(2);
                assertThat(merge.err()).contains("is from another");
            }
        }
    }

    @Test
    void aSavedStudyBringsItsRulesAndAnOptionReplacesOne() throws IOException {
        Interfaces east = new Interfaces(List.of(new Interfaces.Interface("East", List.of(1, 2), -40, 40)));
        OpenedCase opened = Cases.open(TWINS).defining(east);
        Path study = folder.resolve("a.clearline");
        Rules rules = Rules.NONE.with(Contingencies.N_MINUS_ONE.withEmergencyFactor(1.2));
        StudyFile.save(
                study,
                new SavedStudy(
                        opened,
                        new SavedStudy.State(opened.grid(), opened.configuration(), 1, rules),
                        List.of(),
                        new ComparisonSettings(0.05, 1, 20, 50),
                        Map.of(),
                        Optional.empty(),
                        Optional.empty()));
        run("solve", "own", study);
        assertRow("own/units.csv", 1, "output_mw", 60);
        run("solve", "wider", study, "--emergency-factor", 1.5);
        assertRow("wider/units.csv", 1, "output_mw", 75);
        run("clear", "defined", study, "--interfaces", "case", "--samples", 1);
        assertRow("defined/dispatch.csv", 1, "1", 40);
        run("screen", "screen", study);
        assertRow("screen/violations.csv", 1, "flow_mw limit_mw", 100, 60);
    }

    @Test
    void aBadListIsRefusedBeforeAnythingIsWritten() throws IOException {
        CommandRun run = CommandRun.of(
                "solve",
                TWINS,
                "--contingencies",
                write("a.csv", "name,branches\nA,3\n"),
                "--out",
                folder.resolve("out"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.messages()).singleElement().asString().contains("a.csv, line 2: there is no branch 3");
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
    }

    private void clear(String out, int first, int samples, int threads) throws IOException {
        run(
                "clear",
                out,
                "ieee118",
                "--first",
                first,
                "--samples",
                samples,
                "--threads",
                threads,
                "--contingencies",
                "n-1",
                "--emergency-factor",
                1.5,
                "--overload-price",
                2000,
                "--losses",
                "--reserves",
                write("r.csv", "zone,requirement_mw,units,price,max_mw\nAll,300,all,2,40\n"),
                "--interfaces",
                write("i.csv", "name,branches,min_mw,max_mw\nNorth,8 -9,-600,600\n"));
    }

    private CommandRun run(String command, String out, Object... args) {
        CommandRun run = CommandRun.of(Stream.concat(Stream.of(command, "--out", folder.resolve(out)), Stream.of(args))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private void assertRow(String file, int row, String columns, double... expected) throws IOException {
        String[] names = columns.split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            assertThat(Double.parseDouble(cell(file, row, names[i])))
                    .as(names[i])
                    .isCloseTo(expected[i], within(1e-6));
        }
    }

    private String cell(String file, int row, String column) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return lines.get(row)
                .split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf(column)];
    }

    private JsonNode summary(String out) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(out).resolve("summary.json").toFile());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
