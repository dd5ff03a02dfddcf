package org.clearline.internal.ui.frame;

import java.util.function.Function;
import java.util.function.Predicate;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/**
 * One of the views that share the middle of the window.
 *
 * @param hasWork whether a study holds work of the view's, which is then built at once, for the map and for exports
 */
public record View(String title, Feather icon, Function<Workspace, ViewPane> pane, Predicate<SavedViews> hasWork) {
    /** A view that is built only when it is shown. */
    public View(String title, Feather icon, Function<Workspace, ViewPane> pane) {
        this(title, icon, pane, saved -> false);
    }
}
