package org.clearline.internal.ui.market;

import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** Keeps a sign of waiting from flickering when the wait is short. */
final class Lasting {
    private static final Duration NOTICEABLE = Duration.millis(200);

    private Lasting() {}

    /** True once the condition has held for a noticeable time, until it no longer holds. */
    static ObservableValue<Boolean> of(ObservableValue<Boolean> condition) {
        BooleanProperty lasting = new SimpleBooleanProperty();
        PauseTransition pause = new PauseTransition(NOTICEABLE);
        pause.setOnFinished(event -> lasting.set(condition.getValue()));
        condition.subscribe(holds -> {
            if (holds) {
                pause.playFromStart();
            } else {
                pause.stop();
                lasting.set(false);
            }
        });
        return lasting;
    }
}
