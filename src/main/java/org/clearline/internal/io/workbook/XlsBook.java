package org.clearline.internal.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.clearline.internal.io.text.Row;
import org.jspecify.annotations.Nullable;

/** The sheets of an old .xls workbook, read record by record so that the limit on cells holds before memory is taken. */
final class XlsBook {
    private static final int MOST_COLUMNS = 256;

    private final String file;
    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> codeOfFormat = new HashMap<>();
    private final List<Map<Integer, List<String>>> sheets = new ArrayList<>();
    private CellFormats formats = new CellFormats(false);
    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord lastFormula;
    private int depth;
    private long cells;

    private XlsBook(String file) {
        this.file = file;
    }

    static List<Workbook.Page> sheets(String file, byte[] bytes) throws IOException {
        XlsBook book = new XlsBook(file);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
                InputStream in = container.createDocumentInputStream(
                        HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            for (Object next = records.nextRecord(); next != null; next = records.nextRecord()) {
                book.take(next);
            }
        }
        if (book.depth != 0 || book.sheets.size() != book.names.size()) {
            throw new IOException("the sheets are cut short");
        }
        List<Workbook.Page> pages = new ArrayList<>();
        for (BoundSheetRecord name : BoundSheetRecord.orderByBofPosition(book.names)) {
            Map<Integer, List<String>> rows = book.sheets.get(pages.size());
            pages.add(new Workbook.Page(
                    name.getSheetname(),
                    !name.isHidden() && !name.isVeryHidden(),
                    () -> rows.entrySet().stream()
                            .map(row -> new Row(row.getKey() + 1L, row.getValue()))
                            .toList()));
        }
        return pages;
    }

    private void take(Object next) {
        if (next instanceof BOFRecord start) {
            if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                sheets.add(new TreeMap<>());
            }
        } else if (next instanceof EOFRecord) {
            depth--;
        } else if (sheets.isEmpty()) {
            takeSetting(next);
        } else if (depth == 1) {
            // Deeper records are those of a chart within the sheet.
            takeCell(next);
        }
    }

    private void takeSetting(Object next) {
        if (next instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (next instanceof SSTRecord shared) {
            strings = shared;
        } else if (next instanceof FormatRecord format) {
            codeOfFormat.put(format.getIndexCode(), format.getFormatString());
        } else if (next instanceof ExtendedFormatRecord style) {
            formatOfStyle.add((int) style.getFormatIndex());
        } else if (next instanceof DateWindow1904Record window) {
            formats = new CellFormats(window.getWindowing() == 1);
        }
    }

    private void takeCell(Object next) {
        if (next instanceof NumberRecord number) {
            put(number, text(number, number.getValue()));
        } else if (next instanceof LabelSSTRecord label) {
            put(label, strings.getString(label.getSSTIndex()).getString());
        } else if (next instanceof LabelRecord label) {
            put(label, label.getValue());
        } else if (next instanceof BoolErrRecord flag) {
            put(flag, flag.isBoolean() ? Boolean.toString(flag.getBooleanValue()) : "#N/A");
        } else if (next instanceof FormulaRecord formula) {
            lastFormula = formula;
            boolean number = formula.getCachedResultTypeEnum() == CellType.NUMERIC;
            put(formula, number ? text(formula, formula.getValue()) : "");
        } else if (next instanceof StringRecord result && lastFormula != null) {
            put(lastFormula, result.getString());
        }
    }

    private String text(CellValueRecordInterface cell, double value) {
        int format = formatOfStyle.get(cell.getXFIndex());
        return formats.text(value, format, codeOfFormat.getOrDefault(format, ""));
    }

    private void put(CellValueRecordInterface cell, String text) {
        int column = Objects.checkIndex(cell.getColumn(), MOST_COLUMNS);
        List<String> row = sheets.get(sheets.size() - 1).computeIfAbsent(cell.getRow(), unused -> new ArrayList<>());
        while (row.size() <= column) {
            row.add("");
            cells++;
        }
        Workbook.checkSize(file, cells);
        row.set(column, text);
    }
}
