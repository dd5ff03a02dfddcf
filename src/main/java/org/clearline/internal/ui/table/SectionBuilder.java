package org.clearline.internal.ui.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.FigureFiles;

/** Builds a section of the report from the figures and columns that the window shows. */
public final class SectionBuilder {
    private static final int WIDTH = 1000;

    private final String title;
    private final List<Report.Part> parts = new ArrayList<>();
    private boolean stale;

    public SectionBuilder(String title) {
        this.title = title;
    }

    /** Says so, if what follows no longer matches the inputs, and then marks each figure and table. */
    public SectionBuilder staleIf(boolean condition, String what) {
        stale = condition;
        return warning(condition ? "Stale: " + what + " ran on other inputs or settings than the present ones." : "");
    }

    /** Adds a paragraph, unless it is empty. */
    public SectionBuilder text(String text) {
        return text(text, false);
    }

    public SectionBuilder warning(String text) {
        return text(text, true);
    }

    public SectionBuilder text(String text, boolean warning) {
        if (!text.isBlank()) {
            parts.add(new Report.Text(text, warning));
        }
        return this;
    }

    /** Adds a figure across the page. */
    public SectionBuilder figure(Figure figure, int height) {
        return figure(figure, WIDTH, height);
    }

    /** Adds a figure that shares its line with another. */
    public SectionBuilder half(Figure figure) {
        return figure(figure, WIDTH / 2 - 5, 320);
    }

    /** Adds a table, unless it has no rows. */
    public <T> SectionBuilder table(String name, List<Column<T>> columns, List<T> rows) {
        List<Column<T>> all = TableSnapshot.marked(columns.stream().map(Column::onScreen), stale);
        if (!rows.isEmpty()) {
            parts.add(new Report.Table(
                    name,
                    all.stream().map(Column::title).toList(),
                    rows.stream()
                            .map(row -> all.stream()
                                    .map(column -> cell(column, row))
                                    .toList())
                            .toList()));
        }
        return this;
    }

    /** Adds a table with a row for each index below a count. */
    public SectionBuilder table(String name, List<Column<Integer>> columns, int count) {
        return table(name, columns, IntStream.range(0, count).boxed().toList());
    }

    public Report.Section build() {
        return new Report.Section(title, List.copyOf(parts));
    }

    private SectionBuilder figure(Figure figure, int width, int height) {
        Figure marked = figure instanceof Chart chart ? chart.staleIf(stale) : figure;
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            FigureFiles.png(marked, width, height).writeTo(png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        parts.add(new Report.Picture(marked.title(), Base64.getEncoder().encodeToString(png.toByteArray()), width));
        return this;
    }

    private static <T> Report.Cell cell(Column<T> column, T row) {
        return new Report.Cell(
                column.shown(row),
                column instanceof Column.Numeric<T> numeric ? numeric.value().applyAsDouble(row) : Double.NaN);
    }
}
