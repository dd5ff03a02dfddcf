package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** The share of scenarios that have no prices, which stands beside every figure that leaves them out. */
final class Infeasibles {
    /** In $/MWh, the value of lost load that is offered. */
    static final double LOST_LOAD_PRICE = 10_000;

    private Infeasibles() {}

    /** A chart that says so, if there are any. */
    static Chart beside(Chart chart, Counts counts) {
        return chart.noting(
                counts.infeasible() == 0
                        ? ""
                        : "Without the " + NumberText.percent(counts.infeasibleShare()) + " that are infeasible");
    }

    static <T> Column<T> column(Function<T, Counts> counts) {
        return Column.formatted(
                "Infeasible share",
                NumberText::percent,
                row -> counts.apply(row).infeasibleShare());
    }

    /** Shows a table's last column, which is that one, after another and only while there are any. */
    static <T> void show(DataTable<T> table, List<Column<T>> columns, int after, ObservableValue<Boolean> any) {
        Column<T> share = columns.get(columns.size() - 1);
        table.showAfter(columns.get(after), share);
        table.showWhile(any, share);
    }
}
