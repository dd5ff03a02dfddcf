package org.clearline.internal.ui.risk;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** The figures behind the Risk view's charts, for every bus and every branch that binds. */
final class RiskTables {
    private RiskTables() {}

    private record BusRow(PriceRisk risk, int bus, double threshold, double spikeShare) {}

    private record BranchRow(Grid grid, int index, double share) {
        Branch branch() {
            return grid.branches().get(index);
        }
    }

    static Node buses(Workspace workspace, RiskModel model) {
        Column<BusRow> mean = price("Mean ($/MWh)", PriceRisk::mean);
        Column<BusRow> shed = Column.formatted(
                "Priced to shed",
                NumberText::percent,
                row -> row.risk().relief().shedShare().get(row.bus()));
        Column<BusRow> curtailed = Column.formatted(
                "Priced to curtail",
                NumberText::percent,
                row -> row.risk().relief().curtailedShare().get(row.bus()));
        DataTable<BusRow> table = new DataTable<>(
                workspace,
                "risk-buses",
                List.of(
                        Column.id(
                                "Bus",
                                row -> row.risk().grid().buses().get(row.bus()).number()),
                        mean,
                        price("Deviation", PriceRisk::deviation),
                        price("Least", PriceRisk::min),
                        price("5%", PriceRisk::p5),
                        price("Median", PriceRisk::median),
                        price("95%", PriceRisk::p95),
                        price("Greatest", PriceRisk::max),
                        Column.number("Spike above", 2, BusRow::threshold),
                        Column.formatted("Spike share", NumberText::percent, BusRow::spikeShare),
                        shed,
                        curtailed));
        table.showAfter(mean, curtailed);
        table.showAfter(mean, shed);
        table.showWhile(
                model.prices()
                        .map(it -> it.filter(risk -> risk.relief().sheds()).isPresent()),
                shed);
        table.showWhile(
                model.prices()
                        .map(it -> it.filter(risk -> risk.relief().curtails()).isPresent()),
                curtailed);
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

    static Node branches(Workspace workspace, RiskModel model) {
        DataTable<BranchRow> table = new DataTable<>(
                workspace,
                "risk-branches",
                List.of(
                        Column.id("Branch", row -> row.index() + 1),
                        Column.id(
                                "From",
                                row -> row.grid()
                                        .buses()
                                        .get(row.branch().from())
                                        .number()),
                        Column.id(
                                "To",
                                row -> row.grid().buses().get(row.branch().to()).number()),
                        Column.number(
                                "Rating (MW)",
                                1,
                                row -> row.branch().ratingMw() > 0
                                        ? row.branch().ratingMw()
                                        : Double.NaN),
                        Column.formatted("Binding share", NumberText::percent, BranchRow::share)));
        table.setAdvice("No line binds in any scenario.");
        table.markStale(model.stale());
        table.link(workspace.selection(), row -> Element.branch(row.index()));
        model.prices()
                .subscribe(prices -> table.setRows(prices.stream()
                        .flatMap(risk -> IntStream.range(0, risk.bindingShare().size())
                                .mapToObj(k -> new BranchRow(
                                        risk.grid(), k, risk.bindingShare().get(k))))
                        .filter(row -> row.share() > 0)
                        .sorted(Comparator.comparingDouble(row -> -row.share()))
                        .toList()));
        return table;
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
