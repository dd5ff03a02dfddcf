package org.clearline.internal.ui.frame;

import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.clearline.internal.ui.setup.ViewControls;

/** A view once it is built. */
public interface ViewPane {
    /** What it puts in the middle of the window. */
    Node content();

    /** What it puts in the left panel. */
    ViewControls controls();

    /** The same, for a view whose controls change while it is on show. */
    default ObservableValue<ViewControls> changingControls() {
        return new ReadOnlyObjectWrapper<>(controls());
    }
}
