package org.clearline.internal.ui.map;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.Layer;
import org.clearline.internal.plot.map.MapContent;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.MapLayout;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Positions;
import org.clearline.internal.plot.map.Shading;
import org.clearline.internal.plot.map.Viewport;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.charts.Links;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Selection;
import org.clearline.internal.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** The state of the map, with no window: what is shown, where the buses stand and what is in view. */
final class MapModel {
    private static final double CLOSEST = 0.02;
    private static final double FURTHEST = 4;
    private static final double FOUND_SPAN = 14;

    final ObjectProperty<Map<Integer, Point>> given = new SimpleObjectProperty<>(Map.of());
    final ObjectProperty<Shading> shading = new SimpleObjectProperty<>(Shading.PRICE);
    final ObservableSet<Layer> layers = FXCollections.observableSet(Layer.usual());
    final Selection selection;
    final Job layout;

    private final ReadOnlyObjectWrapper<Optional<MapData>> data = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<NetworkFigure>> figure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectProperty<Optional<Values>> riskShare;
    private final Document document;
    private final KeptMap kept = new KeptMap();
    private @Nullable MapData lastFed;
    private @Nullable MapContent content;
    private @Nullable Positions positions;
    private Viewport viewport = new Viewport(new Point(0, 0), 1, 1);
    private boolean reporting;

    MapModel(Workspace workspace) {
        selection = workspace.selection();
        document = workspace.document();
        layout = workspace.jobs().create("The layout");
        riskShare = workspace.riskBindingShare();
        riskShare.addListener((property, before, now) -> {
            if (before.isEmpty() && kept.isNew(KeptMap.Extra.RISK)) {
                layers.add(Layer.FREQUENCY);
            }
            if (lastFed != null) {
                show(lastFed);
            }
        });
        given.addListener((property, before, now) -> {
            if (!reporting) {
                layOut();
            }
        });
        // Opening a file cancels every job, even a layout of the same network.
        workspace.document().onOpen(() -> {
            if (!layout.running().get()) {
                layOut();
            }
        });
        shading.addListener((property, before, now) -> restyle());
        layers.addListener((InvalidationListener) changed -> restyle());
        selection.element().addListener((property, before, now) -> publish());
        kept.join(this, document.viewWork().choices());
    }

    ReadOnlyObjectProperty<Optional<MapData>> data() {
        return data.getReadOnlyProperty();
    }

    /** Empty until there is data and its layout is done. */
    ReadOnlyObjectProperty<Optional<NetworkFigure>> figure() {
        return figure.getReadOnlyProperty();
    }

    /** Shows data, with the binding frequencies of a risk run in place of its own while there are any. A test scenario keeps those of its comparison, which may have had other inputs. */
    void show(MapData fed) {
        lastFed = fed;
        MapData shown = riskShare
                .get()
                .filter(unused -> fed.estimate().isEmpty())
                .map(fed::withBindingShare)
                .orElse(fed);
        boolean sameLayout = data.get()
                .filter(old -> MapLayout.isSameFor(old.grid(), shown.grid()))
                .isPresent();
        boolean newBaseline = shown.baseline().isPresent()
                && data.get().flatMap(MapData::baseline).isEmpty();
        if (!sameLayout) {
            positions = null;
        }
        data.set(Optional.of(shown));
        if (newBaseline && kept.isNew(KeptMap.Extra.BASELINE) && shading.get() == Shading.PRICE) {
            shading.set(Shading.DIFFERENCE);
        }
        restyle();
        if (!sameLayout) {
            layOut();
        }
    }

    void layOut() {
        data.get().map(MapData::grid).ifPresent(grid -> {
            Map<Integer, Point> places = Map.copyOf(given.get());
            layout.start(run -> MapLayout.of(grid, places, run), found -> {
                positions = found;
                // While a file opens, the last one's network may still be on show.
                viewport = (MapLayout.isSameFor(grid, document.grid())
                                ? kept.takeViewport()
                                : Optional.<Viewport>empty())
                        .orElseGet(() -> Viewport.fit(found));
                publish();
            });
        });
    }

    /** What is in view, unless that is the whole network. */
    Optional<Viewport> zoomed() {
        return Optional.of(viewport).filter(it -> positions != null && !it.equals(Viewport.fit(positions)));
    }

