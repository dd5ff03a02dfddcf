package org.clearline.internal.ui.risk;

import java.util.List;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.ui.table.Column;

/** The columns of risk over a schedule. */
final class RealTimeTables {
    static final List<Column<HourRow>> HOURS = List.of(
            Column.text("Time", row -> row.hour().time()),
            Column.number("Day-ahead ($/MWh)", 2, row -> row.band().dayAhead()),
            Column.number("Real time, mean", 2, row -> row.band().mean()),
            Column.<HourRow>number("±", 2, row -> row.band().meanError()).writtenAs("Mean standard error"),
            Infeasibles.column(row -> row.hour().counts()),
            Column.number("Spread", 2, row -> row.band().spread()),
            Column.number("5%", 2, row -> row.band().q05()),
            Column.number("Median", 2, row -> row.band().q50()),
            Column.number("95%", 2, row -> row.band().q95()),
            Column.number("Unserved (MWh)", 2, row -> row.hour().unservedMw().value()),
            Column.<HourRow>number("±", 2, row -> row.hour().unservedMw().standardError())
                    .writtenAs("Unserved standard error"),
            Column.formatted(
                    "Unserved share", NumberText::percent, row -> row.hour().unservedShare()),
            Column.number("Overload (MW)", 1, row -> row.hour().overloadMw()),
            Column.number("Curtailed (MW)", 1, row -> row.hour().curtailedMw()),
            Column.number("Load (MW)", 0, row -> row.hour().loadMw()),
            Column.text("Place", row -> row.place().name()));

    static final List<Column<RealTimeReadings.SpreadRow>> SPREADS = List.of(
            Column.text("Place", RealTimeReadings.SpreadRow::place),
            Column.number(
                    "Day-ahead ($/MWh)",
                    2,
                    row -> row.realTime().mean() - row.spread().mean()),
            Column.number("Real time", 2, row -> row.realTime().mean()),
            Column.number("Spread", 2, row -> row.spread().mean()),
            Infeasibles.column(RealTimeReadings.SpreadRow::counts),
            Column.number("Deviation", 2, row -> row.spread().deviation()),
            Column.number("5%", 2, row -> row.spread().quantile(0.05)),
            Column.number("Median", 2, row -> row.spread().quantile(0.5)),
            Column.number("95%", 2, row -> row.spread().quantile(0.95)));

    static final String SPREAD = "A spread is real time less day-ahead.";

    private RealTimeTables() {}

    record HourRow(HourRisk hour, RealTimeReadings.Place place) {
        HourRisk.Band band() {
            return place.band().apply(hour);
        }
    }

    static List<HourRow> hours(RealTimeReadings it, RealTimeReadings.Place place) {
        return it.run().hours().stream().map(hour -> new HourRow(hour, place)).toList();
    }
}
