package org.clearline.internal.ui.setup;

import java.util.Set;
import javafx.scene.Node;

/**
 * What the left panel holds while a view is on show.
 *
 * @param sections those of the shared inputs that the view's results depend on
 * @param settings the view's own, which stand above its button
 */
public record ViewControls(Set<Section> sections, Node settings, Launch launch) {
    /** The inputs that views share, from the top down. */
    public enum Section {
        CONFIGURATION,
        UNITS,
        LOAD_LEVEL,
        MARKET_RULES
    }
}
