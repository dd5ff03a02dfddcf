package org.clearline.internal.ui.map;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.plot.map.Layer;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Shading;
import org.clearline.internal.plot.map.Viewport;
import org.clearline.internal.ui.model.Choices;

/** The map's zoom, shading and layers, to and from the saved study. */
final class KeptMap {
    private final Set<Extra> seen = EnumSet.noneOf(Extra.class);
    private Optional<Viewport> awaited = Optional.empty();

    /** What changes the shading or the layers by itself when it first comes. */
    enum Extra {
        BASELINE,
        RISK
    }

    void join(MapModel model, Choices choices) {
        choices.join(
                "map-shading",
                () -> model.shading.get() == Shading.PRICE
                        ? ""
                        : model.shading.get().name(),
                saved -> model.shading.set(
                        named(Shading.class, saved).stream().findFirst().orElse(Shading.PRICE)));
        choices.join("map-layers", () -> words(toggled(model.layers)), saved -> {
            Set<Layer> shown = toggled(named(Layer.class, saved));
            model.layers.retainAll(shown);
            model.layers.addAll(shown);
        });
        choices.join("map-extras", () -> words(model.extras()), saved -> {
            seen.clear();
            seen.addAll(named(Extra.class, saved));
        });
        choices.join(
                "map-view",
                () -> awaited.or(model::zoomed).map(KeptMap::text).orElse(""),
                saved -> awaited = viewport(saved));
    }

    /** False, once, for what the study was already showing when it was saved. */
    boolean isNew(Extra extra) {
        return !seen.remove(extra);
    }

    /** The saved zoom, once. */
    Optional<Viewport> takeViewport() {
        Optional<Viewport> taken = awaited;
        awaited = Optional.empty();
        return taken;
    }

    /** The layers that differ from the usual ones, or the reverse. */
    private static Set<Layer> toggled(Set<Layer> layers) {
        return Stream.of(Layer.values())
                .filter(it -> layers.contains(it) != Layer.usual().contains(it))
                .collect(Collectors.toSet());
    }

    private static String words(Set<? extends Enum<?>> constants) {
        return constants.stream().map(Enum::name).sorted().collect(Collectors.joining(" "));
    }

    private static <E extends Enum<E>> Set<E> named(Class<E> type, String words) {
        List<String> names = List.of(words.split(" ", -1));
        return EnumSet.allOf(type).stream()
                .filter(it -> names.contains(it.name()))
                .collect(Collectors.toSet());
    }

    private static String text(Viewport view) {
        return view.centre().x() + " " + view.centre().y() + " " + view.width() + " " + view.height();
    }

    private static Optional<Viewport> viewport(String text) {
        double[] numbers = Stream.of(text.split(" ", -1))
                .mapToDouble(NumberSpelling.DECIMAL_POINT::parse)
                .toArray();
        return numbers.length == 4
                        && DoubleStream.of(numbers).allMatch(Double::isFinite)
                        && numbers[2] > 0
                        && numbers[3] > 0
                ? Optional.of(new Viewport(new Point(numbers[0], numbers[1]), numbers[2], numbers[3]))
                : Optional.empty();
    }
}
