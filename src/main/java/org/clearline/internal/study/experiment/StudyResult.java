package org.clearline.internal.study.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Misidentification;

/**
 * The parts of a study that have finished so far.
 *
 * @param ranks of its configurations, in order
 * @param featured the ranks of the easy, middling and hard configurations, or of all if there are fewer than three;
 *     empty until every configuration has been run
 */
public record StudyResult(
        Grid grid,
        StudySettings settings,
        List<Integer> ranks,
        List<Integer> featured,
        Map<Part, Finding> outcomes,
        boolean complete) {
    public StudyResult {
        ranks = List.copyOf(ranks);
        featured = List.copyOf(featured);
        outcomes = Map.copyOf(outcomes);
    }

    /** One comparison as a study of configuration 1, so that both write the same tables. */
    public static StudyResult of(Grid grid, ComparisonResult comparison) {
        ComparisonSettings settings = comparison.settings();
        Map<Part, Finding> outcomes = new HashMap<>();
        for (ComparedMethod method : ComparedMethod.values()) {
            boolean learns = method == ComparedMethod.PAPER;
            outcomes.put(
                    Part.of(method, 1, settings.sigma(), settings.trainSize()),
                    new Finding(
                            comparison.score(method),
                            learns ? comparison.trainMisidentification() : Misidentification.NONE,
                            learns ? comparison.testMisidentification() : Misidentification.NONE,
                            comparison.lmpErrors(method),
                            comparison.dispatchErrorsMw(method)));
        }
        return new StudyResult(grid, StudySettings.of(settings), List.of(1), List.of(1), outcomes, true);
    }

    public Optional<Finding> outcome(Part part) {
        return Optional.ofNullable(outcomes.get(part));
    }

    /** A method's outcome; the training size matters only to the paper's. */
    public Optional<Finding> outcome(ComparedMethod method, int rank, double sigma, int trainSize) {
        return outcome(Part.of(method, rank, sigma, trainSize));
    }

    /** A method's finished outcomes at one volatility and the largest training size, in order of rank. */
    public List<Finding> across(ComparedMethod method, double sigma) {
        return ranks.stream()
                .flatMap(rank -> outcome(method, rank, sigma, settings.largestTrainSize()).stream())
                .toList();
    }

    /** The mean over the configurations of the test misidentification ratio; NaN before the first has finished. */
    public double meanTestRatio(double sigma) {
        return across(ComparedMethod.PAPER, sigma).stream()
                .mapToDouble(outcome -> outcome.test().ratio())
                .average()
                .orElse(Double.NaN);
    }

    /** What sets a configuration apart: {@code easy}, {@code middling}, {@code hard}, or nothing. */
    public String role(int rank) {
        int place = featured.indexOf(rank);
        return place < 0 || featured.size() < 3
                ? ""
                : List.of("easy", "middling", "hard").get(place);
    }

    /** The configurations to show: the featured ones, chosen among those finished so far while the study runs. */
    public List<Integer> shown() {
        return featured.isEmpty() ? byDifficulty() : featured;
    }

    /** What the reader of the tables should know, in whole sentences. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        boolean partial = outcomes.entrySet().stream()
                .anyMatch(it -> it.getKey().variant() == Part.Variant.OPF
                        && it.getValue().score().scenarios() < it.getValue().feasible());
        if (partial) {
            notices.add(
                    "opf did not clear every test scenario: on a large grid it takes only the first few of each set."
                            + " In the rest, errors are measured from the certified answer, which passes the same certificate.");
        }
        for (double sigma : complete ? settings.sigmas() : List.<Double>of()) {
            int untrained = ranks.size() - across(ComparedMethod.PAPER, sigma).size();
            if (untrained > 0) {
                notices.add("At σ = " + Format.SIGMA.apply(sigma) + ", " + untrained + " of the configurations had no"
                        + " feasible training scenario, so the paper's method has no result there.");
            }
        }
        return notices;
    }

    /** The lowest, median and highest by test misidentification ratio, averaged over the volatilities. */
    List<Integer> byDifficulty() {
        List<Integer> sorted = ranks.stream()
                .filter(rank -> difficulty(rank).isPresent())
                .sorted(Comparator.comparingDouble(rank -> difficulty(rank).orElseThrow()))
                .toList();
        return sorted.size() <= 3
                ? sorted
                : List.of(sorted.get(0), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }

    private OptionalDouble difficulty(int rank) {
        return settings.sigmas().stream()
                .flatMap(sigma -> outcome(Part.paper(rank, sigma, settings.largestTrainSize())).stream())
                .mapToDouble(outcome -> outcome.test().ratio())
                .average();
    }
}
