package org.clearline.internal.study.compare;

import java.util.List;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Solution;

/**
 * The paper's measure of its network over a set of feasible scenarios.
 *
 * @param count limits missed or invented
 * @param binding limits that truly bind
 */
public record Misidentification(int count, int binding) {
    public static final Misidentification NONE = new Misidentification(0, 0);

    /** The measure for one scenario. */
    public static Misidentification of(List<Limit.Id> truth, List<Limit.Id> predicted) {
        int shared = (int) predicted.stream().filter(truth::contains).count();
        return new Misidentification(truth.size() + predicted.size() - 2 * shared, truth.size());
    }

    /** The measure of a network on scenarios whose optimal solutions are known. */
    public static Misidentification over(List<Solution> solved, LineClassifier classifier) {
        return solved.stream()
                .map(it -> of(it.shadowPrices().bindingSides(), classifier.identify(it.scenario())))
                .reduce(NONE, Misidentification::plus);
    }

    public Misidentification plus(Misidentification other) {
        return new Misidentification(count + other.count, binding + other.binding);
    }

    /** Misidentifications for each binding limit; the count itself where none binds. */
    public double ratio() {
        return (double) count / Math.max(1, binding);
    }
}
