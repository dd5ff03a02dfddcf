package org.clearline.internal.ui.controls;

import java.util.Locale;
import org.controlsfx.control.PrefixSelectionComboBox;

/** A list too long to scroll through. Typing chooses the first item with a word that starts so: 49 finds Bus 49. */
public final class LongChoice<T> extends PrefixSelectionComboBox<T> {
    private static final int PAUSE_MS = 1500;

    public LongChoice() {
        setTypingDelay(PAUSE_MS);
        setTooltip(Controls.tip("Type to find one"));
        setLookup((box, typed) -> getItems().stream()
                .filter(item -> plain(" " + item).contains(plain(" " + typed)))
                .findFirst());
    }

    private static String plain(String text) {
        return text.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
