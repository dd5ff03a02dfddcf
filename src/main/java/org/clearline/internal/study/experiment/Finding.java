package org.clearline.internal.study.experiment;

import java.util.List;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.support.Values;

/**
 * What one {@link Part} found.
 *
 * @param lmpErrors the largest in each feasible test scenario, in order of number
 * @param dispatchErrorsMw likewise
 */
public record Finding(
        Score score, Misidentification train, Misidentification test, Values lmpErrors, Values dispatchErrorsMw) {
    static Finding of(Score score, Misidentification train, Misidentification test, List<Mismatch> mismatches) {
        return new Finding(
                score,
                train,
                test,
                Values.generate(mismatches.size(), i -> mismatches.get(i).lmpError()),
                Values.generate(mismatches.size(), i -> mismatches.get(i).dispatchErrorMw()));
    }

    /** How many test scenarios are feasible. */
    public int feasible() {
        return lmpErrors.size();
    }

    boolean isExact(int scenario) {
        return lmpErrors.get(scenario) <= Mismatch.EXACT && dispatchErrorsMw.get(scenario) <= Mismatch.EXACT;
    }
}
