package org.clearline.internal.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** A table's order, by the titles of its columns, so that it outlives them and can be saved. */
final class KeptOrder<T> {
    private static final String RISING = "+";
    private static final String FALLING = "-";

    private final TableView<T> view;
    private String awaited = "";

    KeptOrder(TableView<T> view) {
        this.view = view;
    }

    /** A line for each column that sorts: its direction, then its title. */
    String text() {
        return view.getSortOrder().isEmpty()
                ? awaited
                : view.getSortOrder().stream()
                        .map(it ->
                                (it.getSortType() == TableColumn.SortType.ASCENDING ? RISING : FALLING) + titleOf(it))
                        .collect(Collectors.joining("\n"));
    }

    /** Sorts as {@link #text} said. An order of columns that the table lacks is kept until they come. */
    void sort(String text) {
        List<TableColumn<T, ?>> order = new ArrayList<>();
        for (String line : text.lines().toList()) {
            view.getColumns().stream()
                    .filter(it -> line.equals(RISING + titleOf(it)) || line.equals(FALLING + titleOf(it)))
                    .findFirst()
                    .ifPresent(it -> {
                        it.setSortType(
                                line.startsWith(RISING)
                                        ? TableColumn.SortType.ASCENDING
                                        : TableColumn.SortType.DESCENDING);
                        order.add(it);
                    });
        }
        awaited = order.isEmpty() ? text : "";
        view.getSortOrder().setAll(order);
    }

    private static String titleOf(TableColumn<?, ?> shown) {
        return ((Column<?>) shown.getUserData()).title();
    }
}
