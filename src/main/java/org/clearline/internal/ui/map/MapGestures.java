package org.clearline.internal.ui.map;

import java.awt.geom.Point2D;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.Descriptions;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Projection;
import org.clearline.internal.ui.charts.Links;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;

/** The mouse, the touchpad and the keyboard on the map. */
final class MapGestures {
    static final double ZOOM_STEP = 1.5;
    static final String HELP = """
            Wheel, + and −: zoom
            Drag or arrow keys: pan
            Drag a bus, or Alt+arrows: move it
            Shift+click, Shift+drag or M: mark buses for a hub
            Shift+arrows: select the next bus
            B: step through that bus's branches
            N: step through the binding limits
            0: fit     Esc: select nothing""";

    private static final double PAN_STEP = 60;
    private static final double DRAG_STARTS = 4;
    /** Closer together than this on screen, buses are too small to grab, and a drag pans. */
    private static final double GRAB_SPACING = 12;

    private final MapModel model;
    private final MapSurface surface;
    private final Tooltip tooltip = Controls.tip("");
    private Point2D last = new Point2D.Double();
    private int grabbed = -1;
    private int lastBus = -1;
    private boolean dragging;
    private boolean clicking;

    private MapGestures(MapModel model, MapSurface surface) {
        this.model = model;
        this.surface = surface;
    }

    static void install(MapModel model, MapSurface surface) {
        MapGestures gestures = new MapGestures(model, surface);
        surface.setOnMouseMoved(gestures::point);
        surface.setOnMouseExited(event -> gestures.tooltip.hide());
        surface.setOnMousePressed(gestures::press);
        surface.setOnMouseDragged(gestures::drag);
        surface.setOnMouseReleased(gestures::release);
        surface.setOnScroll(event -> gestures.zoom(Math.pow(1.005, event.getDeltaY()), event));
        surface.setOnZoom(event -> gestures.zoom(event.getZoomFactor(), event));
        surface.setOnKeyPressed(gestures::key);
        surface.setOnKeyTyped(gestures::typed);
        model.selection.element().addListener((property, before, now) -> gestures.followSelection());
    }

    private void point(MouseEvent event) {
        Optional<Target> target = surface.targetAt(event.getX(), event.getY());
        surface.setCursor(target.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (target.isPresent()) {
            tooltip.setText(Descriptions.of(model.data().get().orElseThrow(), target.get()));
            tooltip.show(surface, event.getScreenX() + 16, event.getScreenY() + 16);
        } else {
            tooltip.hide();
        }
    }

    private void press(MouseEvent event) {
        tooltip.hide();
        surface.requestFocus();
        last = new Point2D.Double(event.getX(), event.getY());
        dragging = false;
        grabbed = -1;
        if (event.getButton() == MouseButton.PRIMARY
                && surface.targetAt(event.getX(), event.getY()).orElse(null) instanceof Target.OfBus bus
                && scale() * model.figure().get().orElseThrow().positions().spacing() >= GRAB_SPACING) {
            grabbed = bus.bus();
        }
    }

    private void drag(MouseEvent event) {
        if (event.getButton() == MouseButton.SECONDARY
                || (!dragging && last.distance(event.getX(), event.getY()) < DRAG_STARTS)) {
            return;
        }
        dragging = true;
        surface.setCursor(Cursor.CLOSED_HAND);
        double dx = (event.getX() - last.getX()) / scale();
        double dy = (last.getY() - event.getY()) / scale();
        last = new Point2D.Double(event.getX(), event.getY());
        if (grabbed < 0) {
            model.pan(-dx, -dy);
        } else {
            nudge(grabbed, dx, dy);
        }
    }

    private void release(MouseEvent event) {
        surface.setCursor(Cursor.DEFAULT);
        if (dragging && grabbed >= 0) {
            model.drop();
        } else if (!dragging && event.getButton() == MouseButton.PRIMARY) {
            clicking = true;
            surface.targetAt(event.getX(), event.getY())
                    .ifPresentOrElse(target -> Links.select(model.selection, target), model.selection::clear);
            clicking = false;
        }
    }

    private void zoom(double factor, GestureEvent event) {
        tooltip.hide();
        surface.panelAt(event.getX()).ifPresent(panel -> model.zoom(factor, panel.placeAt(event.getX(), event.getY())));
        event.consume();
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        tooltip.hide();
        switch (event.getCode()) {
            case LEFT -> arrow(event, -1, 0);
            case RIGHT -> arrow(event, 1, 0);
            case UP -> arrow(event, 0, 1);
            case DOWN -> arrow(event, 0, -1);
            case HOME -> model.fit();
            case ESCAPE -> model.selection.clear();
            default -> {}
        }
    }

    /** By character, since these keys lie in different places on different keyboards. */
    private void typed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCharacter()) {
            case "+", "=" -> model.zoom(ZOOM_STEP);
            case "-" -> model.zoom(1 / ZOOM_STEP);
            case "0" -> model.fit();
            case "b", "B" ->
                model.data().get().ifPresent(data -> model.selectNext(Finder.branchesAt(data.grid(), lastBus)));
            case "n", "N" ->
                model.selectNext(model.data().get().flatMap(MapData::solution).stream()
                        .flatMap(solution -> solution.bindingFlowLimits().stream()
                                .map(limit ->
                                        Element.of(limit, solution.market().grid())))
                        .distinct()
                        .toList());
            default -> {}
        }
    }

    private void arrow(KeyEvent event, int dx, int dy) {
        event.consume();
        if (event.isShiftDown()) {
            model.step(dx, dy);
        } else if (!event.isAltDown()) {
            model.pan(dx * PAN_STEP / scale(), dy * PAN_STEP / scale());
        } else if (selected().orElse(null) instanceof Target.OfBus bus) {
            nudge(bus.bus(), dx * DRAG_STARTS / scale(), dy * DRAG_STARTS / scale());
            model.drop();
        }
    }

    private void nudge(int bus, double dx, double dy) {
        model.figure()
                .get()
                .map(NetworkFigure::positions)
                .filter(all -> bus < all.size())
                .ifPresent(all -> model.move(bus, new Point(all.x(bus) + dx, all.y(bus) + dy)));
    }

    /** Brings what was selected elsewhere into view, and describes it to a screen reader. */
    private void followSelection() {
        Optional<Target> target = selected();
        surface.setAccessibleText(
                target.map(it -> Descriptions.of(model.data().get().orElseThrow(), it))
                        .orElse("Network map"));
        if (target.orElse(null) instanceof Target.OfBus bus) {
            lastBus = bus.bus();
        }
        boolean hidden = model.selectedPlace()
                .flatMap(place -> surface.panelAt(0).map(panel -> !panel.shows(place)))
                .orElse(false);
        if (hidden && !clicking) {
            model.centreOnSelection();
        }
    }

    private Optional<Target> selected() {
        return model.figure().get().flatMap(NetworkFigure::selected);
    }

    private double scale() {
        return surface.panelAt(0).map(Projection::scale).orElse(1.0);
    }
}
