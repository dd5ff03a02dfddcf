package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.clearline.internal.support.InputException;

/** A field for a name, which takes effect on Enter or on leaving it. A name that is refused turns it red. */
public final class NameField extends TextField {
    private final ObservableValue<String> name;
    private final Consumer<String> accept;
    private final Consumer<String> say;

    /** {@code accept} refuses a name by throwing {@link InputException}, whose reason goes to {@code say}. */
    public NameField(String id, ObservableValue<String> name, Consumer<String> accept, Consumer<String> say) {
        this.name = name;
        this.accept = accept;
        this.say = say;
        setId(id);
        setPromptText("Name");
        setAccessibleText("Name");
        setPrefColumnCount(11);
        name.subscribe(now -> setText(now));
        disableProperty().bind(name.map(String::isEmpty));
        textProperty().addListener((property, was, is) -> mark(""));
        setOnAction(event -> commit());
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !getText().equals(name.getValue())) {
                setText(name.getValue());
                event.consume();
            }
        });
    }

    private void commit() {
        try {
            if (!getText().strip().equals(name.getValue())) {
                accept.accept(getText().strip());
            }
        } catch (InputException e) {
            mark(String.valueOf(e.getMessage()));
            say.accept(String.valueOf(e.getMessage()));
        }
    }

    private void mark(String why) {
        pseudoClassStateChanged(Styles.STATE_DANGER, !why.isEmpty());
        setTooltip(why.isEmpty() ? null : Controls.tip(why));
    }
}
