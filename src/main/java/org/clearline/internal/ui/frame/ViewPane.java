package org.clearline.internal.ui.frame;

import javafx.scene.Node;
import org.clearline.internal.ui.setup.ViewControls;

/** A view once it is built. */
public interface ViewPane {
    /** What it puts in the middle of the window. */
    Node content();

    /** What it puts in the left panel. */
    ViewControls controls();
}
