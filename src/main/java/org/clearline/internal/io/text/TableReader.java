package org.clearline.internal.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/** Reads delimited text row by row, in constant memory. See {@link Table} for what it accepts. */
public final class TableReader implements AutoCloseable {
    private static final int START_CHARS = 1 << 20;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int MAX_COLUMNS = 200_000;

    private final String file;
    private final Reader source;
    private final Iterator<CsvRecord> records;
    private final Deque<Row> sample = new ArrayDeque<>();
    private final Header header;
    private final char separator;
    private long line;

    private TableReader(String file, Reader text, Predicate<Row> isHeader, List<String> notices) throws IOException {
        this.file = file;
        source = new BufferedReader(text);
        separator = Separator.of(peek(source));
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(MAX_COLUMNS)), source)
                .iterator();
        for (int cells = 0; samples(sample.size(), cells); ) {
            Row row = read();
            if (row == null) {
                break;
            }
            sample.add(row);
            cells += row.cells().size();
        }
        header = Header.find(file, List.copyOf(sample), separator, isHeader, notices);
        for (int skipped = 0; skipped <= header.titles().size(); skipped++) {
            sample.removeFirst();
        }
    }

    /** Opens a file of any length. The header is the first row that {@code isHeader} accepts, or else looks like one. */
    public static TableReader open(Path path, Predicate<Row> isHeader) {
        List<String> notices = new ArrayList<>();
        try {
            Reader text = TextFile.stream(path, notices);
            try {
                return new TableReader(path.toString(), text, isHeader, notices);
            } catch (IOException | InputException e) {
                text.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputFile.failure(path.toString(), e);
        }
    }

    static TableReader of(TextFile file, Predicate<Row> isHeader) {
        try {
            return new TableReader(file.name(), new StringReader(file.text()), isHeader, file.notices());
        } catch (IOException e) {
            throw InputFile.failure(file.name(), e);
        }
    }

    public Header header() {
        return header;
    }

    /** The next row that is not blank, or null at the end. */
    public @Nullable Row next() {
        Row row = nextOfAnyWidth();
        return row == null ? null : header.checked(row);
    }

    @Nullable
    Row nextOfAnyWidth() {
        return sample.isEmpty() ? read() : sample.removeFirst();
    }

    char separator() {
        return separator;
    }

    /** Whether, after so many rows and cells, the next row still helps to find the header and the decimal mark. */
    static boolean samples(int rows, int cells) {
        return cells < SAMPLE_CELLS || rows < 10;
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw InputFile.failure(file, e);
        }
    }

    private @Nullable Row read() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                Row row = new Row(line, record.getFields());
                if (row.width() > 0 && !(line == 1 && row.cell(0).startsWith("sep="))) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw InputFile.failure(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw InputException.at(file, line + 1, "the row is too long. Look for a quote that is never closed.");
        }
    }

    private static String peek(Reader source) throws IOException {
        char[] start = new char[START_CHARS];
        source.mark(START_CHARS + 1);
        int length = Math.max(0, source.read(start));
        source.reset();
        return new String(start, 0, length);
    }
}
