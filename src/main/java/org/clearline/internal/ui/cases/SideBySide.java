package org.clearline.internal.ui.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.table.Column;

/**
 * A table with a column for each case.
 *
 * @param cases their headings
 */
public record SideBySide(String heading, List<String> cases, List<Line> lines) {
    /**
     * One figure in each case; NaN where a case has none.
     *
     * @param unit {@code %} for a figure that is in percent
     */
    public record Line(String name, String unit, int decimals, Optional<Element> element, Values values) {}

    /** The columns. With {@code differences}, each case after the first shows by how much it exceeds the first. */
    public List<Column<Line>> columns(boolean differences) {
        List<Column<Line>> columns =
                new ArrayList<>(List.of(Column.text(heading, Line::name), Column.text("Unit", Line::unit)));
        for (int i = 0; i < cases.size(); i++) {
            int at = i;
            boolean change = differences && i > 0;
            ToDoubleFunction<Line> value =
                    line -> line.values().get(at) - (change ? line.values().get(0) : 0);
            columns.add(new Column.Numeric<>(
                    (change ? "Change in " : "") + cases.get(i),
                    value,
                    line -> change
                            ? NumberText.signed(value.applyAsDouble(line), line.decimals())
                            : shown(value.applyAsDouble(line), line)));
        }
        return columns;
    }

    /** A rare event must not read as none. */
    private static String shown(double value, Line line) {
        return line.unit().equals("%") && value > 0 && value < 0.1
                ? NumberText.significant(value, 1)
                : NumberText.fixed(value, line.decimals());
    }
}
