package org.clearline.internal.ui;

import java.util.function.Function;
import javafx.scene.Node;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** A tab of the window. */
record View(String title, Feather icon, Function<Workspace, Node> content) {}
