package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.market.Limit;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.SectionBuilder;

/** The figures behind the Risk view's charts, for every bus, every limit that binds and every place that gives way. */
final class RiskTables {
    private static final String ADVICE = "Press Run risk to clear the scenarios.";
    private static final Column<BusRow> INFEASIBLE =
            Infeasibles.column(row -> row.risk().summary().counts());

    private RiskTables() {}

    private record BusRow(PriceRisk risk, int bus, double threshold, double spikeShare) {}

    private record LimitRow(PriceRisk risk, Limit limit, double share) {
        /** A figure of the branch that it guards; NaN for an interface. */
        double ofBranch(ToDoubleFunction<Branch> figure) {
            int k = limit.subject().branch();
            return k < 0
                    ? Double.NaN
                    : figure.applyAsDouble(risk.grid().branches().get(k));
        }

        double number(ToIntFunction<Branch> end) {
            return ofBranch(it -> risk.grid().buses().get(end.applyAsInt(it)).number());
        }
    }

    static Node buses(Workspace workspace, RiskModel model) {
        List<Column<BusRow>> prices = busColumns();
        Column<BusRow> mean = prices.get(1);
        List<Column<BusRow>> shed = relief(ReliefTally.Kind.SHED);
        List<Column<BusRow>> curtailed = relief(ReliefTally.Kind.CURTAILED);
        List<Column<BusRow>> all = Stream.of(prices, shed, curtailed, List.of(INFEASIBLE))
                .flatMap(List::stream)
                .toList();
        DataTable<BusRow> table = new DataTable<>(workspace, "risk-buses", all);
        table.setAdvice(ADVICE);
        Infeasibles.show(table, all, 1, model.anyInfeasible());
        showIfAny(table, mean, curtailed, model, ReliefTally.Kind.CURTAILED);
        showIfAny(table, mean, shed, model, ReliefTally.Kind.SHED);
        table.markStale(model.stale());
        table.link(workspace.selection(), row -> Element.bus(row.bus()));
        Runnable refresh = () -> table.setRows(model.prices()
                .get()
                .map(risk -> busRows(risk, model.thresholdFor(risk)))
                .orElse(List.of()));
        model.prices().addListener((property, before, now) -> refresh.run());
        model.threshold.addListener((property, before, now) -> refresh.run());
        return table;
    }

    static Node limits(Workspace workspace, RiskModel model) {
        Column<LimitRow> branch = Column.id(
                "Branch", row -> row.ofBranch(any -> row.limit().subject().branch() + 1));
        Column<LimitRow> name =
                Column.text("Limit", row -> Names.limit(row.risk().grid(), row.limit()));
        Column<LimitRow> share = Column.formatted("Binding share", NumberText::percent, LimitRow::share);
        List<Column<LimitRow>> all = List.of(
                branch,
                Column.id("From", row -> row.number(Branch::from)),
                Column.id("To", row -> row.number(Branch::to)),
                Column.number(
                        "Rating (MW)", 1, row -> row.ofBranch(it -> it.ratingMw() > 0 ? it.ratingMw() : Double.NaN)),
                share,
                name,
                Column.text(
                        "Outage",
                        row -> row.limit().subject().outage().stream()
                                .map(k -> Integer.toString(k + 1))
                                .collect(Collectors.joining(" "))),
                Infeasibles.column(row -> row.risk().summary().counts()));
        DataTable<LimitRow> table = new DataTable<>(workspace, "risk-branches", all);
        table.showAfter(branch, name);
        table.showAfter(name, share);
        table.showAfter(share, branch);
        Infeasibles.show(table, all, all.indexOf(share), model.anyInfeasible());
        model.prices()
                .subscribe(prices ->
                        table.setAdvice(prices.isPresent() ? "No limit binds in any feasible scenario." : ADVICE));
        table.markStale(model.stale());
        table.link(
                workspace.selection(), row -> Element.of(row.limit(), row.risk().grid()));
        model.prices()
                .subscribe(prices -> table.setRows(prices.stream()
                        .flatMap(risk -> risk.bindingShares().all().stream()
                                .map(it -> new LimitRow(risk, it.limit(), it.share())))
                        .toList()));
        return table;
    }

