package org.clearline.internal.ui.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;

/** The columns of positions, of what they pay and of the limits behind their tails. */
public final class PositionTables {
    /** What a position is, under the headings of the table that it can be read from. */
    public static final List<Column<Portfolio.Position>> TERMS = List.of(
            Column.text("Name", Portfolio.Position::name),
            Column.text("Source", it -> PositionsTable.cell(it.source())),
            Column.text("Sink", it -> PositionsTable.cell(it.sink())),
            Column.number("MW", 1, Portfolio.Position::mw),
            Column.text("Kind", it -> it.kind().toString()));

    static final String SHORTFALL = "Shortfall 5%";

    static final List<Column<LimitRow>> LIMITS = List.of(
            Column.text("Position", row -> row.of().name()),
            Column.text(
                    "Limit",
                    row -> Names.limit(
                            row.run().grid(), row.part().id(), row.part().name())),
            Column.number("Fall to shortfall ($/h)", 1, row -> row.part().fall()),
            Column.formatted(
                    "Binds in the tail", NumberText::percent, row -> row.part().tailShare()),
            Column.formatted(
                    "Binds in all", NumberText::percent, row -> row.part().share()),
            Column.number("Pays in the tail ($/h)", 1, row -> row.part().tailPayoff()),
            Column.number("Pays in all ($/h)", 1, row -> row.part().payoff()),
            Infeasibles.column(row -> row.run().summary().counts()));

    private PositionTables() {}

    record LimitRow(PositionRow of, Payoff.LimitPart part) {
        Valuation run() {
            return of.run().orElseThrow();
        }
    }

    /** The last is the share of infeasible scenarios. */
    static List<Column<PositionRow>> columns(boolean overSchedule) {
        List<Column<PositionRow>> all = new ArrayList<>(List.of(Column.text("Name", PositionRow::name)));
        TERMS.stream()
                .skip(1)
                .forEach(term -> all.add(
                        term instanceof Column.Numeric<Portfolio.Position> numeric
                                ? Column.number(
                                        term.title(),
                                        1,
                                        row -> row.position()
                                                .map(numeric.value()::applyAsDouble)
                                                .orElse(Double.NaN))
                                : Column.text(
                                        term.title(),
                                        row -> row.position().map(term::shown).orElse(""))));
        if (overSchedule) {
            addEstimate(all, "Total", "$", row -> row.paid().map(SavedScheduleRisk.Paid::realTime));
            all.add(Column.number(
                    "Day-ahead total ($)",
                    0,
                    row -> row.paid().map(SavedScheduleRisk.Paid::dayAhead).orElse(Double.NaN)));
        }
        addPayoff(all, "Mean", Payoff::mean);
        addPayoff(all, SHORTFALL, it -> it.shortfall(0.05));
        addPayoff(all, "Shortfall 1%", it -> it.shortfall(0.01));
        for (int percent : new int[] {1, 5, 50, 95, 99}) {
            addPayoff(all, percent == 50 ? "Median" : percent + "%", it -> it.quantile(percent / 100.0));
        }
        all.add(Column.formatted(
                "Loss share",
                NumberText::percent,
                row -> row.payoff().map(Payoff::lossShare).orElse(Double.NaN)));
        all.add(Column.formatted(
                "Infeasible share",
                NumberText::percent,
                row -> row.run()
                        .map(it -> it.summary().counts().infeasibleShare())
                        .orElse(Double.NaN)));
        return List.copyOf(all);
    }

    static List<LimitRow> limits(List<PositionRow> rows) {
        return rows.stream()
                .flatMap(row -> row.payoff().stream()
                        .flatMap(it -> it.limits(Payoff.USUAL_TAIL).stream())
                        .map(part -> new LimitRow(row, part)))
                .toList();
    }

    /** Adds the portfolio's figures and tables to a section of the report. */
    static void addTo(SectionBuilder section, String prefix, Portfolio portfolio, Valuation run) {
        List<PositionRow> rows = PositionRow.of(portfolio, Optional.of(run));
        if (rows.isEmpty()) {
            return;
        }
        PositionRow all = rows.get(0);
        section.warning(
                all.place() < 0
                        ? "The positions have changed since this run. Those that it did not hold have no figures."
                        : "");
        Stream.of(all.distribution(), all.tail()).flatMap(Optional::stream).forEach(section::half);
        section.text(Term.SHORTFALL.title() + ". " + Term.SHORTFALL.meaning() + " Each ± is a standard error.")
                .table(prefix + ", positions", columns(!run.paid().isEmpty()), rows)
                .table(prefix + ", tails", LIMITS, limits(rows));
    }

    private static void addPayoff(List<Column<PositionRow>> all, String title, Function<Payoff, Estimate> figure) {
        addEstimate(all, title, "$/h", row -> row.payoff().map(figure));
    }

    /** On screen an error's column is headed by the sign alone, to leave room for the figures. */
    private static void addEstimate(
            List<Column<PositionRow>> all,
            String title,
            String unit,
            Function<PositionRow, Optional<Estimate>> figure) {
        all.add(new Column.Numeric<>(
                title + " (" + unit + ")",
                row -> figure.apply(row).map(Estimate::value).orElse(Double.NaN),
                row -> figure.apply(row).map(Valuation::value).orElse("")));
        all.add(Column.<PositionRow>formatted(
                        "±",
                        error -> NumberText.significant(error, 2),
                        row -> figure.apply(row).map(Estimate::standardError).orElse(Double.NaN))
                .writtenAs(title + " standard error"));
    }
}
