package org.clearline.internal.io.workbook;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.support.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Turns the sheets of a workbook, new or old, into rows of text. Formulas are never run: their saved results are read. */
public final class Workbook {
    private Workbook() {}

    /** One sheet, whose rows are unpacked when they are asked for. */
    public record Page(String name, boolean visible, Supplier<List<Row>> rows) {}

    /** A step of a library's. */
    interface Step<T> {
        T run() throws IOException;
    }

    /** Whether bytes begin as a workbook does. */
    public static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    public static List<Page> sheets(String file, byte[] bytes) {
        return unpacking(
                file,
                () -> ReadableWorkbook.isOLE2Header(bytes)
                        ? XlsBook.sheets(file, bytes)
                        : XlsxBook.sheets(file, bytes));
    }

    /** The libraries report damage with exceptions of every kind. */
    static <T> T unpacking(String file, Step<T> step) {
        try {
            return step.run();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file + " is damaged, has a password, or is not a workbook of Excel 97 or later. If it is a zip"
                            + " archive, unpack it; otherwise save it again as a plain .xlsx, or as CSV.",
                    e);
        }
    }

    static void checkSize(String file, long cells) {
        if (cells > RawTable.MAX_CELLS) {
            throw new InputException(file + " is over the limit of 12 million cells.");
        }
    }
}
