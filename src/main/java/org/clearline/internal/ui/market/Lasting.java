package org.clearline.internal.ui.market;

import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** True once a condition has held for a noticeable time, so that a sign of waiting does not flicker. */
final class Lasting extends SimpleBooleanProperty {
    private final PauseTransition pause = new PauseTransition(Duration.millis(200));
    private final ObservableValue<Boolean> condition;

    Lasting(ObservableValue<Boolean> condition) {
        this.condition = condition;
        pause.setOnFinished(event -> set(true));
        condition.subscribe(holds -> follow());
    }

    private void follow() {
        if (condition.getValue()) {
            pause.playFromStart();
        } else {
            pause.stop();
            set(false);
        }
    }
}
