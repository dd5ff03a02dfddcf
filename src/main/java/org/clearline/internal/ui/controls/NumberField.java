package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.clearline.internal.support.InputException;

/**
 * A field for one number. It takes effect on Enter or on leaving the field, and Escape takes the typing back. A value
 * that is refused stays to be corrected: the field turns red, and says why beside itself and on hovering.
 */
public final class NumberField extends TextField {
    private static final String REFUSED = "refused";
    private static final Duration REASON_STAYS = Duration.seconds(8);

    private final Consumer<OptionalDouble> accept;
    private final ObservableValue<OptionalDouble> value;
    private final Tooltip reason = Controls.tip("");
    private final PauseTransition fading = new PauseTransition(REASON_STAYS);

    private NumberField(ObservableValue<OptionalDouble> source, Consumer<OptionalDouble> accept) {
        this.accept = accept;
        setAlignment(Pos.CENTER_RIGHT);
        setPrefColumnCount(6);
        reason.setId("refusal");
        reason.setHideOnEscape(false);
        reason.setConsumeAutoHidingEvents(false);
        reason.setAutoHide(true);
        fading.setOnFinished(event -> reason.hide());
        // Listens only while on screen, so that a discarded field is not kept alive by the document.
        value = source.when(sceneProperty().isNotNull());
        value.subscribe(number -> takeBack());
        textProperty().addListener((property, was, is) -> unmark());
        sceneProperty().addListener((property, was, is) -> {
            if (isRefused()) {
                takeBack();
            }
        });
        setOnAction(event -> commit());
        setOnMouseEntered(event -> {
            if (isRefused()) {
                explain();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        focusedProperty().addListener((property, was, is) -> {
            if (!is && !isRefused()) {
                commit();
            }
        });
    }

    /** A field that may be left empty. {@code accept} refuses a value by throwing {@link InputException}. */
    public static NumberField optional(ObservableValue<OptionalDouble> value, Consumer<OptionalDouble> accept) {
        return new NumberField(value, accept);
    }

    /** A field that must hold a number. */
    public static NumberField of(ObservableValue<? extends Number> value, DoubleConsumer accept) {
        return new NumberField(
                value.map(number -> OptionalDouble.of(number.doubleValue())),
                typed -> accept.accept(typed.orElseThrow(() -> new InputException("This field needs a number."))));
    }

    /** Commits what is being typed in a scene, before a shortcut acts on it. False if that is refused just now. */
    public static boolean commitFocused(Scene scene) {
        return !(scene.getFocusOwner() instanceof NumberField field) || field.isRefused() || field.commit();
    }

    /** Whether every field of a scene shows the value in force. If not, one that does not takes the focus and says why. */
    public static boolean allAccepted(Scene scene) {
        commitFocused(scene);
        if (scene.lookup("." + REFUSED) instanceof NumberField field) {
            field.requestFocus();
            field.explain();
            return false;
        }
        return true;
    }

    private String inForce() {
        return Typed.text(value.getValue().orElse(Double.NaN));
    }

    private boolean isRefused() {
        return getStyleClass().contains(REFUSED);
    }

    private void takeBack() {
        setText(inForce());
        unmark();
    }

    private void onKey(KeyEvent event) {
        boolean typing = !getText().equals(inForce());
        if (typing && event.getCode() == KeyCode.ESCAPE) {
            takeBack();
            event.consume();
        } else if (!typing
                && event.isShortcutDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            // With no typing to take back, undo and redo are the document's.
            getParent().fireEvent(event.copyFor(getParent(), getParent()));
            event.consume();
        }
    }

    /** Why what it holds was refused, if it was. */
    public Optional<String> refusal() {
        return isRefused() ? Optional.of(reason.getText().replaceFirst(" Esc .*$", "")) : Optional.empty();
    }

    /** Puts what is typed in force. False if that is refused. */
    public boolean commit() {
        String typed = getText().strip();
        try {
            if (!typed.equals(inForce())) {
                accept.accept(typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Typed.number(typed)));
            }
            takeBack();
            return true;
        } catch (InputException e) {
            mark(e.getMessage()
                    + (inForce().isEmpty() ? " Esc empties the field." : " Esc brings back " + inForce() + "."));
            return false;
        }
    }

    private void mark(String why) {
        unmark();
        getStyleClass().add(REFUSED);
        pseudoClassStateChanged(Styles.STATE_DANGER, true);
        setAccessibleHelp(why);
        reason.setText(why);
        explain();
    }

    private void unmark() {
        if (getStyleClass().remove(REFUSED)) {
            pseudoClassStateChanged(Styles.STATE_DANGER, false);
            setAccessibleHelp(null);
            fading.stop();
            reason.hide();
        }
    }

    /** In a popup, so that nothing moves. */
    private void explain() {
        Bounds place = localToScreen(getLayoutBounds());
        if (place != null && getScene().getWindow().isShowing()) {
            reason.show(getScene().getWindow(), place.getMinX(), place.getMaxY());
            fading.playFromStart();
        }
    }
}
