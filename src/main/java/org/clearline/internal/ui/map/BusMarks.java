package org.clearline.internal.ui.map;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Positions;
import org.clearline.internal.plot.map.Projection;
import org.jspecify.annotations.Nullable;

/** Rings the marked buses, and lets the user mark them: with Shift, by a click or by a box; with M, the selected one. */
final class BusMarks extends Canvas {
    private static final double DRAG_STARTS = 4;

    private final MapModel model;
    private final MapSurface surface;
    private @Nullable Point2D start;
    private @Nullable Bounds box;

    BusMarks(MapModel model, MapSurface surface) {
        this.model = model;
        this.surface = surface;
        setManaged(false);
        setMouseTransparent(true);
        widthProperty().bind(surface.widthProperty());
        heightProperty().bind(surface.heightProperty());
        Stream.of(widthProperty(), heightProperty(), model.figure(), model.selection.marked(), surface.themeValue())
                .forEach(it -> it.subscribe(this::draw));
        surface.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        surface.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        surface.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        surface.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equalsIgnoreCase("m") && !event.isShortcutDown() && !event.isAltDown()) {
                model.figure().get().flatMap(NetworkFigure::selected).ifPresent(this::toggle);
            }
        });
    }

    private void press(MouseEvent event) {
        if (event.isShiftDown() && event.getButton() == MouseButton.PRIMARY) {
            start = new Point2D(event.getX(), event.getY());
            surface.requestFocus();
            event.consume();
        }
    }

    private void drag(MouseEvent event) {
        Point2D from = start;
        if (from != null) {
            event.consume();
            if (box != null || from.distance(event.getX(), event.getY()) >= DRAG_STARTS) {
                box = new BoundingBox(
                        Math.min(from.getX(), event.getX()),
                        Math.min(from.getY(), event.getY()),
                        Math.abs(from.getX() - event.getX()),
                        Math.abs(from.getY() - event.getY()));
                draw();
            }
        }
    }

    private void release(MouseEvent event) {
        Point2D from = start;
        Bounds drawn = box;
        if (from == null) {
            return;
        }
        event.consume();
        start = null;
        box = null;
        if (drawn == null) {
            surface.targetAt(event.getX(), event.getY()).ifPresent(this::toggle);
        } else {
            surface.panelAt(from.getX()).ifPresent(panel -> {
                Positions all = model.figure().get().orElseThrow().positions();
                Stream<Integer> inside = IntStream.range(0, all.size())
                        .filter(bus ->
                                panel.shows(all.at(bus)) && drawn.contains(panel.x(all.x(bus)), panel.y(all.y(bus))))
                        .boxed();
                model.selection.mark(Stream.concat(model.selection.marked().get().stream(), inside)
                        .toList());
            });
        }
        draw();
    }

    private void toggle(Target target) {
        if (target instanceof Target.OfBus bus) {
            model.selection.toggleMark(bus.bus());
        }
    }

    private void draw() {
        GraphicsContext g = getGraphicsContext2D();
        g.clearRect(0, 0, getWidth(), getHeight());
        java.awt.Color ink = surface.theme().selection();
        g.setStroke(Color.rgb(ink.getRed(), ink.getGreen(), ink.getBlue()));
        g.setLineWidth(1.6);
        Bounds drawn = box;
        if (drawn != null) {
            g.strokeRect(drawn.getMinX(), drawn.getMinY(), drawn.getWidth(), drawn.getHeight());
        }
        Set<Integer> marked = model.selection.marked().get();
        model.figure().get().filter(figure -> !marked.isEmpty()).ifPresent(figure -> {
            Positions all = figure.positions();
            for (Projection panel : figure.projections(getWidth(), getHeight())) {
                double half = Math.max(2.5, Math.min(9, 0.5 * panel.scale() * all.spacing()));
                marked.stream()
                        .filter(bus -> bus < all.size() && panel.shows(all.at(bus)))
                        .forEach(bus -> g.strokeOval(
                                panel.x(all.x(bus)) - half, panel.y(all.y(bus)) - half, 2 * half, 2 * half));
            }
        });
    }
}
