package org.clearline.internal.ui.charts;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.clearline.internal.plot.Figure;

/** A part of the window that shows a figure which can be exported. */
public interface FigureView {
    /** What it shows now; empty while it has nothing to show. */
    Optional<Figure> figure();

    /** The figures of every such view in and below a node, those on tabs that are not in front too. */
    static List<Figure> figuresIn(Node node) {
        if (node instanceof FigureView view) {
            return view.figure().stream().toList();
        }
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream()
                    .flatMap(child -> figuresIn(child).stream())
                    .toList();
        }
        return List.of();
    }
}
