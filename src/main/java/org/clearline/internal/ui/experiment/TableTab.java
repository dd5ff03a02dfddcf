package org.clearline.internal.ui.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.experiment.Field;
import org.clearline.internal.study.experiment.MethodTables;
import org.clearline.internal.study.experiment.PaperTables;
import org.clearline.internal.study.experiment.ResultTable;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.SectionBuilder;
import org.jspecify.annotations.Nullable;

/** One of an experiment's tables under its note. Its columns change with the configurations that it features. */
final class TableTab extends Tab {
    private final Workspace workspace;
    private final ObservableValue<Boolean> stale;
    private final Label note = Controls.note("");
    private final BorderPane layout = new BorderPane();
    private List<String> titles = List.of();
    private @Nullable DataTable<Line> table;

    /** A row with its cells worked out, so that columns outlive the result that they were made for. */
    private record Line(List<String> shown, Values numbers) {}

    TableTab(Workspace workspace, ObservableValue<Boolean> stale) {
        this.stale = stale;
        this.workspace = workspace;
        note.setPadding(new Insets(4, 8, 0, 8));
        layout.setTop(note);
        setContent(layout);
        setClosable(false);
    }

    /** The paper's tables, and then each method's. */
    static List<ResultTable<?>> tablesOf(StudyResult result) {
        List<ResultTable<?>> all = new ArrayList<>(PaperTables.report(result));
        all.add(MethodTables.accuracy(result));
        all.add(MethodTables.uplift(result));
        return all;
    }

    <T> void show(ResultTable<T> source) {
        List<Field<T>> fields = source.fields();
        List<String> wanted = fields.stream().map(Field::title).toList();
        if (table == null || !titles.equals(wanted)) {
            clear();
            titles = wanted;
            table = new DataTable<>(workspace, "study-" + source.name(), columns(fields));
            table.setAdvice("This table fills in as the experiment runs.");
            table.markStale(stale);
            layout.setCenter(table);
        }
        setText(source.title());
        note.setText(Words.onScreen(source.note()));
        table.setRows(source.rows().stream().map(row -> line(fields, row)).toList());
    }

    /** Adds a table to the report, with the columns that it has here. */
    static <T> void addTo(SectionBuilder section, ResultTable<T> source) {
        List<Field<T>> fields = source.fields();
        section.text(source.rows().isEmpty() ? "" : Words.onScreen(source.note()))
                .table(
                        source.title(),
                        columns(fields),
                        source.rows().stream().map(row -> line(fields, row)).toList());
    }

    private static <T> List<Column<Line>> columns(List<Field<T>> fields) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> column(fields.get(i), i))
                .toList();
    }

    /** Empties the table, which also takes it out of "Export all". */
    void clear() {
        if (table != null) {
            table.setRows(List.of());
        }
    }

    private static <T> Line line(List<Field<T>> fields, T row) {
        return new Line(
                fields.stream().map(field -> field.shown(row)).toList(),
                Values.generate(
                        fields.size(),
                        i -> fields.get(i) instanceof Field.Numeric<T> numeric
                                ? numeric.value().applyAsDouble(row)
                                : 0));
    }

    private static <T> Column<Line> column(Field<T> field, int index) {
        if (field instanceof Field.Numeric<T> numeric) {
            return Column.formatted(
                    field.title(), numeric.format(), line -> line.numbers().get(index));
        }
        Column<Line> written = Column.text(field.title(), line -> line.shown().get(index));
        return Column.<Line>text(field.title(), line -> methodOnScreen(written.shown(line)))
                .writtenAs(written);
    }

    /** The window's name for a method, or any other cell as it is. */
    private static String methodOnScreen(String cell) {
        return Stream.of(ComparedMethod.values())
                .filter(method -> method.label().equals(cell))
                .map(method -> Trace.of(method).title())
                .findFirst()
                .orElse(cell);
    }
}
