package org.clearline.internal.io.results;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.study.experiment.Field;
import org.clearline.internal.study.experiment.MethodTables;
import org.clearline.internal.study.experiment.ResultTable;
import org.clearline.internal.study.experiment.StudyResult;

/** Writes a study's tables: as CSV for programs, and as Markdown for readers. */
public final class ResultTables {
    private ResultTables() {}

    /** Adds the tables that a comparison and a study both have. */
    static void addShared(ResultFolder folder, StudyResult result) {
        add(folder, MethodTables.misidentification(result));
        add(folder, MethodTables.coherence(result));
        add(folder, MethodTables.accuracy(result));
        add(folder, MethodTables.uplift(result));
    }

    static <T> void add(ResultFolder folder, ResultTable<T> table) {
        List<String> header = table.fields().stream().map(Field::key).toList();
        folder.addTable(table.name() + ".csv", header, csv -> {
            for (T row : table.rows()) {
                for (Field<T> field : table.fields()) {
                    if (field instanceof Field.Numeric<T> numeric) {
                        csv.add(numeric.value().applyAsDouble(row));
                    } else {
                        csv.add(field.shown(row));
                    }
                }
                csv.row();
            }
        });
    }

    /** The table with its columns padded, so that it also reads well as plain text. */
    public static <T> String markdown(ResultTable<T> table) {
        List<Field<T>> fields = table.fields();
        int[] widths = fields.stream()
                .mapToInt(field -> table.rows().stream()
                        .mapToInt(row -> field.shown(row).length())
                        .reduce(Math.max(2, field.title().length()), Math::max))
                .toArray();
        StringBuilder text = new StringBuilder(line(widths, i -> fields.get(i).title()));
        text.append(line(widths, i -> "-".repeat(widths[i] - 1) + ":"));
        table.rows().forEach(row -> text.append(line(widths, i -> fields.get(i).shown(row))));
        return text.toString();
    }

    private static String line(int[] widths, IntFunction<String> cell) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> " ".repeat(widths[i] - cell.apply(i).length()) + cell.apply(i))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
