package org.clearline.internal.ui.market;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Accounts.Account;
import org.clearline.internal.plot.Names;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** Shows the {@link Accounts} of the scenario on show. */
final class SettlementTable {
    private SettlementTable() {}

    private record Entry(String party, Optional<Element> element, Account account) {}

    static Node of(Workspace workspace, Results results, MarketModel model) {
        DataTable<Entry> table = new DataTable<>(
                workspace,
                "settlement",
                List.of(
                        Column.text("Party", Entry::party),
                        figure("Power (MW)", 1, Account::mw),
                        figure("Price ($/MWh)", 2, Account::price),
                        figure("Receives ($/h)", 0, Account::receives),
                        figure("Cost ($/h)", 0, Account::cost),
                        figure("Profit ($/h)", 0, Account::profit),
                        figure("Uplift ($/h)", 0, Account::uplift)));
        table.setAdvice("There are no prices, so there is nothing to settle.");
        table.linkSome(workspace.selection(), Entry::element);
        Label totals = Controls.line("settlement-totals");
        table.addTools(totals);
        table.markStale(results.scenarios().stale());
        results.watch(() -> {
            ClearedScenario shown = results.shown();
            table.setRows(shown.readings().accounts().all().stream()
                    .map(account -> entry(shown, account))
                    .toList());
            totals.setText(model.settlement());
        });
        return table;
    }

    private static Column<Entry> figure(String title, int decimals, ToDoubleFunction<Account> value) {
        return Column.number(title, decimals, entry -> value.applyAsDouble(entry.account()));
    }

    private static Entry entry(ClearedScenario shown, Account account) {
        Grid grid = shown.grid();
        int index = account.index();
        Optional<Element> element = switch (account.party()) {
            case UNIT, RESERVE -> Optional.of(Element.unit(index));
            case RENEWABLE ->
                Optional.of(Element.bus(
                        shown.configuration().renewables().get(index).bus()));
            case DC_LINE -> Optional.of(Element.dcLine(index));
            case LIMIT, OVERLOAD -> account.limit().map(limit -> Element.of(limit, grid));
            case LOAD -> Optional.of(Element.bus(index));
            case LOSSES, RESERVE_ZONE -> Optional.empty();
        };
        String title = element.map(it -> it.kind() == Element.Kind.UNIT ? Names.unit(grid, index) : it.title(grid))
                .orElse("");
        String party = switch (account.party()) {
            case UNIT, DC_LINE, LIMIT -> title;
            case RESERVE -> title + ", reserve";
            case OVERLOAD -> title + ", overload";
            case RENEWABLE ->
                shown.configuration().renewables().get(index).name() + " at bus "
                        + grid.buses().get(element.orElseThrow().index()).number();
            case LOSSES -> "Loss surplus";
            case RESERVE_ZONE -> "Loads, for " + account.limit().orElseThrow().name(grid);
            case LOAD -> "Load at bus " + grid.buses().get(index).number();
        };
        return new Entry(party, element, account);
    }
}
