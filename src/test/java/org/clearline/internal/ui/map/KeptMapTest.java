package org.clearline.internal.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.plot.map.Layer;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Shading;
import org.clearline.internal.plot.map.Viewport;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.results.ClearedScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptMapTest {
    @TempDir
    Path home;

    @Test
    void zoomShadingAndLayersComeBackAndLeaveWithTheirStudy() {
        Desk desk = new Desk(home);
        MapModel map = mapOf(desk);
        desk.results.baseline().toggle();
        desk.settle();
        desk.workspace.riskBindingShare().set(Optional.of(Values.of(0, 0, 1)));
        assertThat(map.shading.get()).isEqualTo(Shading.DIFFERENCE);
        map.shading.set(Shading.PRICE);
        map.layers.removeAll(List.of(Layer.CONTOUR, Layer.FREQUENCY));
        map.zoom(3, new Point(1, 2));
        Viewport zoomed = map.zoomed().orElseThrow();
        desk.reopened(home);

        Desk later = new Desk(home);
        MapModel again = mapOf(later);
        later.session.open(home.resolve("reopened.clearline").toString());
        later.settle();
        later.workspace.riskBindingShare().set(Optional.of(Values.of(0, 0, 1)));

        assertThat(again.figure().get().orElseThrow().viewport()).isEqualTo(zoomed);
        assertThat(again.data().get().orElseThrow().baseline()).isPresent();
        assertThat(again.shading.get()).isEqualTo(Shading.PRICE);
        assertThat(again.layers).isEqualTo(map.layers);
        later.session.open(Desk.TRIANGLE);
        later.settle();
        assertThat(again.zoomed()).isEmpty();
        assertThat(again.layers).isEqualTo(Layer.usual());
    }

    @Test
    void aZoomThatMakesNoSenseIsPassedOver() {
        Desk desk = new Desk(home);
        MapModel map = mapOf(desk);
        desk.document.viewWork().choices().open(Map.of("map-view", "1 2 0 x", "map-shading", "PLAID"));
        map.layOut();
        desk.settle();

        assertThat(map.zoomed()).isEmpty();
        assertThat(map.shading.get()).isEqualTo(Shading.PRICE);
    }

    private static MapModel mapOf(Desk desk) {
        MapModel map = new MapModel(desk.workspace);
        desk.results.watch(() -> {
            MapData bare = MapData.of(desk.results.shown().grid(), "");
            map.show(desk.results
                    .against()
                    .flatMap(ClearedScenario::solution)
                    .map(bare::withBaseline)
                    .orElse(bare));
        });
        desk.settle();
        return map;
    }
}
