package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NameField;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Export;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;
import org.clearline.internal.ui.table.TableSnapshot;
import org.kordamp.ikonli.feather.Feather;

/** The positions and what they pay, over the chosen one's distribution and the limits behind its tail. */
final class PositionsPane extends SplitPane {
    private final Workspace workspace;
    private final PositionsModel model;
    private final ObservableValue<Optional<Valuation>> run;
    private final ObservableValue<Boolean> stale;
    private final DataTable<PositionRow> table;
    private final ChartPane distribution = new ChartPane("");
    private final ChartPane tail = new ChartPane("");
    private List<PositionRow> rows = List.of();

    PositionsPane(
            Workspace workspace,
            boolean overSchedule,
            ObservableValue<Optional<Valuation>> run,
            ObservableValue<Boolean> stale) {
        this.workspace = workspace;
        this.run = run;
        this.stale = stale;
        model = workspace.shared(PositionsModel.class, PositionsModel::new);
        String name = overSchedule ? "real-time" : "risk";
        List<Column<PositionRow>> columns = PositionTables.columns(overSchedule);
        table = new DataTable<>(workspace, name + "-positions", columns);
        arrange(columns);
        table.markStale(stale);
        table.setAdvice(
                "Add a congestion right between two buses or hubs, or load a table of name, source, sink, mw and kind.");
        addTools();
        RowLink.onChoice(table.view(), row -> model.choose(row.name()));
        table.getChildren().add(editor());
        workspace.exports().add(() -> {
            List<PositionRow> valued =
                    rows.stream().filter(it -> it.payoff().isPresent()).toList();
            boolean old = stale.getValue();
            return Optional.of(new Export(
                            name + "-tail-limits.csv",
                            file -> TableSnapshot.write(
                                    file, PositionTables.LIMITS, PositionTables.limits(valued), old)))
                    .filter(it -> !valued.isEmpty());
        });
        distribution.link(workspace, name + "-payoff").setId(name + "-payoff");
        tail.link(workspace, name + "-tail").setId(name + "-tail");
        setOrientation(Orientation.VERTICAL);
        getItems().addAll(table, new SplitPane(distribution, tail));
        setDividerPositions(0.48);
        run.addListener((property, was, is) -> refresh());
        stale.addListener((property, was, is) -> draw());
        workspace.document().named().addListener((property, was, is) -> refresh());
        model.chosen().addListener((property, was, is) -> draw());
        refresh();
    }

    /** What decides stands next to the name, and no figure shows before there is a run. */
    private void arrange(List<Column<PositionRow>> columns) {
        int terms = PositionTables.TERMS.size();
        int leading = 1 + columns.stream().map(Column::title).toList().indexOf(PositionTables.SHORTFALL + " ($/h)");
        for (int term = terms - 1; term > 0; term--) {
            table.showAfter(columns.get(leading), columns.get(term));
        }
        columns.subList(terms, columns.size() - 1).forEach(it -> table.showWhile(run.map(Optional::isPresent), it));
        Infeasibles.show(
                table,
                columns,
                leading,
                run.map(now ->
                        now.filter(it -> it.summary().counts().infeasible() > 0).isPresent()));
    }

    private void addTools() {
        Button add = Controls.button("Add", model::add);
        add.setId("position-add");
        add.setTooltip(Controls.tip(Term.POSITION.meaning()));
        Button load = Controls.button("Load…", model::load);
        load.setId("position-load");
        load.setTooltip(Controls.tip("Replace the positions with a table of name, source, sink, mw and kind"));
        Button remove = Controls.icon(
                Feather.TRASH_2,
                "Remove the selected positions",
                () -> model.remove(table.view().getSelectionModel().getSelectedItems().stream()
                        .flatMap(row -> row.position().stream())
                        .toList()));
        remove.setId("position-remove");
        remove.disableProperty().bind(model.chosen().map(Optional::isEmpty));
        table.addTools(
                add, load, Term.STANDARD_ERROR.explain(Controls.label("± is a standard error", Styles.TEXT_MUTED)));
        table.addAction(remove);
    }

    private Node editor() {
        ObservableValue<Optional<Portfolio.Position>> chosen = model.chosen();
        NumberField mw = NumberField.optional(
                chosen.map(
                        now -> now.stream().mapToDouble(Portfolio.Position::mw).findFirst()),
                typed -> model.setMw(typed.orElseThrow(() -> new InputException("A position needs its MW."))));
        mw.setId("position-mw");
        mw.setAccessibleText("MW");
        mw.setPrefColumnCount(4);
        CheckBox option = new CheckBox("Option");
        option.setId("position-option");
        option.setMinWidth(USE_PREF_SIZE);
        chosen.subscribe(now -> option.setSelected(
                now.filter(it -> it.kind() == Portfolio.Kind.OPTION).isPresent()));
        option.setOnAction(
                event -> model.setKind(option.isSelected() ? Portfolio.Kind.OPTION : Portfolio.Kind.OBLIGATION));
        HBox row = Controls.row(
                new NameField("position-name", text(Portfolio.Position::name), model::rename, workspace.jobs()::say),
                mw);
        for (boolean source : new boolean[] {true, false}) {
            String id = source ? "position-source" : "position-sink";
            NameField end = new NameField(
                    id,
                    text(it -> PositionsTable.cell(source ? it.source() : it.sink())),
                    typed -> model.setEnd(source, typed),
                    workspace.jobs()::say);
            end.setPromptText(source ? "Source" : "Sink");
            end.setAccessibleText(end.getPromptText() + ": a bus's number or a hub's name");
            end.setPrefColumnCount(7);
            Label label = Controls.label(source ? "MW from" : "to");
            label.setMinWidth(USE_PREF_SIZE);
            row.getChildren()
                    .addAll(label, end, EndChooser.of(workspace, id + "-hub", hub -> model.setEnd(source, hub)));
        }
        row.getChildren().add(option);
        row.getStyleClass().add("strip");
        row.disableProperty().bind(chosen.map(Optional::isEmpty));
        return row;
    }

    private ObservableValue<String> text(Function<Portfolio.Position, String> part) {
        return model.chosen().map(now -> now.map(part).orElse(""));
    }

    private void refresh() {
        rows = PositionRow.of(workspace.document().named().get().portfolio(), run.getValue());
        table.setRows(rows);
        draw();
    }

    private void draw() {
        Optional<Portfolio.Position> chosen = model.chosen().getValue();
        if (!table.view().isFocused() || table.view().getSelectionModel().isEmpty()) {
            RowLink.reveal(table.view(), row -> row.position().equals(chosen));
        }
        Optional<PositionRow> row =
                rows.stream().filter(it -> it.position().equals(chosen)).findFirst();
        String advice = row.map(it -> it.place() < 0
                        ? "Run risk to value " + it.name() + " as it now stands."
                        : "No scenario is feasible.")
                .orElse("");
        row.flatMap(PositionRow::distribution)
                .ifPresentOrElse(
                        it -> distribution.show(it.staleIf(stale.getValue())), () -> distribution.clear(advice));
        row.flatMap(PositionRow::tail).ifPresentOrElse(it -> tail.show(it.staleIf(stale.getValue())), tail::clear);
    }
}
