package org.clearline.internal.io.profiles;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of an xlsx workbook into tables of text. Formulas are never run: their saved results are read. */
final class Workbook {
    private static final long MOST_CELLS = 12_000_000;
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22, 27, 30, 31, 36, 50, 57, 58);
    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private Workbook() {}

    /** Whether bytes begin as a workbook does, new or old. */
    static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** Reads the sheet named, or else the first visible one that {@code reader} accepts and that has clock times. */
    static Profile read(String file, byte[] bytes, Optional<String> sheetName, Function<Table, Profile> reader) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException(
                    file + " is an old .xls workbook or has a password. Save it as a plain .xlsx or as CSV.");
        }
        Map<String, Supplier<Table>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = unpacking(file, () -> open(file, bytes))) {
            book.getSheets()
                    .filter(sheet -> sheetName.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .forEach(sheet -> sheets.put(
                            String.valueOf(sheet.getName()),
                            () -> Table.of(
                                    file + ", sheet '" + sheet.getName() + "'",
                                    unpacking(file, () -> rows(file, sheet)))));
            return choose(file, sheets, sheetName, reader);
        } catch (IOException e) {
            throw InputFile.failure(file, e);
        }
    }

    private static Profile choose(
            String file,
            Map<String, Supplier<Table>> sheets,
            Optional<String> wanted,
            Function<Table, Profile> reader) {
        String names = String.join(", ", sheets.keySet());
        InputException failure = new InputException(file + " has no sheet"
                + wanted.map(name -> " '" + name + "'. Its sheets are " + names).orElse("") + ".");
        int mostRows = -1;
        List<String> passed = new ArrayList<>();
        for (String name : sheets.keySet().stream()
                .filter(it -> wanted.orElse(it).equalsIgnoreCase(it))
                .toList()) {
            int rows = 0;
            try {
                Table table = Objects.requireNonNull(sheets.get(name)).get();
                rows = table.rows().size();
                Profile profile = reader.apply(table);
                List<String> notices = new ArrayList<>(profile.notices());
                if (sheets.size() > 1 && wanted.isEmpty()) {
                    notices.add("The sheet '" + name + "' was read, of " + names + ". Choose another with --sheet.");
                    notices.addAll(passed);
                }
                return new Profile(profile.name(), profile.times(), profile.series(), notices);
            } catch (InputException e) {
                passed.add("Passed over: " + e.getMessage());
                failure = rows > mostRows ? e : failure;
                mostRows = Math.max(mostRows, rows);
            }
        }
        throw failure;
    }

    /** A step of the library's. */
    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library reports damage with exceptions of every kind. */
    private static <T> T unpacking(String file, Step<T> step) {
        try {
            return step.run();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file + " is damaged or is not an xlsx workbook. If it is a zip archive, unpack it;"
                            + " otherwise save it again, or as CSV.",
                    e);
        }
    }

    /** Unpacks everything once into nowhere, since the library checks neither sizes nor checksums. */
    private static ReadableWorkbook open(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (total > InputFile.MAX_BYTES) {
                            throw new InputException(
                                    file + " unpacks to more than the limit of 256 MB. Save the sheet as CSV.");
                        }
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException(entry.getName() + " fails its checksum");
                    }
                }
            }
        }
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    }

    private static List<Row> rows(String file, Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        Map<String, Kind> kinds = new HashMap<>();
        long cells = 0;
        int width = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> it = stream.iterator(); it.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = it.next();
                width = Math.max(width, row.getCellCount());
                cells += width + 1;
                if (cells > MOST_CELLS) {
                    throw new InputException(file + ": the sheet is over the limit of 12 million cells.");
                }
                rows.add(new Row(
                        row.getRowNum(),
                        row.stream().map(cell -> text(cell, kinds)).toList()));
            }
        }
        return rows;
    }

    /** What a cell's format makes of its number. */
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

    private static String text(@Nullable Cell cell, Map<String, Kind> kinds) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.ERROR) {
            return "#N/A";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        Kind kind = kinds.computeIfAbsent(id + format, unused -> Kind.of(id, format));
        double value = number.doubleValue();
        if (kind == Kind.NUMBER || value < 0 || value > 1e6) {
            // A fourth decimal shows that the point of 1.234 is no thousands separator.
            return value == (long) value
                    ? Long.toString((long) value)
                    : Double.toString(value).replaceFirst("\\.\\d{3}$", "$00");
        }
        if (value <= 1) {
            long seconds = Math.round(value * TimeText.DAY_SECONDS);
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        // Filling a column by adding 1/24 drifts, so that 01:00 may be stored as 00:59:59.6.
        LocalDateTime time = cell.asDate().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return DATE_TIME.format(time);
    }
}
