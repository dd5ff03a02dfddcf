package org.clearline.internal.ui.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** Shows the rows of a {@link LimitsModel}. */
final class LimitTables {
    private final Workspace workspace;
    private final Results results;
    private final LimitsModel model;

    private record FactorRow(LimitsModel.Factors factors, int bus) {}

    LimitTables(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        model = new LimitsModel(workspace, results);
    }

    Node limits() {
        Column<LimitReading> overload = Column.number("Overload (MW)", 1, LimitReading::overloadMw);
        DataTable<LimitReading> table = table(
                "limits",
                model::limits,
                it -> Optional.of(it.element()),
                List.of(
                        Column.text("Limit", LimitReading::name),
                        Column.text("State", LimitReading::state),
                        overload,
                        shadow(LimitReading::signedShadowPrice),
                        Column.number("Flow (MW)", 1, LimitReading::flowMw),
                        Column.number("Limit (MW)", 1, LimitReading::limitMw),
                        Column.number("Rent ($/h)", 0, LimitReading::rent),
                        Column.text(
                                "Branches", it -> LimitsModel.numbers(it.limit().branches())),
                        Column.text(
                                "Outage",
                                it -> LimitsModel.numbers(it.limit().subject().outage()))));
        table.showWhile(allowsOverloads(), overload);
        table.setAdvice("No limit binds.");
        return table;
    }

    Node contingencies() {
        DataTable<LimitsModel.OutageRow> table = table(
                "contingencies",
                model::contingencies,
                LimitsModel.OutageRow::element,
                List.of(
                        Column.text("Contingency", LimitsModel.OutageRow::name),
                        Column.text("State", LimitsModel.OutageRow::state),
                        Column.number("Limits", 0, row -> row.limits().size()),
                        Column.number("Overload (MW)", 1, row -> sum(row, LimitReading::overloadMw)),
                        Column.number("Shadow ($/MWh)", 2, row -> sum(row, LimitReading::shadowPrice)),
                        Column.number("Flow lost (MW)", 1, LimitsModel.OutageRow::lostMw),
                        Column.text("Branches", row -> LimitsModel.numbers(row.branches()))));
        table.setAdvice("Switch on N-1 security under Market rules, at the left.");
        return table;
    }

    Node interfaces() {
        Column<LimitsModel.InterfaceRow> overload =
                Column.number("Overload (MW)", 1, row -> row.figure(LimitReading::overloadMw));
        DataTable<LimitsModel.InterfaceRow> table = table(
                "interfaces",
                model::interfaces,
                row -> Optional.of(row.element()),
                List.of(
                        Column.text("Interface", row -> row.it().name()),
                        Column.text(
                                "State",
                                row -> row.binding().map(LimitReading::state).orElse("")),
                        overload,
                        shadow(row -> row.figure(LimitReading::signedShadowPrice)),
                        Column.number("Flow (MW)", 1, LimitsModel.InterfaceRow::flowMw),
                        Column.number("Min (MW)", 1, row -> finite(row.it().minMw())),
                        Column.number("Max (MW)", 1, row -> finite(row.it().maxMw())),
                        Column.number("Rent ($/h)", 0, row -> row.figure(LimitReading::rent)),
                        Column.text(
                                "Branches",
                                row -> row.it().branches().stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(" ")))));
        table.showWhile(allowsOverloads(), overload);
        table.setAdvice(
                "Select rows of the Branches tab and press New interface, or switch on Interfaces under Market rules.");
        return table;
    }

    Node reserves() {
        DataTable<LimitsModel.ReserveRow> table = table(
                "reserves",
                model::reserves,
                LimitsModel.ReserveRow::element,
                List.of(
                        Column.text("Zone or unit", LimitsModel.ReserveRow::name),
                        Column.number("Reserve (MW)", 1, LimitsModel.ReserveRow::heldMw),
                        Column.number("Price ($/MWh)", 2, LimitsModel.ReserveRow::price),
                        Column.number("Required (MW)", 1, LimitsModel.ReserveRow::requiredMw),
                        Column.number("Offered (MW)", 1, row -> finite(row.offeredMw())),
                        Column.number("Offer ($/MWh)", 2, LimitsModel.ReserveRow::offer),
                        Column.text("Goes with", LimitsModel.ReserveRow::members)));
        table.setAdvice("Switch on Reserves under Market rules, at the left.");
        return table;
    }

    Node shiftFactors() {
        DataTable<FactorRow> table = new DataTable<>(
                workspace,
                "shift-factors",
                List.of(
                        Column.id(
                                "Bus",
                                row -> row.factors()
                                        .grid()
                                        .buses()
                                        .get(row.bus())
                                        .number()),
                        Column.number(
                                "Shift factor",
                                4,
                                row -> row.factors().shiftFactor().get(row.bus())),
                        Column.number(
                                "Part of the LMP ($/MWh)",
                                2,
                                row -> row.factors().pricePart().get(row.bus())),
                        Column.text("Limit", row -> row.factors().on().name())));
        table.link(workspace.selection(), row -> Element.bus(row.bus()));
        table.markStale(results.scenarios().stale());
        table.setAdvice("No limit binds.");
        MenuButton choice = new MenuButton();
        choice.setId("shift-factor-limit");
        choice.setMnemonicParsing(false);
        choice.setTooltip(Controls.tip(Term.SHIFT_FACTOR.title() + ". " + Term.SHIFT_FACTOR.meaning()));
        table.addTools(choice);
        model.factors().subscribe(factors -> {
            table.setRows(factors.stream()
                    .flatMap(it -> IntStream.range(0, it.shiftFactor().size()).mapToObj(bus -> new FactorRow(it, bus)))
                    .toList());
            choice.setText(factors.map(it -> it.on().name()).orElse(""));
            choice.setVisible(factors.isPresent());
            choice.getItems().setAll(model.limits().stream().map(this::item).toList());
        });
        return table;
    }

    private ObservableValue<Boolean> allowsOverloads() {
        return results.scenarios().shown().map(it -> it.rules().rules().allowsOverloads());
    }

    private MenuItem item(LimitReading limit) {
        MenuItem item = new MenuItem(limit.name());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.choose(limit.element()));
        return item;
    }

    private <T> DataTable<T> table(
            String name, Supplier<List<T>> rows, Function<T, Optional<Element>> element, List<Column<T>> columns) {
        DataTable<T> table = new DataTable<>(workspace, name, columns);
        table.linkSome(workspace.selection(), element);
        Label scenario = Controls.label("");
        scenario.textProperty().bind(results.scenarios().shown().map(ClearedScenario::title));
        table.addTools(scenario);
        table.markStale(results.scenarios().stale());
        results.scenarios().shown().subscribe(shown -> table.setRows(rows.get()));
        return table;
    }

    private double sum(LimitsModel.OutageRow row, ToDoubleFunction<LimitReading> figure) {
        return results.shown().solution().isEmpty()
                ? Double.NaN
                : row.limits().stream().mapToDouble(figure).sum();
    }

    private static <T> Column<T> shadow(ToDoubleFunction<T> signed) {
        return Column.<T>number("Shadow ($/MWh)", 2, row -> Math.abs(signed.applyAsDouble(row)))
                .writtenAs(Column.number("Shadow ($/MWh)", 2, signed));
    }

    private static double finite(double mw) {
        return Double.isFinite(mw) ? mw : Double.NaN;
    }
}
