package org.clearline.internal.schedule;

import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.support.InputException;

/**
 * How a schedule is rolled and searched.
 *
 * @param windowH the hours kept from each solve
 * @param lookAheadH the further hours that are solved with them
 * @param gap the proved gap, as a share of cost, at which a window stops
 * @param capacityMargin the share by which capacity on line must exceed net load; 0 asks for none
 * @param searchSeconds after which a window stops at whatever gap it has proved; may be infinite
 * @param threads with more than one, the identifier trains beside the search
 */
public record ScheduleSettings(
        int windowH,
        int lookAheadH,
        double gap,
        double capacityMargin,
        IdentifierChoice identifier,
        double searchSeconds,
        int threads) {
    public static final int USUAL_WINDOW_H = 24;
    public static final int USUAL_LOOK_AHEAD_H = 12;
    public static final double USUAL_GAP = 0.01;

    /** The most hours in a window, and in its look-ahead. */
    public static final int MOST_HOURS = 744;

    public ScheduleSettings {
        if (windowH < 1 || windowH > MOST_HOURS || lookAheadH < 0 || lookAheadH > MOST_HOURS) {
            throw new InputException("A window must have 1 to 744 hours and its look-ahead 0 to 744, not " + windowH
                    + " and " + lookAheadH + ".");
        }
        if (!(gap >= 0 && gap < 1)) {
            throw new InputException(
                    "The gap must be a share from 0 to below 1, such as 0.01 for 1%, not " + gap + ".");
        }
        if (!(searchSeconds > 0)) {
            throw new InputException("The time limit must be above 0 seconds, not " + searchSeconds + ".");
        }
    }

    /** With no time limit, and whichever identifier suits. */
    public static ScheduleSettings of(int windowH, int lookAheadH, double gap, double capacityMargin) {
        return new ScheduleSettings(
                windowH,
                lookAheadH,
                gap,
                capacityMargin,
                IdentifierChoice.AUTO,
                Double.POSITIVE_INFINITY,
                Runtime.getRuntime().availableProcessors());
    }

    public ScheduleSettings withIdentifier(IdentifierChoice choice) {
        return new ScheduleSettings(windowH, lookAheadH, gap, capacityMargin, choice, searchSeconds, threads);
    }
}
