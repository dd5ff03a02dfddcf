package org.clearline.internal.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** Adds up one method's {@link Score}, a scenario at a time. */
final class ScoreKeeper {
    private final ComparedMethod method;
    private final double[] uplift;
    private final List<Double> seconds = new ArrayList<>();
    private int scenarios;
    private int exact;
    private int adequate;
    private int dual;
    private int recovered;
    private int guessed;
    private int fallbacks;
    private double worstLmp;
    private double worstDispatch;
    private double worstGap;

    ScoreKeeper(ComparedMethod method, Market market) {
        this.method = method;
        uplift = new double[market.grid().units().size()];
    }

    /** Counts the work on any scenario, feasible or not. */
    void addRun(Timed run) {
        if (run.answer().status() != Answer.Status.NOT_RUN) {
            seconds.add(run.seconds());
            fallbacks += run.answer().fallback() ? 1 : 0;
        }
    }

    /** Scores the answer to a feasible scenario. */
    void add(Solution solution, Mismatch mismatch, boolean firstGuessRight) {
        Settlement settlement = new Settlement(solution);
        scenarios++;
        exact += mismatch.isExact() ? 1 : 0;
        adequate += settlement.isRevenueAdequate() ? 1 : 0;
        dual += settlement.hasStrongDuality() ? 1 : 0;
        recovered += settlement.recoversCosts() ? 1 : 0;
        guessed += firstGuessRight ? 1 : 0;
        worstLmp = Math.max(worstLmp, mismatch.lmpError());
        worstDispatch = Math.max(worstDispatch, mismatch.dispatchErrorMw());
        double gap = settlement.dualityGap();
        worstGap = Math.abs(gap) > Math.abs(worstGap) ? gap : worstGap;
        Values owed = settlement.unitUplift();
        Arrays.setAll(uplift, unit -> uplift[unit] + owed.get(unit));
    }

    Score score() {
        double count = scenarios;
        return new Score(
                method,
                scenarios,
                exact / count,
                worstLmp,
                worstDispatch,
                adequate / count,
                dual / count,
                recovered / count,
                worstGap,
                Values.of(uplift).map(sum -> sum / Math.max(1, count)),
                method == ComparedMethod.OPF ? Double.NaN : guessed / count,
                fallbacks,
                seconds.stream().sorted().skip(seconds.size() / 2).findFirst().orElse(Double.NaN));
    }
}
