package org.clearline.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.clearline.api.Case;
import org.clearline.api.Clearer;
import org.clearline.api.Configuration;
import org.clearline.api.Optimal;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.profiles.BundledConfigurations;
import org.clearline.internal.io.profiles.CommitmentFiles;
import org.clearline.internal.io.results.PartFolder;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.market.Market;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.experiment.Finding;
import org.clearline.internal.study.experiment.Part;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored with release 1.0 opens whole. The README beside the samples says how each was written. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path STUDY = sample("triangle.clearline");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "defaults, ieee118",
        "shed, cases/ieee118-committed.m --voll 900 --sigma 0.2 --seed 5 --identifier nominal",
        "opf, src/test/resources/release-1.0/inputs/link.m --method opf"
    })
    void aRangeMergesWithANewOneIntoTheWholeRun(String part, String options) throws IOException {
        Path rest = run("clear " + options + " --first 61 --samples 45", "rest");
        Path whole = run("clear " + options + " --samples 105", "whole");
        Path merged = folder.resolve("merged");
        Invocation merge = Invocation.of("merge", sample("merge/" + part + ".bin"), rest, "--out", merged);
        assertThat(merge.exitCode()).as(merge.err()).isZero();

        assertSameStart(merged.resolve("statistics.csv"), whole.resolve("statistics.csv"));
        for (String count : List.of("scenarios", "optimal", "infeasible", "unchecked", "ranges")) {
            assertThat(json(merged.resolve("summary.json")).required(count))
                    .isEqualTo(json(whole.resolve("summary.json")).required(count));
        }
    }

    @Test
    void aRangeStillRefusesOneOfAnotherRun() {
        Path other = run("clear ieee118 --seed 2 --first 61 --samples 45", "other");
        assertThat(Invocation.of("merge", sample("merge/defaults.bin"), other, "--out", folder.resolve("merged"))
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aStudyLosesNothingWhenOpenedAndSaved() throws IOException {
        assertThat(JSON.readTree(Invocation.of("inspect", STUDY).out())
                        .required("load_mw")
                        .asDouble())
                .isEqualTo(150);
        Path saved = folder.resolve("again.clearline");
        StudyFile.save(saved, StudyFile.open(STUDY));
        assertHolds(JSON.readTree(entry(saved, "study.json")), JSON.readTree(entry(STUDY, "study.json")), "study");
        assertThat(StudyFile.open(saved)).isEqualTo(StudyFile.open(STUDY));
    }

    @Test
    void aStudysResultsAndNetworkStillMeanWhatTheyDid() throws IOException {
        Path triangle = Files.writeString(
                folder.resolve("triangle.m"), Samples.text("cases/triangle.m").replace("\t80\t", "\t98\t"));
        Configuration today = Case.read(triangle).configuration().withValueOfLostLoad(9000);
        List<Optimal> expected = Clearer.opf(today)
                .clear(today.scenarios(30, 0.1, 7).skip(12))
                .map(Optimal.class::cast)
                .toList();
        assertThat(expected).anyMatch(it -> it.shadowPrice(3) > 1).anyMatch(it -> it.shadowPrice(3) == 0);

        SavedStudy.Results results = StudyFile.open(STUDY).results().orElseThrow();
        SavedStudy.State state = results.ranOn();
        Market market = Market.of(state.grid(), state.configuration(), state.rules());
        ComparisonResult comparison = results.comparison();
        assertThat(comparison.scenarios())
                .zipSatisfy(
                        expected,
                        (stored, right) -> assertThat(comparison
                                        .solution(market, stored, ComparedMethod.CERTIFIED)
                                        .orElseThrow()
                                        .lmp()
                                        .toArray())
                                .containsExactly(
                                        new double[] {right.lmp(1), right.lmp(2), right.lmp(10)}, within(1e-6)));
        assertThat(comparison.classifier().network().predict(Values.of(0, 0, 140)::get).stream())
                .isEmpty();
        assertThat(comparison.classifier().network().predict(Values.of(0, 0, 160)::get).stream())
                .containsExactly(4);
    }

    @Test
    void settingsLoseNothingWhenLoadedAndSaved() throws IOException {
        Path old = sample("settings.json");
        UserSettings.load(new AppFolders(old.getParent(), folder, folder)).save(new AppFolders(folder, folder, folder));
        assertHolds(json(folder.resolve("settings.json")), json(old), "settings");
    }

    /** The figures are those of the accuracy.csv that the same run wrote. */
    @Test
    void aPartOfAnExperimentLoads() {
        Finding found = new PartFolder(sample("parts"), "9448e777c87fc412a0d33d18")
                .load(new Part(1, 0.1, Part.Variant.PAPER, 100, 0))
                .orElseThrow();
        assertThat(found.score().exactShare()).isEqualTo(0.9066666666666666);
        assertThat(found.lmpErrors().stream()).hasSize(150).contains(30.31535272404841);
        assertThat(found.dispatchErrorsMw().stream()).hasSize(150).contains(113.64299410104022);
    }

    @Test
    void configurationsAreReadAndWrittenAsTheyWere() throws IOException {
        List<String> rows = Files.readAllLines(sample("configurations.csv"));
        assertThat(BundledConfigurations.top(Cases.open(Cases.BUNDLED).grid()))
                .zipSatisfy(rows.subList(1, rows.size()), (read, row) -> {
                    String[] cells = row.split(",");
                    assertThat(read.hours()).hasToString(cells[1]);
                    assertThat(CommitmentFiles.unitNumbers(read.unitsOn().stream()))
                            .isEqualTo(cells[2]);
                    assertThat(read.configuration().loadMw().sum()).isCloseTo(Double.valueOf(cells[6]), within(1e-6));
                });
        Path day = run(
                "commit src/test/resources/cases/triangle.m --profile src/test/resources/release-1.0/inputs/day.csv",
                "day");
        assertSameStart(day.resolve("configurations.csv"), sample("day-configurations.csv"));
    }

    private Path run(String command, String out) {
        Path results = folder.resolve(out);
        Invocation run = Invocation.of(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", results))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return results;
    }

    /** Each row starts with the expected cells, but for rounding. */
    private static void assertSameStart(Path table, Path expected) throws IOException {
        assertThat(Files.readAllLines(table)).zipSatisfy(Files.readAllLines(expected), (row, expectedRow) -> {
            String[] cells = row.split(",", -1);
            String[] wanted = expectedRow.split(",", -1);
            for (int i = 0; i < wanted.length; i++) {
                if (!cells[i].equals(wanted[i])) {
                    assertThat(Double.valueOf(cells[i])).as(row).isCloseTo(Double.valueOf(wanted[i]), within(1e-6));
                }
            }
        });
    }

    /** Every value of the old document but its version is in the new one, which may have further fields. */
    private static void assertHolds(JsonNode now, JsonNode old, String path) {
        if (old.isObject()) {
            old.properties().stream()
                    .filter(field -> !field.getKey().equals("version"))
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "." + field.getKey()));
        } else if (old.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(old.size());
            for (int i = 0; i < old.size(); i++) {
                assertHolds(now.path(i), old.get(i), path + "[" + i + "]");
            }
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }

    private static byte[] entry(Path study, String name) throws IOException {
        try (ZipFile zip = new ZipFile(study.toFile())) {
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }

    private static JsonNode json(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    private static Path sample(String name) {
        return Samples.path("release-1.0/" + name);
    }
}
