package org.clearline.internal.ui.frame;

import java.util.function.Function;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** One of the views that share the middle of the window. */
public record View(String title, Feather icon, Function<Workspace, ViewPane> pane) {}
