package org.clearline.internal.ui.inspect;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** A chart of the inspector whose figures are worked out in the background. */
final class LateChart {
    private final ChartPane pane = new ChartPane("");
    private final Latest work;

    LateChart(Workspace workspace, String name) {
        work = workspace.jobs().latest();
        pane.setId(name);
        pane.link(workspace, name);
        workspace.selection().element().addListener((property, was, is) -> clear());
    }

    /** Drops the chart, so that it is not exported either. */
    void clear() {
        work.abandon();
        pane.clear("");
    }

    /** The pane, which keeps its last chart of this element until the new one is ready. */
    Node showing(double height, Supplier<Chart> chart) {
        pane.setMinHeight(height);
        pane.setPrefHeight(height);
        work.submit(chart, pane::show, pane::clear);
        return pane;
    }
}
