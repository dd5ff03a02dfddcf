package org.clearline.internal.io.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.Perceptron;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;

/**
 * A comparison as a study file holds it, but for its binary parts. The component names are the format: change none.
 *
 * @param limits those that the scenarios name, which know each by its place here. With none, that place is a branch,
 *     and stands for its rating
 * @param outputs what the network's outputs stand for; with none, both sides of every rating
 */
record StoredComparison(
        SettingsForm settings,
        List<ScoreForm> scorecard,
        ErrorsForm training,
        ErrorsForm test,
        int infeasibleInTraining,
        List<Double> lossCurve,
        List<String> notices,
        @Added List<LimitForm> limits,
        @Added List<LimitForm> outputs) {
    static final String SCENARIOS = "scenarios.bin";
    static final String NETWORK = "network.bin";

    static StoredComparison of(ComparisonResult it, Grid grid) {
        List<Limit.Id> outputs = it.classifier().outputs();
        return new StoredComparison(
                SettingsForm.of(it.settings()),
                Stored.each(it.scorecard(), ScoreForm::of),
                ErrorsForm.of(it.trainMisidentification()),
                ErrorsForm.of(it.testMisidentification()),
                it.infeasibleInTraining(),
                Stored.list(it.lossCurve()),
                it.notices(),
                Stored.each(StoredScenarios.limits(it.scenarios()), LimitForm::of),
                outputs.equals(LineClassifier.everyRating(grid)) ? List.of() : Stored.each(outputs, LimitForm::of));
    }

    ComparisonResult restore(Grid grid, Function<String, byte[]> parts) {
        List<Score> scores = Stored.each(scorecard, ScoreForm::restore);
        Stored.check(Stored.each(scores, Score::method).equals(List.of(ComparedMethod.values())));
        return new ComparisonResult(
                settings.restore(),
                StoredScenarios.read(
                        parts.apply(SCENARIOS),
                        grid,
                        limits.isEmpty()
                                ? IntStream.range(0, grid.branches().size())
                                        .mapToObj(Ratings::id)
                                        .toList()
                                : Stored.each(limits, LimitForm::restore)),
                scores,
                training.restore(),
                test.restore(),
                infeasibleInTraining,
                Stored.values(lossCurve),
                new LineClassifier(
                        Perceptron.fromBytes(parts.apply(NETWORK)),
                        outputs.isEmpty()
                                ? LineClassifier.everyRating(grid)
                                : Stored.each(outputs, LimitForm::restore)),
                notices);
    }

    record LimitForm(String kind, int element, int outage, int side) {
        static LimitForm of(Limit.Id it) {
            return new LimitForm(it.kind(), it.element(), it.outage(), it.side());
        }

        Limit.Id restore() {
            Stored.check(element >= 0 && outage >= -1 && side >= -1 && side <= 1);
            return new Limit.Id(kind, element, outage, side);
        }
    }

    record SettingsForm(
            double sigma,
            long seed,
            int trainSize,
            int samples,
            @Added List<StoredCorrelation> correlation) {
        static SettingsForm of(ComparisonSettings it) {
            return new SettingsForm(
                    it.sigma(), it.seed(), it.trainSize(), it.samples(), StoredCorrelation.of(it.correlation()));
        }

        ComparisonSettings restore() {
            return new ComparisonSettings(sigma, seed, trainSize, samples, StoredCorrelation.restore(correlation));
        }
    }

    record ErrorsForm(int misidentified, int binding) {
        static ErrorsForm of(Misidentification it) {
            return new ErrorsForm(it.count(), it.binding());
        }

        Misidentification restore() {
            return new Misidentification(misidentified, binding);
        }
    }

    record ScoreForm(
            String method,
            int scenarios,
            double exactShare,
            double worstLmpError,
            double worstDispatchErrorMw,
            double revenueAdequacy,
            double strongDuality,
            double costRecovery,
            double worstDualityGap,
            List<Double> upliftByUnit,
            double firstGuessShare,
            int fallbacks,
            double secondsPerScenario) {
        static ScoreForm of(Score it) {
            return new ScoreForm(
                    it.method().label(),
                    it.scenarios(),
                    it.exactShare(),
                    it.worstLmpError(),
                    it.worstDispatchErrorMw(),
                    it.revenueAdequacy(),
                    it.strongDuality(),
                    it.costRecovery(),
                    it.worstDualityGap(),
                    Stored.list(it.upliftByUnit()),
                    it.firstGuessShare(),
                    it.fallbacks(),
                    it.secondsPerScenario());
        }

        Score restore() {
            return new Score(
                    Stored.named(method, ComparedMethod.values(), ComparedMethod::label),
                    scenarios,
                    exactShare,
                    worstLmpError,
                    worstDispatchErrorMw,
                    revenueAdequacy,
                    strongDuality,
                    costRecovery,
                    worstDualityGap,
                    Stored.values(upliftByUnit),
                    firstGuessShare,
                    fallbacks,
                    secondsPerScenario);
        }
    }
}
