package org.clearline.internal.io.profiles;

import java.util.Optional;

/**
 * How to settle what a profile leaves open.
 *
 * @param sheet the name of a workbook's sheet or of a stacked table; by default the first that holds a profile
 * @param timeColumn the name or number of the column of times; by default the finest
 */
public record ReadOptions(
        DateOrder dates, Gaps gaps, DecimalMark decimal, Optional<String> sheet, Optional<String> timeColumn) {
    public static final ReadOptions DEFAULT =
            new ReadOptions(DateOrder.AUTO, Gaps.SKIP, DecimalMark.AUTO, Optional.empty(), Optional.empty());

    public ReadOptions withDates(DateOrder changed) {
        return new ReadOptions(changed, gaps, decimal, sheet, timeColumn);
    }

    public ReadOptions withGaps(Gaps changed) {
        return new ReadOptions(dates, changed, decimal, sheet, timeColumn);
    }

    public ReadOptions withDecimal(DecimalMark changed) {
        return new ReadOptions(dates, gaps, changed, sheet, timeColumn);
    }

    public ReadOptions withSheet(Optional<String> changed) {
        return new ReadOptions(dates, gaps, decimal, changed, timeColumn);
    }

    public ReadOptions withTimeColumn(Optional<String> changed) {
        return new ReadOptions(dates, gaps, decimal, sheet, changed);
    }

    /** How to read a number such as 1,234. */
    public enum DecimalMark {
        /** The mark that the file's other numbers, or else its separator, show. */
        AUTO,
        POINT,
        COMMA
    }

    /** How to read a date such as 03/04/2023. */
    public enum DateOrder {
        /** The order in which the dates are valid and follow each other. */
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }

    /** What to do about hours that have no value. */
    public enum Gaps {
        /** Leave them out, with a notice. */
        SKIP,
        /** Draw a straight line between their neighbours, with a notice. */
        FILL,
        /** Stop with an error. */
        REFUSE
    }
}
