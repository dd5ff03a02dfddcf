package org.clearline.internal.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** Moves the keyboard's focus from pane to pane, in the order of the scene. */
public final class Panes {
    private static final String STOP = "pane-stop";

    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");

    private Panes() {}

    /** Makes a node one of the panes. */
    public static <N extends Node> N stopAt(N pane) {
        pane.getStyleClass().add(STOP);
        pane.focusWithinProperty().addListener((property, was, is) -> {
            if (!is) {
                pane.pseudoClassStateChanged(REACHED, false);
            }
        });
        return pane;
    }

    /** Outlines the next pane, or for -1 the one before, and focuses its first control. A pane with none is passed over. */
    public static void step(Scene scene, int by) {
        List<Node> panes = reachable(scene.getRoot())
                .filter(node -> node.getStyleClass().contains(STOP)
                        && firstControl(node).isPresent())
                .toList();
        int at = -1;
        for (Node node = scene.getFocusOwner(); node != null && at < 0; node = node.getParent()) {
            at = panes.indexOf(node);
        }
        if (!panes.isEmpty()) {
            Node next = panes.get(Math.floorMod(at < 0 && by < 0 ? by : at + by, panes.size()));
            firstControl(next).ifPresent(Node::requestFocus);
            next.pseudoClassStateChanged(REACHED, true);
        }
    }

    private static Optional<Node> firstControl(Node pane) {
        return reachable(pane).filter(Node::isFocusTraversable).findFirst();
    }

    private static Stream<Node> reachable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Panes::reachable)
                        : Stream.empty());
    }
}
