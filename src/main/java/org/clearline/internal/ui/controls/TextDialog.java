package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A dialog of paragraphs, which scroll if they are many. */
public final class TextDialog extends Dialog<ButtonType> {
    private static final double WIDTH = 520;
    private static final double MAX_HEIGHT = 420;

    public TextDialog(String heading, List<String> paragraphs) {
        setTitle("Clearline");
        setHeaderText(heading);
        setResizable(true);
        getDialogPane().setContent(scrolling(paragraphs));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }

    /** About how many lines a text takes in a dialog. */
    public static int lines(String text) {
        return text.lines().mapToInt(line -> 1 + line.length() / 70).sum();
    }

    public static ScrollPane scrolling(List<String> paragraphs) {
        VBox text = new VBox(10);
        for (String paragraph : paragraphs) {
            Label label = Controls.note(paragraph);
            label.getStyleClass().remove(Styles.TEXT_MUTED);
            text.getChildren().add(label);
        }
        text.setPrefWidth(WIDTH);
        ScrollPane scroll = new ScrollPane(text);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportWidth(WIDTH);
        int lines = paragraphs.stream().mapToInt(it -> 1 + lines(it)).sum();
        scroll.setPrefViewportHeight(Math.min(MAX_HEIGHT, 15.0 * lines));
        return scroll;
    }
}
