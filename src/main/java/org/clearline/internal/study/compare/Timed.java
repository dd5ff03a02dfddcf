package org.clearline.internal.study.compare;

import java.util.function.Supplier;
import org.clearline.internal.market.Clearing;

/** An answer and the time that it took. */
record Timed(Answer answer, double seconds) {
    static final Timed NOT_RUN = new Timed(Answer.NOT_RUN, Double.NaN);

    static Timed of(Supplier<Clearing> method) {
        long start = System.nanoTime();
        Clearing clearing = method.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timed(Answer.of(clearing), seconds);
    }
}
