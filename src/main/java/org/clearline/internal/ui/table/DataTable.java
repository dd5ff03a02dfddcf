package org.clearline.internal.ui.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Choices;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Export;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A table that sorts by any column, filters as the user types, copies to a spreadsheet and exports as CSV. */
public final class DataTable<T> extends VBox {
    private static final double CHARACTER_WIDTH = 6.8;
    private static final double FONT_SIZE = 12;
    private static final double MAX_WIDTH = 640;
    private static final int MEASURED_ROWS = 60;

    /** A cell of more characters may be cut, and so gives them all on hovering. */
    private static final int MOST_UNCUT = 60;

    private final String fileName;
    private List<Column<T>> columns;
    private final ObservableList<T> rows = FXCollections.observableArrayList();
    private final FilteredList<T> filtered = new FilteredList<>(rows);
    private final TableView<T> view = new TableView<>();
    private final KeptOrder<T> order = new KeptOrder<>(view);
    private final CustomTextField filter = new CustomTextField();
    private final HBox bar;
    private final Label placeholder = Controls.note("");
    private ObservableValue<Boolean> stale = new ReadOnlyBooleanWrapper();
    private String advice = "Nothing to show yet.";

    /**
     * Makes the table and registers it for "Export all".
     *
     * @param name its file name without the extension, and its node's id with {@code -table} added
     */
    public DataTable(Workspace workspace, String name, List<Column<T>> columns) {
        this.fileName = name + ".csv";
        this.columns = List.copyOf(columns);
        SortedList<T> sorted = new SortedList<>(filtered);
        sorted.comparatorProperty().bind(view.comparatorProperty());
        view.setId(name + "-table");
        view.setItems(sorted);
        view.setPlaceholder(placeholder);
        view.setFixedCellSize(26);
        view.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        columns.forEach(column -> view.getColumns().add(viewOf(column)));
        view.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy(view.getSelectionModel().getSelectedItems());
                event.consume();
            }
        });
        bar = bar(workspace);
        VBox.setVgrow(view, Priority.ALWAYS);
        getChildren().addAll(bar, view);
        getStyleClass().add("data-table");
        workspace.exports().add(() -> rows.isEmpty() ? Optional.empty() : Optional.of(export(rows)));
        sceneProperty().addListener((property, was, is) -> fitColumns());
        Choices choices = workspace.document().viewWork().choices();
        choices.join(name + "-order", order::text, order::sort);
        choices.join(name + "-filter", filter::getText, filter::setText);
        applyFilter();
    }

    public TableView<T> view() {
        return view;
    }

    /** Puts more controls beside the filter. */
    public void addTools(Node... tools) {
        bar.getChildren().addAll(2, List.of(tools));
    }

    /** Puts a control before the buttons that copy and export. */
    public void addAction(Node action) {
        bar.getChildren().add(bar.getChildren().size() - 2, action);
    }

    /** Shows other columns, with their rows, in the same order where they have its columns. */
    public void replace(List<Column<T>> nextColumns, List<T> nextRows) {
        String sorted = order.text();
        view.getSortOrder().clear();
        rows.clear();
        columns = List.copyOf(nextColumns);
        view.getColumns().clear();
        columns.forEach(column -> view.getColumns().add(viewOf(column)));
        applyFilter();
        order.sort(sorted);
        setRows(nextRows);
    }

    /** Every row, whatever the filter. */
    List<T> rows() {
        return List.copyOf(rows);
    }

    /** Shows, filters by, copies and exports a column only while a condition holds. */
    public void showWhile(ObservableValue<Boolean> condition, Column<T> column) {
        shown(column).visibleProperty().bind(condition);
    }

    /** Shows a column right after another. In files it keeps its place, so that a new one moves no other. */
    public void showAfter(Column<T> earlier, Column<T> column) {
        TableColumn<T, ?> moved = shown(column);
        view.getColumns().remove(moved);
        view.getColumns().add(view.getColumns().indexOf(shown(earlier)) + 1, moved);
    }

    /** Shows a badge while the rows are stale, and then ends each row that is copied or exported with that word. */
    public void markStale(ObservableValue<Boolean> condition) {
        stale = condition;
        addTools(Controls.staleMark(condition));
    }

    /** Sets what an empty table says to do next. */
    public void setAdvice(String text) {
        advice = text;
        applyFilter();
    }

    /** Shows these rows, keeping the order and the filter. Pass the same rows again when their values have changed. */
    public void setRows(List<T> next) {
        T selected = view.getSelectionModel().getSelectedItem();
        if (!rows.equals(next) || !view.getSortOrder().isEmpty() || filtered.getPredicate() != null) {
            view.getSelectionModel().clearSelection();
            rows.setAll(next);
            if (selected != null && view.getItems().contains(selected)) {
                view.getSelectionModel().select(selected);
            }
        }
        if (getScene() != null) {
            fitColumns();
        }
        view.refresh();
        showPlaceholder();
    }

    /** Keeps the selected row and the window's shared selection the same. */
    public void link(Selection selection, Function<T, Element> elementOf) {
        RowLink.between(view, selection, elementOf);
    }

    /** The same, for a table in which some rows stand for nothing. */
    public void linkSome(Selection selection, Function<T, Optional<Element>> elementOf) {
        RowLink.betweenSome(view, selection, elementOf);
    }

    private HBox bar(Workspace workspace) {
        filter.setId(fileName.replace(".csv", "-filter"));
        filter.setPromptText("Filter");
        filter.setAccessibleText("Filter the rows");
        filter.setLeft(new FontIcon(Feather.SEARCH));
        filter.setPrefWidth(180);
        filter.setMinWidth(100);
        filter.textProperty().addListener((property, was, is) -> applyFilter());
        Label count = Controls.label("", Styles.TEXT_MUTED);
        count.setMinWidth(USE_PREF_SIZE);
        count.textProperty().bind(Bindings.createStringBinding(this::count, filtered, rows));
        Button copy = Controls.icon(Feather.COPY, "Copy the rows shown", () -> copy(view.getItems()));
        Button export = Controls.icon(
                Feather.DOWNLOAD,
                "Export the rows shown as CSV",
                () -> workspace.exports().saveOne(export(view.getItems()), FileType.CSV));
        copy.disableProperty().bind(Bindings.isEmpty(filtered));
        export.disableProperty().bind(Bindings.isEmpty(filtered));
        HBox row = Controls.row(filter, count, Controls.spacer(), copy, export);
        row.getStyleClass().add("strip");
        return row;
    }

    @SuppressWarnings("unchecked") // Each was made by viewOf.
    TableColumn<T, T> shown(Column<T> column) {
        return (TableColumn<T, T>) view.getColumns().stream()
                .filter(it -> column.equals(it.getUserData()))
                .findFirst()
                .orElseThrow();
    }

    private List<Column<T>> visibleColumns() {
        return columns.stream().filter(column -> shown(column).isVisible()).toList();
    }

    /** Widens each column to the longest of its first cells and of others taken all the way down it. */
    private void fitColumns() {
        for (Column<T> column : columns) {
            double widest = IntStream.iterate(
                            0, i -> i < rows.size(), i -> i + 1 + (i < MEASURED_ROWS ? 0 : rows.size() / MEASURED_ROWS))
                    .mapToObj(i -> column.shown(rows.get(i)))
                    .max(Comparator.comparingInt(String::length))
                    .map(DataTable::widthOf)
                    .orElse(0.0);
            TableColumn<T, ?> shown = shown(column);
            shown.setPrefWidth(Math.max(shown.getWidth(), Math.min(MAX_WIDTH, widest + 24)));
        }
    }

    private static double widthOf(String cell) {
        Text text = new Text(cell);
        text.setFont(Font.font(FONT_SIZE));
        return Math.max(cell.length() * CHARACTER_WIDTH, text.getLayoutBounds().getWidth());
    }

    private String count() {
        String all = NumberText.fixed(rows.size(), 0) + (rows.size() == 1 ? " row" : " rows");
        return filtered.size() == rows.size() ? all : NumberText.fixed(filtered.size(), 0) + " of " + all;
    }

    private void applyFilter() {
        String text = filter.getText().strip();
        filtered.setPredicate(text.isEmpty() ? null : new RowFilter<>(visibleColumns(), text));
        showPlaceholder();
    }

    private void showPlaceholder() {
        placeholder.setText(rows.isEmpty() ? advice : "No row matches the filter.");
    }

    private void copy(List<T> chosen) {
        Stream<Column<T>> onScreen = visibleColumns().stream()
                .sorted(Comparator.comparingInt(column -> view.getColumns().indexOf(shown(column))))
                .map(Column::onScreen);
        ClipboardContent content = new ClipboardContent();
        content.putString(snapshot(onScreen, chosen).tabSeparated());
        Clipboard.getSystemClipboard().setContent(content);
    }

    private Export export(List<T> chosen) {
        return new Export(fileName, snapshot(visibleColumns().stream().map(Column::inFiles), chosen)::writeCsv);
    }

    private TableSnapshot snapshot(Stream<Column<T>> wanted, List<T> chosen) {
        return TableSnapshot.of(TableSnapshot.marked(wanted, stale.getValue()), chosen);
    }

    private static <T> TableColumn<T, T> viewOf(Column<T> column) {
        boolean numeric = column.onScreen() instanceof Column.Numeric;
        TableColumn<T, T> shown = new TableColumn<>(column.title());
        shown.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        shown.setUserData(column);
        shown.setComparator(column.order());
        shown.setMinWidth(Math.max(56, column.title().length() * CHARACTER_WIDTH + 30));
        shown.setPrefWidth(shown.getMinWidth());
        shown.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setText(empty || row == null ? "" : column.shown(row));
                setTooltip(getText().length() > MOST_UNCUT ? Controls.tip(getText()) : null);
            }
        });
        shown.getStyleClass().add(numeric ? Tweaks.ALIGN_RIGHT : Tweaks.ALIGN_LEFT);
        return shown;
    }
}
