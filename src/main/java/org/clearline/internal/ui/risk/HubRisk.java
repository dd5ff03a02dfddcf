package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.scene.Node;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.market.Hub;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** One row of the table of hubs in Risk. Its prices are empty if the run did not follow the hub. */
record HubRisk(Hub hub, Optional<Distribution> prices, double threshold, BatchSummary summary) {
    static List<HubRisk> of(PriceRisk risk, List<Hub> hubs, double threshold) {
        return risk.summary().counts().priced() == 0
                ? List.of()
                : hubs.stream()
                        .map(hub -> new HubRisk(hub, risk.of(hub), threshold, risk.summary()))
                        .toList();
    }

    static List<Column<HubRisk>> columns() {
        return List.of(
                Column.text(
                        "Hub", row -> row.hub().name() + (row.prices().isEmpty() ? " (run again to price it)" : "")),
                price("Mean ($/MWh)", Distribution::mean),
                price("Deviation", Distribution::deviation),
                price("Least", Distribution::min),
                price("5%", it -> it.quantile(0.05)),
                price("Median", it -> it.quantile(0.5)),
                price("95%", it -> it.quantile(0.95)),
                price("Greatest", Distribution::max),
                Column.number("Spike above", 2, HubRisk::threshold),
                Column.formatted(
                        "Spike share",
                        NumberText::percent,
                        row -> row.prices()
                                .map(it -> it.shareAbove(row.threshold()))
                                .orElse(Double.NaN)),
                mean(ReliefTally.Kind.SHED),
                mean(ReliefTally.Kind.CURTAILED),
                Infeasibles.column(row -> row.summary().counts()));
    }

    static Node table(Workspace workspace, RiskModel model) {
        List<Column<HubRisk>> columns = columns();
        DataTable<HubRisk> table = new DataTable<>(workspace, "risk-hubs", columns);
        Infeasibles.show(table, columns, 1, model.anyInfeasible());
        table.markStale(model.stale());
        Runnable refresh = () -> table.setRows(model.prices()
                .get()
                .map(risk -> of(risk, workspace.document().named().get().hubs(), model.thresholdFor(risk)))
                .orElse(List.of()));
        // The hubs of a file that is opening come before the last file's results have gone.
        workspace.document().named().addListener((property, was, is) -> Platform.runLater(refresh));
        model.threshold.addListener((property, was, is) -> refresh.run());
        model.prices().subscribe(prices -> refresh.run());
        return table;
    }

    private static Column<HubRisk> price(String title, ToDoubleFunction<Distribution> figure) {
        return Column.number(
                title, 2, row -> row.prices().map(figure::applyAsDouble).orElse(Double.NaN));
    }

    private static Column<HubRisk> mean(ReliefTally.Kind kind) {
        return Column.number(
                ReliefRisk.word(kind) + ", mean (MW)",
                2,
                row -> row.hub().members().stream()
                        .mapToDouble(
                                it -> row.summary().relief().at(kind, it.bus()).meanMw())
                        .sum());
    }
}
