package org.clearline.internal.ui.controls;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Dialogs;

/**
 * A field for one number. It takes effect on Enter or on leaving the field, and Escape takes the typing back. A value
 * that is refused gets a dialog, and the field shows the value in force again.
 */
public final class NumberField extends TextField {
    private final Dialogs dialogs;
    private final Consumer<OptionalDouble> accept;
    private final ObservableValue<OptionalDouble> value;

    private NumberField(Dialogs dialogs, ObservableValue<OptionalDouble> source, Consumer<OptionalDouble> accept) {
        this.dialogs = dialogs;
        this.accept = accept;
        setAlignment(Pos.CENTER_RIGHT);
        setPrefColumnCount(6);
        // Listens only while on screen, so that a discarded field is not kept alive by the document.
        value = source.when(sceneProperty().isNotNull());
        value.subscribe(number -> setText(inForce()));
        setOnAction(event -> commit());
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                commit();
            }
        });
    }

    /** A field that may be left empty. {@code accept} refuses a value by throwing {@link InputException}. */
    public static NumberField optional(
            Dialogs dialogs, ObservableValue<OptionalDouble> value, Consumer<OptionalDouble> accept) {
        return new NumberField(dialogs, value, accept);
    }

    /** A field that must hold a number. */
    public static NumberField of(Dialogs dialogs, ObservableValue<? extends Number> value, DoubleConsumer accept) {
        return new NumberField(
                dialogs,
                value.map(number -> OptionalDouble.of(number.doubleValue())),
                typed -> accept.accept(typed.orElseThrow(() -> new InputException("This field needs a number."))));
    }

    /** Commits what is being typed in a scene, before a shortcut acts on it. False if that was refused. */
    public static boolean commitFocused(Scene scene) {
        return !(scene.getFocusOwner() instanceof NumberField field) || field.commit();
    }

    private String inForce() {
        return Typed.text(value.getValue().orElse(Double.NaN));
    }

    private void onKey(KeyEvent event) {
        boolean typing = !getText().equals(inForce());
        if (typing && event.getCode() == KeyCode.ESCAPE) {
            setText(inForce());
            event.consume();
        } else if (!typing
                && event.isShortcutDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            // With no typing to take back, undo and redo are the document's.
            getParent().fireEvent(event.copyFor(getParent(), getParent()));
            event.consume();
        }
    }

    private boolean commit() {
        String typed = getText().strip();
        setText(inForce());
        try {
            if (!typed.equals(inForce())) {
                accept.accept(typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Typed.number(typed)));
            }
            return true;
        } catch (InputException e) {
            dialogs.error("That value cannot be used", String.valueOf(e.getMessage()));
            return false;
        }
    }
}
