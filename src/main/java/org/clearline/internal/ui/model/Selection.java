package org.clearline.internal.ui.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The one selection that the map, the charts and the tables share. It is cleared before another case opens. */
public final class Selection {
    private final ReadOnlyObjectWrapper<Optional<Element>> element = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyObjectWrapper<Set<Integer>> marked = new ReadOnlyObjectWrapper<>(Set.of());

    /** The buses that are marked on the map, by index, to make a hub of or to show one. */
    public ReadOnlyObjectProperty<Set<Integer>> marked() {
        return marked.getReadOnlyProperty();
    }

    public void mark(Collection<Integer> buses) {
        marked.set(Set.copyOf(buses));
    }

    public void toggleMark(int bus) {
        Set<Integer> next = new HashSet<>(marked.get());
        if (!next.remove(bus)) {
            next.add(bus);
        }
        mark(next);
    }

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
        mark(Set.of());
    }
}
