package org.clearline.internal.study.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clearline.internal.support.Progress;

/**
 * The progress of equal steps that run side by side. It names the stage of the first step that is unfinished, so the
 * text does not flicker between them.
 */
public final class SharedProgress {
    private final Progress whole;
    private final double[] done;
    private final String[] stages;

    public SharedProgress(Progress whole, int steps) {
        this.whole = whole;
        done = new double[steps];
        stages = new String[steps];
        Arrays.fill(stages, "");
    }

    public Progress of(int step) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                update(step, stage, fraction);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }

    private synchronized void update(int step, String stage, double fraction) {
        done[step] = fraction;
        stages[step] = stage;
        String shown = IntStream.range(0, done.length)
                .filter(i -> done[i] < 1 && !stages[i].isEmpty())
                .mapToObj(i -> stages[i])
                .findFirst()
                .orElse(stage);
        whole.report(shown, Arrays.stream(done).sum() / done.length);
    }
}
