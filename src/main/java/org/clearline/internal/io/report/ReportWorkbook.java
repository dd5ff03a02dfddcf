package org.clearline.internal.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/**
 * A report as an xlsx workbook: its words on the first sheet, and a sheet for each table. Numbers are whole and shown
 * as in the page. Words are cells of text, in the format for text, so that not even editing one makes it a formula.
 */
final class ReportWorkbook {
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST = 70;
    private static final int WORDS_WIDTH = 120;
    private static final int LINE_HEIGHT = 15;
    private static final int TALLEST = 409;
    private static final Pattern SHOWN = Pattern.compile("[+−]?[\\d,]+(?:\\.(\\d+))?(%?)");

    private ReportWorkbook() {}

    static void write(Report report, OutputStream out) throws IOException {
        org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "Clearline", null);
        Set<String> taken = new HashSet<>();
        Worksheet contents = sheet(book, unusedName("Report", taken));
        contents.width(0, 24);
        contents.width(1, WORDS_WIDTH);
        words(contents, 0, 1, report.title()).bold().set();
        words(contents, 1, 1, report.subtitle()).set();
        int line = 2;
        for (Report.Section section : report.sections()) {
            words(contents, ++line, 0, section.title())
                    .bold()
                    .verticalAlignment("top")
                    .set();
            for (Report.Part part : section.parts()) {
                if (part instanceof Report.Text text) {
                    // LibreOffice does not fit a row to its wrapped text on opening.
                    contents.rowHeight(
                            line,
                            Math.min(TALLEST, LINE_HEIGHT * (1 + text.text().length() / WORDS_WIDTH)));
                    StyleSetter style = words(contents, line++, 1, text.text())
                            .wrapText(true)
                            .verticalAlignment("top");
                    (text.warning() ? style.fillColor("FFF8C5") : style).set();
                } else if (part instanceof Report.Table table) {
                    String name = unusedName(table.title(), taken);
                    fill(sheet(book, name), table);
                    words(
                                    contents,
                                    line++,
                                    1,
                                    "Sheet “" + name + "”" + (name.equals(table.title()) ? "" : ": " + table.title()))
                            .set();
                }
            }
        }
        book.finish();
    }

    /** One that prints a page wide, so that no row is torn apart. */
    private static Worksheet sheet(org.dhatim.fastexcel.Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        return sheet;
    }

    private static void fill(Worksheet sheet, Report.Table table) {
        for (int column = 0; column < table.headings().size(); column++) {
            int width = table.headings().get(column).length();
            boolean numbers = false;
            for (int row = 0; row < table.rows().size(); row++) {
                Report.Cell cell = table.rows().get(row).get(column);
                width = Math.max(width, cell.text().length());
                if (Double.isFinite(cell.number())) {
                    numbers = true;
                    sheet.value(row + 1, column, cell.number() + 0.0);
                    sheet.style(row + 1, column).format(format(cell.text())).set();
                } else if (!cell.text().isEmpty()) {
                    words(sheet, row + 1, column, cell.text()).set();
                }
            }
            words(sheet, 0, column, table.headings().get(column))
                    .bold()
                    .fillColor("F6F8FA")
                    .horizontalAlignment(numbers ? "right" : "left")
                    .set();
            sheet.width(column, Math.min(WIDEST, width + 3));
        }
        sheet.freezePane(0, 1);
    }

    private static StyleSetter words(Worksheet sheet, int row, int column, String text) {
        String plain = text.replaceAll("\\p{Cc}", " ").replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
        sheet.value(row, column, plain.length() > LONGEST_TEXT ? plain.substring(0, LONGEST_TEXT - 1) + "…" : plain);
        return sheet.style(row, column).format("@");
    }

    /** The number format that would give this text. */
    private static String format(String shown) {
        Matcher parts = SHOWN.matcher(shown);
        if (!parts.matches()) {
            return shown.endsWith("%") ? "0.000%" : "General";
        }
        return (shown.contains(",") ? "#,##0" : "0")
                + (parts.group(1) == null ? "" : "." + "0".repeat(parts.group(1).length()))
                + parts.group(2);
    }

    private static String unusedName(String title, Set<String> taken) {
        String stem =
                title.replaceAll("[^\\p{L}\\d ,()-]", " ").replaceAll(" +", " ").strip();
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " " + number;
            String name = stem.substring(0, Math.min(stem.length(), LONGEST_SHEET_NAME - suffix.length()))
                            .strip()
                    + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
