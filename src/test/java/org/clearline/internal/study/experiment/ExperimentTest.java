package org.clearline.internal.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ResultTables;
import org.clearline.internal.io.results.StudyFiles;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.TinyStudy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    private static final Grid GRID = TinyStudy.GRID;
    private static final StudySettings SETTINGS =
            new StudySettings(2, List.of(0.1), List.of(10, 20), 50, List.of(0.1), 1, 1);
    private static final Memory WHOLE = new Memory();
    private static StudyResult result;

    private static final class Memory implements PartStore {
        final Map<Part, Finding> kept = new ConcurrentHashMap<>();
        final AtomicInteger saves = new AtomicInteger();

        @Override
        public Optional<Finding> load(Part part) {
            return Optional.ofNullable(kept.get(part));
        }

        @Override
        public void save(Part part, Finding outcome) {
            kept.put(part, outcome);
            saves.incrementAndGet();
        }
    }

    private static Experiment experiment(Grid grid, StudySettings settings) {
        return new Experiment(grid, Rules.NONE, TinyStudy.ranked(100, 140), settings);
    }

    private static List<String> tables(StudyResult of) {
        return PaperTables.report(of).stream().map(ResultTables::markdown).toList();
    }

    @BeforeAll
    static void runOnce() {
        result = experiment(GRID, SETTINGS).run(WHOLE, 2, Progress.NONE, partial -> {});
    }

    @Test
    void everyPartRunsOnceAndTheExactMethodsAreExact() {
        assertThat(result.complete()).isTrue();
        assertThat(WHOLE.saves).hasValue(2 * (3 + 2 + 1));
        assertThat(result.across(ComparedMethod.CERTIFIED, 0.1))
                .hasSize(2)
                .allMatch(it -> it.score().exactShare() == 1);
        assertThat(experiment(GRID, SETTINGS).saved(WHOLE)).isEqualTo(result);
    }

    /** The first configuration sits on the line's limit, and the second is four deviations above it. */
    @Test
    void theTrueLinesCureAllButAUnitThatLeavesItsLimit() {
        Sampler sampler = new Sampler(TinyStudy.ranked(100).get(0).configuration(), 0.1, 1);
        long uncongested = LongStream.rangeClosed(21, 50)
                .filter(number -> sampler.scenario(number).loadMw().get(1) < 100)
                .count();

        assertThat(trueLinesShare(1)).isEqualTo(uncongested / 30.0);
        assertThat(trueLinesShare(2)).isEqualTo(1);
    }

    private static double trueLinesShare(int rank) {
        return result.outcome(Part.untrained(rank, 0.1, Part.Variant.TRUE_LINES))
                .orElseThrow()
                .score()
                .exactShare();
    }

    @Test
    void aResumedStudyRunsOnlyWhatIsMissingAndGivesTheSameTables() {
        Memory partial = new Memory();
        partial.kept.putAll(WHOLE.kept);
        partial.kept.remove(Part.paper(1, 0.1, 10));
        partial.kept.remove(Part.untrained(2, 0.1, Part.Variant.OPF));
        assertThat(experiment(GRID, SETTINGS).saved(partial).complete()).isFalse();

        StudyResult resumed = experiment(GRID, SETTINGS).run(partial, 1, Progress.NONE, unused -> {});

        assertThat(partial.saves).hasValue(2);
        assertThat(tables(resumed)).isEqualTo(tables(result));
    }

    @Test
    void theFilesHoldEveryPart(@TempDir Path folder) throws IOException {
        try (ResultFolder files = new ResultFolder(folder)) {
            StudyFiles.addTo(files, result, List.of());
            files.commit();
        }

        assertThat(Files.readAllLines(folder.resolve("accuracy.csv")))
                .hasSize(1 + 2 * 2 * 3)
                .contains("2,paper,0.1,10,1,0,0,30,0");
        assertThat(Files.readAllLines(folder.resolve("misidentification.csv"))).hasSize(1 + 2 * 2 * 2);
        assertThat(Files.readAllLines(folder.resolve("error-split.csv"))).contains("2,0.1,1,0,0,1,0,0");
        assertThat(Files.readAllLines(folder.resolve("weighted-loss.csv"))).contains("2,0.1,1,0,0,1,1,0,0");
        assertThat(folder.resolve("tables.md"))
                .content(StandardCharsets.UTF_8)
                .contains("Table 1", "Table 2", "Table 3");
    }

    @Test
    void anyOtherInputHasAnotherFingerprint() {
        List<Experiment> different = List.of(
                experiment(GRID, SETTINGS),
                experiment(GRID, StudySettings.quick(1)),
                experiment(GRID, StudySettings.quick(2)),
                experiment(GRID, SETTINGS.withCorrelation(new Correlation(0.1, 0))),
                experiment(GRID, SETTINGS.withCorrelation(new Correlation(0, 0.1))),
                experiment(GRID.withBranches(List.of(GRID.branches().get(0).withRatingMw(101))), SETTINGS),
                new Experiment(GRID, Rules.NONE.withLostLoadAt(1000), TinyStudy.ranked(100, 140), SETTINGS),
                new Experiment(GRID, Rules.NONE, TinyStudy.ranked(100, 141), SETTINGS));

        assertThat(different).extracting(Experiment::fingerprint).doesNotHaveDuplicates();
        assertThat(experiment(GRID, SETTINGS).fingerprint())
                .isEqualTo(different.get(0).fingerprint());
    }
}
