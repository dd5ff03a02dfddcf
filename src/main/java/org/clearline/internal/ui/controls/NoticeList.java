package org.clearline.internal.ui.controls;

import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.clearline.internal.plot.NumberText;
import org.jspecify.annotations.Nullable;

/** Sentences in a list, each wrapped to its width. */
public final class NoticeList extends ListView<String> {
    public NoticeList(String id, String whenEmpty) {
        setId(id);
        setPlaceholder(Controls.note(whenEmpty));
        setCellFactory(unused -> new WrappingCell());
    }

    /** That of its tab, with the count. */
    public String title() {
        return getItems().isEmpty()
                ? "Notices"
                : "Notices (" + NumberText.fixed(getItems().size(), 0) + ")";
    }

    private static final class WrappingCell extends ListCell<String> {
        WrappingCell() {
            setWrapText(true);
            setPrefWidth(0);
            setStyle("-fx-cell-size: -1; -fx-padding: 6px 10px;");
        }

        @Override
        protected void updateItem(@Nullable String notice, boolean empty) {
            super.updateItem(notice, empty);
            setText(empty ? "" : notice);
        }
    }
}
