package org.clearline.internal.ui.table;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Callback;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Lets the user type and paste into a {@link DataTable}. The field lies over its cell rather than in it, so that new
 * results can redraw the table while the user types.
 */
public final class CellEditor<T> {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final DataTable<T> table;
    private final TableView<T> view;
    private final TableEdits<T> edits;
    private final Consumer<String> say;
    private final ObjectProperty<Editable<T>> current;
    private final Label refusal = Controls.note("");
    private @Nullable NumberField field;

    private CellEditor(DataTable<T> table, TableEdits<T> edits, Consumer<String> say) {
        this.table = table;
        this.edits = edits;
        this.say = say;
        view = table.view();
        current = new SimpleObjectProperty<>(edits.columns().get(0));
    }

    /** Makes these columns of a table editable; {@code say} reports what a paste did. */
    public static <T> void install(DataTable<T> table, TableEdits<T> edits, Consumer<String> say) {
        new CellEditor<>(table, edits, say).wire();
    }

    private void wire() {
        edits.columns().forEach(this::decorate);
        Button paste = Controls.icon(
                Feather.CLIPBOARD,
                "Paste from a spreadsheet, at the selected cell or under headings (Ctrl+V)",
                this::paste);
        paste.setId(view.getId() + "-paste");
        table.addAction(paste);
        refusal.setId(view.getId() + "-refusal");
        refusal.getStyleClass().setAll("label", "callout", Styles.DANGER);
        refusal.setMaxWidth(Double.MAX_VALUE);
        // Below, so that no cell moves under the pointer.
        table.getChildren().add(Controls.shownWithText(refusal));
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        view.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCharacter().matches("[-+.\\d]")) {
                event.consume();
                open(event.getCharacter());
            }
        });
        view.addEventFilter(ScrollEvent.ANY, event -> view.requestFocus());
        edits.document().inputs().addListener((property, was, is) -> refusal.setText(""));
        edits.document().onOpen(this::close);
    }

    private void decorate(Editable<T> editable) {
        TableColumn<T, T> column = table.shown(editable.column());
        Label pencil = new Label("", new FontIcon(Feather.EDIT_2));
        pencil.getStyleClass().add("pencil");
        pencil.setTooltip(Controls.tip("Double-click a cell, or just type. " + editable.help()));
        column.setGraphic(pencil);
        column.setMinWidth(column.getMinWidth() + 16);
        column.setReorderable(false);
        ObservableValue<Boolean> isCurrent = current.map(editable::equals);
        Callback<TableColumn<T, T>, TableCell<T, T>> plain = column.getCellFactory();
        column.setCellFactory(unused -> {
            TableCell<T, T> cell = plain.call(column);
            isCurrent.when(cell.sceneProperty().isNotNull()).subscribe(is -> cell.pseudoClassStateChanged(CURRENT, is));
            cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> current.set(editable));
            cell.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !cell.isEmpty()) {
                    open("");
                }
            });
            return cell;
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() && key == KeyCode.V) {
            paste();
        } else if (key == KeyCode.ENTER || key == KeyCode.F2) {
            open("");
        } else if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            int next = edits.columns().indexOf(current.get()) + (key == KeyCode.LEFT ? -1 : 1);
            if (next < 0 || next >= edits.columns().size()) {
                return;
            }
            current.set(edits.columns().get(next));
            view.scrollToColumn(table.shown(current.get().column()));
        } else {
            return;
        }
        event.consume();
    }

    private void paste() {
        try {
            refusal.setText("");
            say.accept(edits.paste(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""),
                    new TableEdits.Place<>(
                            table.rows(),
                            List.copyOf(view.getItems()),
                            List.copyOf(view.getSelectionModel().getSelectedItems()),
                            current.get())));
        } catch (InputException e) {
            refusal.setText("Nothing was pasted. " + e.getMessage());
        }
    }

    /** Opens the field over the current cell, with its number or else with what the user has begun to type. */
    private void open(String typed) {
        T row = view.getSelectionModel().getSelectedItem();
        if (row == null) {
            return;
        }
        close();
        refusal.setText("");
        edits.prepare().run();
        Editable<T> column = current.get();
        Optional<Bounds> place = boundsOf(row, column).or(() -> {
            view.scrollTo(row);
            view.scrollToColumn(table.shown(column.column()));
            return boundsOf(row, column);
        });
        place.ifPresent(bounds -> {
            NumberField opened = NumberField.of(
                    new ReadOnlyDoubleWrapper(column.valueOf(row)), value -> edits.set(row, column, value));
            field = opened;
            opened.setId(view.getId() + "-editor");
            opened.setManaged(false);
            opened.addEventFilter(KeyEvent.KEY_PRESSED, event -> finish(opened, event));
            opened.focusedProperty().addListener((property, was, is) -> Platform.runLater(() -> left(opened)));
            table.getChildren().add(opened);
            opened.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
            opened.applyCss();
            opened.requestFocus();
            if (typed.isEmpty()) {
                opened.selectAll();
            } else {
                opened.setText(typed);
                opened.end();
            }
        });
    }

    private Optional<Bounds> boundsOf(T row, Editable<T> column) {
        table.applyCss();
        table.layout();
        return view.lookupAll(".table-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && row.equals(cell.getItem())
                        && cell.getParent().isVisible()
                        && table.shown(column.column()).equals(cell.getTableColumn()))
                .map(cell -> table.sceneToLocal(cell.localToScene(cell.getLayoutBounds())))
                .filter(bounds -> view.getBoundsInParent().contains(bounds.getCenterX(), bounds.getCenterY()))
                .findFirst();
    }

    private void finish(NumberField opened, KeyEvent event) {
        KeyCode key = event.getCode();
        boolean moves = key == KeyCode.ENTER || key == KeyCode.DOWN || key == KeyCode.UP;
        if (moves || key == KeyCode.ESCAPE) {
            event.consume();
            if (!moves || opened.commit()) {
                view.requestFocus();
                close();
                int next = view.getSelectionModel().getSelectedIndex() + (key == KeyCode.UP ? -1 : 1);
                if (moves && next >= 0 && next < view.getItems().size()) {
                    view.getSelectionModel().clearAndSelect(next);
                }
            }
        }
    }

    /** Leaving the field has committed it. A value that was refused goes, and the reason stays. */
    private void left(NumberField opened) {
        if (opened.equals(field)
                && (opened.getScene() == null
                        || !opened.equals(opened.getScene().getFocusOwner()))) {
            opened.refusal().ifPresent(why -> refusal.setText("Nothing was changed. " + why));
            close();
        }
    }

    private void close() {
        table.getChildren().remove(field);
        field = null;
    }
}