    Set<KeptMap.Extra> extras() {
        Set<KeptMap.Extra> extras = EnumSet.noneOf(KeptMap.Extra.class);
        data.get().flatMap(MapData::baseline).ifPresent(it -> extras.add(KeptMap.Extra.BASELINE));
        riskShare.get().ifPresent(it -> extras.add(KeptMap.Extra.RISK));
        return extras;
    }

    void fit() {
        if (positions != null) {
            viewport = Viewport.fit(positions);
            publish();
        }
    }

    /** Zooms in by a factor, or out by one below 1, as far as is of any use. */
    void zoom(double factor, Point fixed) {
        if (positions != null) {
            double most = viewport.width() / (CLOSEST * positions.spacing());
            double least = Math.min(
                    1, viewport.width() / (FURTHEST * Viewport.fit(positions).width()));
            viewport = viewport.zoomed(Math.max(least, Math.min(most, factor)), fixed);
            publish();
        }
    }

    void zoom(double factor) {
        zoom(factor, viewport.centre());
    }

    void pan(double dx, double dy) {
        viewport = viewport.moved(dx, dy);
        publish();
    }

    /** Moves a bus while it is being dragged. */
    void move(int bus, Point to) {
        if (positions != null) {
            positions = positions.with(bus, to);
            publish();
        }
    }

    /** Ends a drag: every bus now has a place of its own, to be saved. */
    void drop() {
        if (positions != null) {
            layout.cancel();
            reporting = true;
            given.set(positions.byBus());
            reporting = false;
        }
    }

    /** Selects the first match, or the one after the selected one, and goes there. Returns how many there are. */
    int find(String text) {
        List<Element> found =
                data.get().map(shown -> Finder.find(shown.grid(), text)).orElse(List.of());
        if (!found.isEmpty()) {
            selectNext(found);
            centreOnSelection();
            if (positions != null) {
                zoom(Math.max(1, viewport.width() / (FOUND_SPAN * positions.spacing())));
            }
        }
        return found.size();
    }

    void selectNext(List<Element> among) {
        if (!among.isEmpty()) {
            int at = selection.element().get().map(among::indexOf).orElse(-1);
            selection.select(among.get((at + 1) % among.size()));
        }
    }

    /** Selects the next bus in a direction from the selection, or from the middle of the view. */
    void step(int dx, int dy) {
        if (positions != null) {
            Finder.busTowards(positions, selectedPlace().orElse(viewport.centre()), dx, dy)
                    .ifPresent(bus -> selection.select(Element.bus(bus)));
        }
    }

    void centreOnSelection() {
        selectedPlace()
                .ifPresent(place -> pan(
                        place.x() - viewport.centre().x(),
                        place.y() - viewport.centre().y()));
    }

    Optional<Point> selectedPlace() {
        return figure.get().flatMap(NetworkFigure::selected).flatMap(this::placeOf);
    }

    private Optional<Point> placeOf(Target target) {
        if (target instanceof Target.OfLimit) {
            return data.get()
                    .flatMap(MapData::focus)
                    .flatMap(focus -> Stream.concat(focus.branches().stream(), focus.outage().stream())
                            .findFirst())
                    .flatMap(k -> placeOf(new Target.OfBranch(k)));
        }
        return figure.get().map(NetworkFigure::positions).map(all -> {
            if (target instanceof Target.OfBranch of) {
                Branch branch = data.get().orElseThrow().grid().branches().get(of.branch());
                return between(all, branch.from(), branch.to());
            }
            if (target instanceof Target.OfDcLine of) {
                DcLine line = data.get().orElseThrow().grid().dcLines().get(of.line());
                return between(all, line.from(), line.to());
            }
            return all.at(((Target.OfBus) target).bus());
        });
    }

    private static Point between(Positions all, int one, int other) {
        return new Point((all.x(one) + all.x(other)) / 2, (all.y(one) + all.y(other)) / 2);
    }

    private void restyle() {
        content = data.get()
                .map(shown -> new MapContent(shown, shading.get(), layers))
                .orElse(null);
        publish();
    }

    private void publish() {
        if (content == null || positions == null) {
            figure.set(Optional.empty());
        } else {
            Optional<Target> selected =
                    Links.selected(selection, data.get().orElseThrow().grid());
            figure.set(Optional.of(new NetworkFigure(content, positions, viewport, selected, false)));
        }
    }
}
