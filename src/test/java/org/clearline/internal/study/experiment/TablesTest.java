package org.clearline.internal.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.TinyStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables, from outcomes made up so that every figure can be worked out by hand. */
class TablesTest {
    private static final StudySettings SETTINGS =
            new StudySettings(5, List.of(0.05), List.of(4), 10, List.of(0.05), 5, 7);

    private static Finding outcome(int misidentified, double... lmpErrors) {
        double exact = Arrays.stream(lmpErrors).filter(error -> error == 0).count() / (double) lmpErrors.length;
        Score score = new Score(
                ComparedMethod.PAPER, lmpErrors.length, exact, 0, 0, exact, 1, 0, 0, Values.of(0, 5), 0, 0, 0);
        return new Finding(
                score,
                Misidentification.NONE,
                new Misidentification(misidentified, 100),
                Values.of(lmpErrors),
                Values.of(new double[lmpErrors.length]));
    }

    private static StudyResult result(List<Integer> featured, Map<Part, Finding> outcomes) {
        return new StudyResult(TinyStudy.GRID, SETTINGS, List.of(1, 2, 3, 4, 5), featured, outcomes, false);
    }

    private static <T> List<String> firstRow(ResultTable<T> table) {
        return table.fields().stream()
                .map(field -> field.shown(table.rows().get(0)))
                .toList();
    }

    @Test
    void theFeaturedConfigurationsHaveTheLowestMedianAndHighestRatio() {
        Map<Part, Finding> outcomes = new HashMap<>();
        Map.of(1, 9, 2, 30, 3, 1, 4, 5, 5, 15)
                .forEach((rank, count) -> outcomes.put(Part.paper(rank, 0.05, 4), outcome(count, 0)));

        assertThat(result(List.of(), outcomes).shown()).containsExactly(3, 1, 2);
        assertThat(result(List.of(), outcomes).meanTestRatio(0.05)).isCloseTo(0.12, within(1e-12));
    }

    @Test
    void coherencePoolsScenariosAndNotConfigurations() {
        StudyResult result = result(
                List.of(), Map.of(Part.paper(1, 0.05, 4), outcome(0, 0), Part.paper(2, 0.05, 4), outcome(0, 1, 1, 1)));

        assertThat(firstRow(MethodTables.coherence(result)))
                .containsExactly("paper", "5%", "0.250", "1.000", "0.000", "0.00", "5.00");
    }

    @Test
    void theSplitBlamesLinesOnlyWhereTheTrueOnesCure() {
        StudyResult result = result(
                List.of(),
                Map.of(
                        Part.paper(1, 0.05, 4), outcome(0, 0, 2, 2, 6, 0),
                        Part.untrained(1, 0.05, Part.Variant.TRUE_LINES), outcome(0, 0, 0, 0, 5, 0)));

        assertThat(firstRow(ErrorSplit.bySigma(result)))
                .containsExactly("5%", "0.400", "0.400", "0.200", "0.800", "2.000", "1.000");
    }

    /** The changes are -1, x, -3, -2 and -2, so the squared deviations add up to 2 for x = -2, and to 22 for x = 3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3|5 of 5 seeds|-2.000|0.316: it lowers", "8|4 of 5 seeds|-1.000|1.049: no clear effect"})
    void theVerdictNeedsAChangeBeyondThreeStandardErrors(double second, String count, String mean, String finding) {
        Map<Part, Finding> outcomes = new HashMap<>();
        for (Part plain : LossTrial.plainParts(SETTINGS, List.of(1))) {
            outcomes.put(plain, outcome(0, 5));
            outcomes.put(plain.weighted(), outcome(0, new double[] {4, second, 2, 3, 3}[plain.repeat()]));
        }

        assertThat(LossTrial.verdict(result(List.of(1), outcomes))).contains(count, mean, finding);
    }
}
