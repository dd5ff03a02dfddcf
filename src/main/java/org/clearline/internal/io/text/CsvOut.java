package org.clearline.internal.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.clearline.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes UTF-8 CSV with a decimal point in every locale. Numbers keep full precision, NaN is an empty cell, and text
 * that a spreadsheet would run as a formula stays text. A failure to write is an {@link UncheckedIOException}.
 */
public final class CsvOut implements AutoCloseable {
    private final CsvWriter writer;
    private final List<String> cells = new ArrayList<>();

    /** Closing this closes {@code out}. */
    public CsvOut(OutputStream out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Writes a whole {@link #table} atomically. */
    public static void write(Path target, List<String> header, Consumer<CsvOut> rows) {
        AtomicFile.write(target, table(header, rows));
    }

    /** The content of a file: the header, then what {@code rows} adds. */
    public static AtomicFile.Content table(List<String> header, Consumer<CsvOut> rows) {
        return out -> {
            try (CsvOut csv = new CsvOut(out)) {
                csv.row(header.toArray());
                rows.accept(csv);
            }
        };
    }

    /** Writes a row, or ends one that is begun. Numbers are written as numbers, null as nothing, the rest as text. */
    public void row(@Nullable Object... values) {
        for (Object value : values) {
            if (value instanceof Double || value instanceof Float) {
                add(((Number) value).doubleValue());
            } else {
                cells.add(value instanceof Number ? value.toString() : text(Objects.toString(value, "")));
            }
        }
        writer.writeRecord(cells);
        cells.clear();
    }

    /** Adds a cell to the current row, which {@link #row} ends. */
    public CsvOut add(double value) {
        cells.add(number(value));
        return this;
    }

    public CsvOut add(long value) {
        cells.add(Long.toString(value));
        return this;
    }

    public CsvOut add(String value) {
        cells.add(text(value));
        return this;
    }

    /** The shortest digits that read back as the same number; empty for NaN. */
    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        boolean whole = Math.abs(value) < 1e15 && value == Math.rint(value);
        return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    /** Text with an apostrophe in front if a spreadsheet would take it for a formula. */
    public static String text(String value) {
        String start = value.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !NumberSpelling.isNumber(value);
        return formula || value.startsWith("\t") || value.startsWith("\r") ? "'" + value : value;
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
