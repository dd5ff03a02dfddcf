package org.clearline.internal.io.profiles;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A date as written, before the order of day and month is settled.
 *
 * @param first the month, unless the order is open and turns out to be day first
 * @param open whether the spelling leaves the order open
 */
record DateText(int year, int first, int second, boolean open) {
    /** The date, if there is such a day. */
    Optional<LocalDate> resolve(boolean dayFirst) {
        try {
            return Optional.of(
                    open && dayFirst ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