    static Node relief(Workspace workspace, RiskModel model) {
        List<Column<ReliefRisk.Place>> all = reliefColumns();
        DataTable<ReliefRisk.Place> table = new DataTable<>(workspace, "risk-relief", all);
        Infeasibles.show(table, all, 2, model.anyInfeasible());
        table.markStale(model.stale());
        table.link(workspace.selection(), ReliefRisk.Place::element);
        model.prices()
                .subscribe(prices ->
                        table.setRows(prices.map(risk -> risk.relief().places()).orElse(List.of())));
        return table;
    }

    /** Adds the tables of buses and of what gives way to the report. */
    static void addTo(SectionBuilder section, PriceRisk risk, double threshold) {
        section.table("Risk, what gives way", reliefColumns(), risk.relief().places())
                .table(
                        "Risk, buses",
                        Stream.concat(busColumns().stream(), Stream.of(INFEASIBLE))
                                .toList(),
                        busRows(risk, threshold));
    }

    private static List<Column<BusRow>> busColumns() {
        return List.of(
                Column.id("Bus", row -> row.risk().grid().buses().get(row.bus()).number()),
                price("Mean ($/MWh)", PriceRisk::mean),
                price("Deviation", PriceRisk::deviation),
                price("Least", PriceRisk::min),
                price("5%", PriceRisk::p5),
                price("Median", PriceRisk::median),
                price("95%", PriceRisk::p95),
                price("Greatest", PriceRisk::max),
                Column.number("Spike above", 2, BusRow::threshold),
                Column.formatted("Spike share", NumberText::percent, BusRow::spikeShare));
    }

    private static List<Column<ReliefRisk.Place>> reliefColumns() {
        return List.of(
                Column.text("Place", ReliefRisk.Place::name),
                Column.text("What", row -> ReliefRisk.word(row.kind())),
                Column.formatted(
                        "Share of scenarios",
                        NumberText::percent,
                        row -> row.amount().share()),
                Column.number("Mean over all (MW)", 2, row -> row.amount().meanMw()),
                Column.number(
                        "Mean when it happens (MW)",
                        2,
                        row -> row.amount().meanMw() / row.amount().share()),
                Infeasibles.column(ReliefRisk.Place::counts));
    }

    /** The share of scenarios and the mean. */
    private static List<Column<BusRow>> relief(ReliefTally.Kind kind) {
        Function<BusRow, ReliefTally.Amount> amount =
                row -> row.risk().relief().tally().at(kind, row.bus());
        return List.of(
                Column.formatted(
                        ReliefRisk.word(kind) + " share",
                        NumberText::percent,
                        row -> amount.apply(row).share()),
                Column.number(
                        ReliefRisk.word(kind) + ", mean (MW)",
                        2,
                        row -> amount.apply(row).meanMw()));
    }

    private static void showIfAny(
            DataTable<BusRow> table,
            Column<BusRow> earlier,
            List<Column<BusRow>> columns,
            RiskModel model,
            ReliefTally.Kind kind) {
        for (Column<BusRow> column : List.of(columns.get(1), columns.get(0))) {
            table.showAfter(earlier, column);
            table.showWhile(
                    model.prices()
                            .map(it ->
                                    it.filter(risk -> risk.relief().has(kind)).isPresent()),
                    column);
        }
    }

    private static List<BusRow> busRows(PriceRisk risk, double threshold) {
        Values share = risk.spikeShare(threshold);
        return IntStream.range(0, share.size())
                .mapToObj(bus -> new BusRow(risk, bus, threshold, share.get(bus)))
                .toList();
    }

    private static Column<BusRow> price(String title, Function<PriceRisk, Values> figure) {
        return Column.number(title, 2, row -> figure.apply(row.risk()).get(row.bus()));
    }
}
