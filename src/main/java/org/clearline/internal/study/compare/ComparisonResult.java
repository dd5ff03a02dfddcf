package org.clearline.internal.study.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * All that a comparison found, as plain data. With the market that it ran on, it rebuilds any test scenario and any
 * method's solution.
 *
 * @param scenarios the test scenarios, in order of number
 * @param scorecard a score for each method, in the order of {@link ComparedMethod}
 * @param infeasibleInTraining training scenarios that had no feasible dispatch, and so no label
 * @param lossCurve the training loss after each epoch
 * @param classifier the paper's network, trained
 * @param notices whole sentences that the user should read beside the scores
 */
public record ComparisonResult(
        ComparisonSettings settings,
        List<ScenarioComparison> scenarios,
        List<Score> scorecard,
        Misidentification trainMisidentification,
        Misidentification testMisidentification,
        int infeasibleInTraining,
        Values lossCurve,
        LineClassifier classifier,
        List<String> notices) {
    public ComparisonResult {
        scenarios = List.copyOf(scenarios);
        scorecard = List.copyOf(scorecard);
        notices = List.copyOf(notices);
    }

    public Score score(ComparedMethod method) {
        return scorecard.get(Arrays.asList(ComparedMethod.values()).indexOf(method));
    }

    /** The feasible test scenarios, in the order of {@link #lmpErrors} and {@link #dispatchErrorsMw}. */
    public List<ScenarioComparison> feasible() {
        return scenarios.stream().filter(ScenarioComparison::isFeasible).toList();
    }

    /** How many test scenarios have no feasible dispatch. */
    public int infeasible() {
        return scenarios.size() - feasible().size();
    }

    /** For each feasible test scenario, the method's largest price error. */
    public Values lmpErrors(ComparedMethod method) {
        return Values.of(feasible().stream()
                .mapToDouble(it -> it.mismatch(method).lmpError())
                .toArray());
    }

    /** For each feasible test scenario, the method's largest dispatch error. */
    public Values dispatchErrorsMw(ComparedMethod method) {
        return Values.of(feasible().stream()
                .mapToDouble(it -> it.mismatch(method).dispatchErrorMw())
                .toArray());
    }

    /** The feasible scenario where the paper's method is furthest off in price, then in dispatch. */
    public Optional<ScenarioComparison> worst() {
        return feasible().stream()
                .max(Comparator.comparing(
                        ScenarioComparison::paperMismatch,
                        Comparator.comparingDouble(Mismatch::lmpError).thenComparingDouble(Mismatch::dispatchErrorMw)));
    }

    /** By branch, the share of feasible test scenarios in which it binds. */
    public BindingShares bindingShares(Market market) {
        List<ScenarioComparison> feasible = feasible();
        Map<Limit.Id, Double> count = new HashMap<>();
        feasible.forEach(it -> it.trueLines().forEach(line -> count.merge(line, 1.0, Double::sum)));
        count.replaceAll((limit, times) -> times / feasible.size());
        return BindingShares.of(market, count);
    }

    /** The loads of a test scenario, drawn again. */
    public Scenario scenario(Market market, ScenarioComparison compared) {
        return settings.noise().around(market).scenario(compared.number());
    }

    /** A method's solution of a test scenario, unless it gave none. */
    public Optional<Solution> solution(Market market, ScenarioComparison compared, ComparedMethod method) {
        return compared.answer(method).solution(market, scenario(market, compared));
    }
}
