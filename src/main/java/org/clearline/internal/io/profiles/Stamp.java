package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/**
 * When one row's value holds.
 *
 * @param time a clock time within the row's interval
 * @param zone whatever tells the two runs of a repeated hour apart; or empty
 */
record Stamp(LocalDateTime time, String zone) {
    /** The start of the hour that it falls in. */
    LocalDateTime hour() {
        return time.truncatedTo(ChronoUnit.HOURS);
    }
}
