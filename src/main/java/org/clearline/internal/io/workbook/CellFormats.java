package org.clearline.internal.io.workbook;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.clearline.internal.profile.Profile;

/** Spells a workbook's numbers as what their formats make of them: a number, a date or a time. */
public final class CellFormats {
    /** The day that spreadsheets count from. */
    public static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** A time of fewer days than this is time elapsed, not a date shown without its day. */
    private static final int MOST_ELAPSED_DAYS = 4000;

    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22, 27, 30, 31, 36, 50, 57, 58);
    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);

    private final LocalDateTime dayZero;
    private final Map<String, Kind> kinds = new HashMap<>();

    CellFormats(boolean from1904) {
        dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : DAY_ZERO;
    }

    private enum Kind {
        NUMBER,
        DATE,
        TIME;

        static Kind of(int id, String format) {
            String code =
                    format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|\\\\.|\\[(?!h+])[^]]*]|general|[_*].", "");
            if (DATE_FORMATS.contains(id) || code.contains("y") || code.contains("d")) {
                return DATE;
            }
            return TIME_FORMATS.contains(id) || code.contains("h") ? TIME : NUMBER;
        }
    }

    String text(double value, int formatId, String format) {
        Kind kind = kinds.computeIfAbsent(formatId + format, unused -> Kind.of(formatId, format));
        if (kind == Kind.NUMBER || !(value >= 0 && value <= 1e6)) {
            // A fourth decimal shows that the point of 1.234 is no thousands separator.
            return value == (long) value
                    ? Long.toString((long) value)
                    : Double.toString(value).replaceFirst("\\.\\d{3}$", "$00");
        }
        // Filling a column by adding 1/24 drifts, so that 01:00 may be stored as 00:59:59.6.
        long minutes = Math.round(value * 24 * 60);
        return value <= 1 || (kind == Kind.TIME && value < MOST_ELAPSED_DAYS)
                ? String.format(Locale.ROOT, "%02d:%02d:00", minutes / 60, minutes % 60)
                : Profile.label(dayZero.plusMinutes(minutes)) + ":00";
    }
}
