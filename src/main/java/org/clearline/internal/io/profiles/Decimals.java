package org.clearline.internal.io.profiles;

import java.util.List;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Settles numbers such as 1,234, whose mark may be a decimal mark or a thousands separator. */
final class Decimals {
    private static final String OPTION = "--decimal point or --decimal comma";

    private Decimals() {}

    /** The table with the user's decimal mark, or with the point that is the custom for its separator. */
    static Table settled(Table table, ReadOptions.DecimalMark mark, List<String> notices) {
        Header header = table.header();
        if (mark == ReadOptions.DecimalMark.AUTO) {
            if (header.numbers() != NumberSpelling.PROBABLY_POINT) {
                return table;
            }
            table.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> cell.contains(",") && isOpen(header, cell))
                    .findFirst()
                    .ifPresent(cell -> notices.add("The comma in numbers such as " + InputFile.quote(cell)
                            + " was read as a thousands separator. To settle it, use " + OPTION + "."));
        }
        NumberSpelling numbers =
                mark == ReadOptions.DecimalMark.COMMA ? NumberSpelling.DECIMAL_COMMA : NumberSpelling.DECIMAL_POINT;
        return new Table(
                new Header(header.file(), header.row(), header.titles(), numbers, header.notices()), table.rows());
    }

    /** Why a cell cannot be read as a number, as a message; for an ambiguous one, with the option that settles it. */
    static String fault(Header header, Row row, int column) {
        String cell = row.cell(column);
        String cause = isOpen(header, cell)
                ? "whose mark may be a decimal mark or a thousands separator. Say which with " + OPTION
                : "which is not a number";
        return String.valueOf(
                header.error(row, header.label(column) + " holds " + InputFile.quote(cell) + ", " + cause + ".")
                        .getMessage());
    }

    private static boolean isOpen(Header header, String cell) {
        return Double.isNaN(header.numbers().parse(cell)) && !Double.isNaN(NumberSpelling.DECIMAL_POINT.parse(cell));
    }
}
