package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.RowLink;
import org.clearline.internal.ui.whatif.WhatIf;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The commitment: a box to switch each unit and a lock to pin it. Space and P do the same from the keyboard. */
final class UnitsTable extends TableView<Integer> {
    private final Workspace workspace;
    private final UnitsModel model;
    private final WhatIf whatIf;

    UnitsTable(Workspace workspace, UnitsModel model) {
        this.workspace = workspace;
        this.model = model;
        whatIf = new WhatIf(workspace.document());
        setId("commitment");
        setAccessibleText("Units. Space switches the selected one, and P pins it.");
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setFixedCellSize(20);
        setMinHeight(84);
        setPrefHeight(84);
        setPlaceholder(Controls.note("This case has no units."));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        addColumn("On", 38, unit -> isRunning(unit) ? 0 : 1, this::switchCell);
        addColumn("Unit", 46, unit -> unit, () -> textCell(unit -> Integer.toString(unit + 1)));
        addColumn("Bus", 54, this::busNumber, () -> textCell(unit -> Integer.toString(busNumber(unit))));
        addColumn("MW", 58, model::outputMw, () -> textCell(this::output));
        addColumn("Pin", 38, unit -> isPinned(unit) ? 0 : 1, this::pinCell);
        setRowFactory(unused -> namedRow());
        model.order().subscribe(order -> {
            getSortOrder().clear();
            getSelectionModel().clearSelection();
            getItems().setAll(order);
            scrollTo(0);
        });
        RowLink.between(this, workspace.selection(), Element::unit);
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    /** The panel has no room for names and fuels, so they show on hovering. */
    private TableRow<Integer> namedRow() {
        TableRow<Integer> row = new TableRow<>();
        row.setOnMouseEntered(event -> {
            Integer unit = row.getItem();
            Grid grid = workspace.document().grid();
            row.setTooltip(
                    unit == null || Names.nameAndFuel(grid.units().get(unit)).isEmpty()
                            ? null
                            : Controls.tip(Names.unit(grid, unit)));
        });
        return row;
    }

    private void onKey(KeyEvent event) {
        Integer unit = getSelectionModel().getSelectedItem();
        if (unit == null || event.isShortcutDown()) {
            return;
        }
        if (event.getCode() == KeyCode.SPACE) {
            whatIf.switchUnit(unit, !isRunning(unit));
            event.consume();
        } else if (event.getCode() == KeyCode.P) {
            whatIf.togglePin(unit, model.outputMw(unit));
            event.consume();
        }
    }

    private void addColumn(String title, double width, ToDoubleFunction<Integer> order, Supplier<UnitCell> cell) {
        TableColumn<Integer, Integer> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(unused -> cell.get());
        column.setComparator(Comparator.comparingDouble(order));
        column.setMinWidth(width);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        getColumns().add(column);
    }

    private UnitCell textCell(IntFunction<String> text) {
        return new UnitCell((cell, unit) -> cell.setText(text.apply(unit)));
    }

    private UnitCell switchCell() {
        CheckBox box = new CheckBox();
        box.setFocusTraversable(false);
        return new UnitCell((cell, unit) -> {
            box.setId("switch-" + (unit + 1));
            box.setAccessibleText("Unit " + (unit + 1) + " is on");
            box.setSelected(isRunning(unit));
            box.setOnAction(event -> whatIf.switchUnit(unit, box.isSelected()));
            cell.setGraphic(box);
        });
    }

    private UnitCell pinCell() {
        ToggleButton lock = new ToggleButton();
        FontIcon icon = new FontIcon(Feather.UNLOCK);
        lock.setGraphic(icon);
        lock.getStyleClass().setAll("pin");
        lock.setFocusTraversable(false);
        lock.setTooltip(Controls.tip("Hold the unit at its present output. Select the unit to give another."));
        return new UnitCell((cell, unit) -> {
            lock.setId("pin-" + (unit + 1));
            lock.setAccessibleText("Unit " + (unit + 1) + " is pinned");
            lock.setSelected(isPinned(unit));
            icon.setIconCode(isPinned(unit) ? Feather.LOCK : Feather.UNLOCK);
            lock.setOnAction(event -> whatIf.togglePin(unit, model.outputMw(unit)));
            cell.setGraphic(isRunning(unit) ? lock : null);
        });
    }

    private boolean isRunning(int unit) {
        return !(whatIf.state(unit) instanceof UnitState.Off);
    }

    private boolean isPinned(int unit) {
        return whatIf.state(unit) instanceof UnitState.Pinned;
    }

    private int busNumber(int unit) {
        Grid grid = workspace.document().grid();
        return grid.buses().get(grid.units().get(unit).bus()).number();
    }

    private String output(int unit) {
        if (!isRunning(unit) && !(model.outputMw(unit) > 0)) {
            return "off";
        }
        return Double.isNaN(model.outputMw(unit)) ? "" : NumberText.fixed(model.outputMw(unit), 0);
    }

    /** A cell that redraws itself in place, so that a click on it is never lost to a refresh. */
    private final class UnitCell extends TableCell<Integer, Integer> {
        private final BiConsumer<UnitCell, Integer> draw;
        private final InvalidationListener redraw = change -> redraw();

        UnitCell(BiConsumer<UnitCell, Integer> draw) {
            this.draw = draw;
            workspace.document().inputs().addListener(new WeakInvalidationListener(redraw));
            model.outcome().addListener(new WeakInvalidationListener(redraw));
        }

        @Override
        protected void updateItem(@Nullable Integer unit, boolean empty) {
            super.updateItem(unit, empty);
            redraw();
        }

        private void redraw() {
            Integer unit = getItem();
            if (isEmpty()
                    || unit == null
                    || unit >= workspace.document().grid().units().size()) {
                setText("");
                setGraphic(null);
            } else {
                draw.accept(this, unit);
            }
        }
    }
}
