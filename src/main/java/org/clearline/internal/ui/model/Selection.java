package org.clearline.internal.ui.model;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The one selection that the map, the charts and the tables share. It is cleared before another case opens. */
public final class Selection {
    private final ReadOnlyObjectWrapper<Optional<Element>> element = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ReadOnlyObjectProperty<Optional<Element>> element() {
        return element.getReadOnlyProperty();
    }

    public void select(Element chosen) {
        if (!element.get().equals(Optional.of(chosen))) {
            element.set(Optional.of(chosen));
        }
    }

    public void clear() {
        element.set(Optional.empty());
    }
}
