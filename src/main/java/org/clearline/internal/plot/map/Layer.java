package org.clearline.internal.plot.map;

import java.util.EnumSet;
import java.util.Set;

/** What can be drawn over the network, each by itself or together. */
public enum Layer {
    CONTOUR("Contour"),
    FLOWS("Loading and flow direction"),
    UNITS("Units by output"),
    BINDING("Binding limits by shadow price"),
    MISTAKES("Limits that ITS missed or invented"),
    FREQUENCY("How often each limit binds"),
    LABELS("Bus labels");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Those that a map starts with. */
    public static Set<Layer> usual() {
        return EnumSet.complementOf(EnumSet.of(FREQUENCY));
    }

    /** Whether there is anything for it to show. */
    public boolean isAvailable(MapData data) {
        return switch (this) {
            case CONTOUR, FLOWS, BINDING -> data.solution().isPresent();
            case MISTAKES -> data.estimate().isPresent();
            case FREQUENCY -> data.bindingShare().isPresent();
            case UNITS, LABELS -> true;
        };
    }
}
