package org.clearline.internal.commit;

import org.clearline.internal.support.InputException;

/**
 * What commitment is asked for.
 *
 * @param margin the share by which capacity on line must exceed load
 * @param top how many configurations to keep
 * @param gapHours how many hours to solve again by MILP, to measure the gap
 */
public record CommitSettings(double margin, int top, int gapHours, int threads) {
    public static final double USUAL_MARGIN = 0.15;
    public static final int USUAL_TOP = 15;
    public static final int USUAL_GAP_HOURS = 12;

    public CommitSettings {
        if (!(margin >= 0 && margin <= 1)) {
            throw new InputException(
                    "The capacity margin must be a share from 0 to 1, such as 0.15 for 15%, not " + margin + ".");
        }
        if (top < 1) {
            throw new InputException("The number of configurations to keep must be 1 or more, not " + top + ".");
        }
        if (gapHours < 0) {
            throw new InputException("The number of hours checked by MILP must be 0 or more, not " + gapHours + ".");
        }
    }
}
