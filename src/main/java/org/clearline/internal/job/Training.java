package org.clearline.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.LossListener;
import org.clearline.internal.learn.PaperClearer;
import org.clearline.internal.learn.PaperSystem;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;

/** Draws scenarios, labels them with the certified method, and trains on them. */
public final class Training {
    private static final double LABELLING_SHARE = 0.1;

    private Training() {}

    /** The paper's method, trained on scenarios 1 to {@code size}. The result is thread-safe. */
    public static Clearer paper(CertifiedClearer certified, Noise noise, int size, Progress progress) {
        PaperSystem system = paperSystem(certified);
        List<Solution> solved = solved(certified, noise, size, progress.part(0, LABELLING_SHARE));
        return new PaperClearer(
                LineClassifier.train(
                        solved,
                        LineClassifier.Loss.PLAIN,
                        noise.seed(),
                        progress.part(LABELLING_SHARE, 1),
                        LossListener.NONE),
                system);
    }

    /** The optimal solutions of the feasible scenarios among those numbered 1 to {@code size}. */
    public static List<Solution> feasible(CertifiedClearer certified, Noise noise, int size, Progress progress) {
        Sampler sampler = noise.around(certified.market());
        List<Solution> solved = new ArrayList<>();
        for (int number = 1; number <= size; number++) {
            progress.checkCancelled();
            certified.clear(sampler.scenario(number)).priced().ifPresent(solved::add);
            progress.report("Clearing the training scenarios", (double) number / size);
        }
        return solved;
    }

    /**
     * As {@link #feasible}, for training.
     *
     * @throws InputException if no scenario is feasible
     */
    public static List<Solution> solved(CertifiedClearer certified, Noise noise, int size, Progress progress) {
        List<Solution> solved = feasible(certified, noise, size, progress);
        if (solved.isEmpty()) {
            throw new InputException(
                    certified.market().grid().name() + ": none of the " + size + " training scenarios is feasible,"
                            + " so there is nothing to learn from. Lower the volatility, or set a value of lost load.");
        }
        return solved;
    }

    /**
     * The paper's linear system around the market's nominal solution.
     *
     * @throws InputException if the nominal load is infeasible
     */
    public static PaperSystem paperSystem(CertifiedClearer certified) {
        Market market = certified.market();
        return new PaperSystem(certified
                .clear(market.nominal())
                .priced()
                .orElseThrow(() -> new InputException(market.grid().name()
                        + ": the nominal load is infeasible, and the paper's method starts from its solution."
                        + " Lower the load, commit more units, or set a value of lost load.")));
    }
}
