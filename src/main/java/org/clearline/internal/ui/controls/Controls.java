package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons and labels in the workbench's style. */
public final class Controls {
    private static final double TIP_WIDTH = 380;

    private Controls() {}

    /** A tooltip that wraps, which a style sheet cannot make it do. */
    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(TIP_WIDTH);
        return tip;
    }

    /** A flat button that shows only an icon, and gives its purpose to the tooltip and to screen readers. */
    public static Button icon(Feather icon, String purpose, Runnable action) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(tip(purpose));
        button.setAccessibleText(purpose);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that is never squeezed to an ellipsis. */
    public static Button button(String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A name that gives its meaning on hovering. */
    public static Label explained(String name, String meaning) {
        Label label = label(name, "term");
        label.setTooltip(tip(meaning));
        return label;
    }

    /** The heading of a group of controls. */
    public static Label heading(String text) {
        return label(text, "heading");
    }

    /** Quiet text that wraps. */
    public static Label note(String text) {
        Label label = label(text, Styles.TEXT_MUTED);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label of a fixed height, whose whole text is in its tooltip should it be cut short. */
    public static Label line(String id, String... styles) {
        Label label = label("", styles);
        label.setId(id);
        showWholeOnHover(label, label.textProperty());
        return label;
    }

    public static void showWholeOnHover(Control control, ObservableValue<String> text) {
        Tooltip whole = tip("");
        whole.textProperty().bind(text);
        control.tooltipProperty().bind(text.map(now -> now.isEmpty() ? null : whole));
    }

    /** What an empty view shows: what is missing and what to do next. */
    public static VBox empty(Feather icon, String title, String advice, Node... actions) {
        VBox box = new VBox(new FontIcon(icon), label(title, Styles.TEXT_BOLD), note(advice));
        box.getChildren().addAll(actions);
        box.getStyleClass().add("empty-view");
        return box;
    }

    /** A mark for results that no longer match the inputs. */
    public static Label staleMark(ObservableValue<Boolean> stale) {
        Label mark = label("Stale", "badge", Styles.WARNING);
        mark.setMinWidth(Region.USE_PREF_SIZE);
        mark.setTooltip(tip("The inputs have changed since this was computed. Run again, or undo."));
        return shownWhile(stale, mark);
    }

    /** Hides a node, and frees its room, while a condition does not hold. */
    public static <N extends Node> N shownWhile(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** The same, for a label that has nothing to say at times. */
    public static Label shownWithText(Label label) {
        return shownWhile(label.textProperty().isNotEmpty(), label);
    }

    /** Takes up the slack in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Controls side by side, centred on one line. */
    public static HBox row(Node... nodes) {
        HBox row = new HBox(6, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
