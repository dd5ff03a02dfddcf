package org.clearline.internal.ui.model;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;

/** How things are shown, such as the view, tabs, zoom and sorting, to and from the saved study. Changing one is no edit. */
public final class Choices {
    private final Map<String, Chooser> choosers = new HashMap<>();
    private Map<String, String> opened = Map.of();

    private record Chooser(Supplier<String> present, Consumer<String> choose) {}

    Choices() {}

    /**
     * Keeps a choice under a name that never changes. It is made as the study has it, now and each time that one opens.
     * The empty text is the usual choice, which a file with no other gets.
     */
    public void join(String name, Supplier<String> present, Consumer<String> choose) {
        Chooser chooser = new Chooser(present, choose);
        choosers.put(name, chooser);
        restore(name, chooser);
    }

    /** Keeps a switch that is usually off. */
    public void join(String name, BooleanProperty on) {
        join(name, () -> on.get() ? "on" : "", saved -> on.set(!saved.isEmpty()));
    }

    /** Call this once the document has opened. */
    public void open(Map<String, String> saved) {
        opened = saved;
        // A view that is shown for the first time joins meanwhile.
        Map.copyOf(choosers).forEach(this::restore);
    }

    public Map<String, String> snapshot() {
        Map<String, String> all = new TreeMap<>(opened);
        choosers.forEach((name, chooser) -> all.put(name, chooser.present().get()));
        all.values().removeIf(String::isEmpty);
        return all;
    }

    private void restore(String name, Chooser chooser) {
        chooser.choose().accept(opened.getOrDefault(name, ""));
    }
}
