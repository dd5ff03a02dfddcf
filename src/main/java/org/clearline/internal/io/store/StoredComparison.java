package org.clearline.internal.io.store;

import java.util.List;
import java.util.function.Function;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.learn.Perceptron;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;

/** A comparison as a study file holds it, but for its binary parts. The component names are the format: change none. */
record StoredComparison(
        SettingsForm settings,
        List<ScoreForm> scorecard,
        ErrorsForm training,
        ErrorsForm test,
        int infeasibleInTraining,
        List<Double> lossCurve,
        List<String> notices) {
    static final String SCENARIOS = "scenarios.bin";
    static final String NETWORK = "network.bin";

    static StoredComparison of(ComparisonResult it) {
        return new StoredComparison(
                SettingsForm.of(it.settings()),
                Stored.each(it.scorecard(), ScoreForm::of),
                ErrorsForm.of(it.trainMisidentification()),
                ErrorsForm.of(it.testMisidentification()),
                it.infeasibleInTraining(),
                Stored.list(it.lossCurve()),
                it.notices());
    }

    ComparisonResult restore(Grid grid, Function<String, byte[]> parts) {
        List<Score> scores = Stored.each(scorecard, ScoreForm::restore);
        Stored.check(Stored.each(scores, Score::method).equals(List.of(ComparedMethod.values())));
        return new ComparisonResult(
                settings.restore(),
                StoredScenarios.read(parts.apply(SCENARIOS), grid),
                scores,
                training.restore(),
                test.restore(),
                infeasibleInTraining,
                Stored.values(lossCurve),
                Perceptron.fromBytes(parts.apply(NETWORK)),
                notices);
    }

    record SettingsForm(double sigma, long seed, int trainSize, int samples) {
        static SettingsForm of(ComparisonSettings it) {
            return new SettingsForm(it.sigma(), it.seed(), it.trainSize(), it.samples());
        }

        ComparisonSettings restore() {
            return new ComparisonSettings(sigma, seed, trainSize, samples);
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
