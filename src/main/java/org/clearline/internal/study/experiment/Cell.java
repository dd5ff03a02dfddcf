package org.clearline.internal.study.experiment;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clearline.internal.job.Engine;
import org.clearline.internal.job.Training;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.LossListener;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.study.compare.TestSet;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/** Runs the parts of one configuration at one volatility, which share a test set. Thread-safe. */
final class Cell {
    private final Market market;
    private final Engine engine;
    private final ComparisonSettings settings;
    private @Nullable TestSet tests;

    Cell(Market market, ComparisonSettings settings) {
        this.market = market;
        engine = Engine.on(market);
        this.settings = settings;
    }

    /** The part's outcome; none if it needs training and no training scenario is feasible. */
    Optional<Finding> run(Part part, Progress progress) {
        TestSet set = tests(progress);
        List<Mismatch> certified = set.certifiedMismatches();
        Misidentification none = Misidentification.NONE;
        return switch (part.variant()) {
            case OPF ->
                Optional.of(
                        Finding.of(set.opfScore(), none, none, Collections.nCopies(certified.size(), Mismatch.NONE)));
            case CERTIFIED -> Optional.of(Finding.of(set.certifiedScore(), none, none, certified));
            case TRUE_LINES -> Optional.of(tried(set::trueLines, none, progress));
            case PAPER -> trained(part, LineClassifier.Loss.PLAIN, progress);
            case WEIGHTED -> trained(part, LineClassifier.Loss.WEIGHTED, progress);
        };
    }

    private Optional<Finding> trained(Part part, LineClassifier.Loss loss, Progress progress) {
        long seed = settings.seed() + part.repeat();
        List<Solution> solved =
                Training.feasible(engine.certified(), settings.noise().withSeed(seed), part.trainSize(), progress);
        if (solved.isEmpty()) {
            return Optional.empty();
        }
        LineClassifier classifier = LineClassifier.train(solved, loss, seed, progress, LossListener.NONE);
        return Optional.of(tried(classifier::identify, Misidentification.over(solved, classifier), progress));
    }

    private Finding tried(Function<Scenario, List<Limit.Id>> identifier, Misidentification train, Progress progress) {
        TestSet.Trial trial = tests(progress).scores(Training.paperSystem(engine.certified()), identifier, progress);
        return Finding.of(
                trial.score(),
                train,
                trial.misidentification(),
                trial.scenarios().stream()
                        .filter(ScenarioComparison::isFeasible)
                        .map(ScenarioComparison::paperMismatch)
                        .toList());
    }

    private synchronized TestSet tests(Progress progress) {
        if (tests == null) {
            tests = new TestSet(market, engine.certified(), settings, 1, progress);
        }
        return tests;
    }
}
