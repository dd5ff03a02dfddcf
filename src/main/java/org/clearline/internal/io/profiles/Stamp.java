package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;

/**
 * When one row's value holds.
 *
 * @param time a clock time within the row's interval
 * @param zone whatever tells the two runs of a repeated hour apart; or empty
 */
record Stamp(LocalDateTime time, String zone) {}
