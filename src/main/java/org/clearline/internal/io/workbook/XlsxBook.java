package org.clearline.internal.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.support.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx workbook. */
final class XlsxBook {
    /** The type of a cell that holds its date as ISO text, which the library does not know. */
    private static final Pattern ISO_DATE = Pattern.compile(" t=[\"']d[\"']");

    private XlsxBook() {}

    /** The workbook lies wholly in memory, so nothing has to be closed. */
    static List<Workbook.Page> sheets(String file, byte[] bytes) throws IOException {
        byte[] readable;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            readable = check(file, zip) ? withDatesAsText(zip) : bytes;
        }
        ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(readable), new ReadingOptions(true, true));
        CellFormats formats = new CellFormats(book.isDate1904());
        return book.getSheets()
                .map(sheet -> new Workbook.Page(
                        String.valueOf(sheet.getName()),
                        sheet.getVisibility() == SheetVisibility.VISIBLE,
                        () -> Workbook.unpacking(file, () -> rows(file, sheet, formats))))
                .toList();
    }

    /**
     * Unpacks everything once into nowhere, since the library checks neither sizes nor checksums.
     *
     * @return whether any cell holds an ISO date
     */
    private static boolean check(String file, ZipFile zip) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        boolean isoDates = false;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                String text = "";
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > InputFile.MAX_BYTES) {
                        throw new InputException(
                                file + " unpacks to more than the limit of 256 MB. Save the sheet as CSV.");
                    }
                    text = text.substring(Math.max(0, text.length() - 8))
                            + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                    isoDates |= text.contains(" t=\"d\"") || text.contains(" t='d'");
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " fails its checksum");
                }
            }
        }
        return isoDates;
    }

    private static byte[] withDatesAsText(ZipFile zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(ISO_DATE.matcher(text).replaceAll(" t=\"str\"").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static List<Row> rows(String file, Sheet sheet, CellFormats formats) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        int width = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> it = stream.iterator(); it.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = it.next();
                width = Math.max(width, row.getCellCount());
                cells += width + 1;
                Workbook.checkSize(file, cells);
                rows.add(new Row(
                        row.getRowNum(),
                        row.stream().map(cell -> text(cell, formats)).toList()));
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell, CellFormats formats) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.ERROR) {
            return "#N/A";
        }
        return cell.getValue() instanceof BigDecimal number
                ? formats.text(
                        number.doubleValue(),
                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                : cell.getText();
    }
}
