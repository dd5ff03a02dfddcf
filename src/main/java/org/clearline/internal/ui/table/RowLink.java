package org.clearline.internal.ui.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Selection;

/** Keeps a table's selected row and the window's shared selection the same. */
public final class RowLink<T> {
    private final TableView<T> view;
    private final Selection selection;
    private final Function<T, Optional<Element>> elementOf;
    private boolean following;

    private RowLink(TableView<T> view, Selection selection, Function<T, Optional<Element>> elementOf) {
        this.view = view;
        this.selection = selection;
        this.elementOf = elementOf;
    }

    public static <T> void between(TableView<T> view, Selection selection, Function<T, Element> elementOf) {
        betweenSome(view, selection, elementOf.andThen(Optional::of));
    }

    static <T> void betweenSome(TableView<T> view, Selection selection, Function<T, Optional<Element>> elementOf) {
        RowLink<T> link = new RowLink<>(view, selection, elementOf);
        onChoice(view, row -> {
            if (!link.following) {
                elementOf.apply(row).ifPresent(selection::select);
            }
        });
        selection.element().addListener((property, was, is) -> link.follow());
        whenShown(view, link::follow);
    }

    /** Reports each row that the user chooses, but not a selection that moves while the table is not in use. */
    public static <T> void onChoice(TableView<T> view, Consumer<T> action) {
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> view.requestFocus());
        view.getSelectionModel().selectedItemProperty().addListener((property, was, row) -> {
            if (row != null
                    && view.getScene() != null
                    && view.equals(view.getScene().getFocusOwner())) {
                action.accept(row);
            }
        });
    }

    /** Runs an action each time a table has come on screen and been laid out, then scrolls to its selected row. */
    public static void whenShown(TableView<?> view, Runnable action) {
        view.sceneProperty()
                .addListener((property, was, scene) -> Platform.runLater(() -> {
                    if (scene != null) {
                        scene.getRoot().applyCss();
                        scene.getRoot().layout();
                        action.run();
                        if (!view.getSelectionModel().isEmpty()) {
                            view.scrollTo(Math.max(0, view.getSelectionModel().getSelectedIndex() - 1));
                        }
                    }
                }));
    }

    private void follow() {
        following = true;
        reveal(view, this::isShared);
        following = false;
    }

    /** Selects the first row that is wanted, or none, and scrolls to it. */
    public static <T> void reveal(TableView<T> view, Predicate<T> wanted) {
        T selected = view.getSelectionModel().getSelectedItem();
        if (selected != null && wanted.test(selected)) {
            return;
        }
        view.getSelectionModel().clearSelection();
        IntStream.range(0, view.getItems().size())
                .filter(i -> wanted.test(view.getItems().get(i)))
                .findFirst()
                .ifPresent(i -> {
                    view.getSelectionModel().select(i);
                    view.scrollTo(Math.max(0, i - 1));
                });
    }

    private boolean isShared(T row) {
        return selection.element().get().isPresent()
                && selection.element().get().equals(elementOf.apply(row));
    }
}
