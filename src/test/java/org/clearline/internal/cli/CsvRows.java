package org.clearline.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A table of results whose cells hold no commas, read by the names of its columns. */
record CsvRows(List<String> header, List<List<String>> rows) {
    static CsvRows read(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new CsvRows(lines.get(0), lines.subList(1, lines.size()));
    }

    /** The rows that hold this in a column. */
    CsvRows where(String column, String cell) {
        return new CsvRows(
                header,
                rows.stream()
                        .filter(row -> row.get(header.indexOf(column)).equals(cell))
                        .toList());
    }

    /** NaN for an empty cell. */
    double[] column(String name) {
        return rows.stream()
                .map(row -> row.get(header.indexOf(name)))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    /** In the first row that starts with a key. */
    double number(String key, String column) {
        return where(header.get(0), key).column(column)[0];
    }
}
