package org.clearline.internal.ui.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.map.Layer;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Shading;
import org.clearline.internal.plot.map.Viewport;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.HeldWork;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.ScriptedDialogs;
import org.clearline.internal.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class MapModelTest {
    private static final OpenedCase IEEE_118 = Cases.open(Cases.BUNDLED);

    private final HeldWork background = new HeldWork();
    private final Grid triangle = Grids.triangle(80);
    private final Workspace workspace = Workspace.on(
            Inputs.of(triangle, Configuration.of(triangle)), new ScriptedDialogs(), background, Runnable::run);
    private final MapModel model = new MapModel(workspace);

    private NetworkFigure shown(Grid grid) {
        model.show(MapData.of(grid, ""));
        background.finishAll();
        return model.figure().get().orElseThrow();
    }

    @Test
    void aDraggedBusIsReportedAndStaysThroughAnEdit() {
        shown(triangle);
        model.move(1, new Point(7, 8));
        model.drop();
        assertThat(model.given.get()).hasSize(3).containsEntry(1, new Point(7, 8));
        model.zoom(2);
        Viewport view = model.figure().get().orElseThrow().viewport();
        NetworkFigure edited = shown(Grids.triangle(60));
        assertThat(edited.positions().at(1)).isEqualTo(new Point(7, 8));
        assertThat(edited.viewport()).isEqualTo(view);
    }

    @Test
    void anotherNetworkShowsNothingUntilItIsLaidOutAndThatCanBeCancelled() {
        shown(triangle);
        model.show(MapData.of(IEEE_118.grid(), ""));
        model.layout.cancel();
        background.finishAll();
        assertThat(model.figure().get()).isEmpty();
        model.layOut();
        background.finishAll();
        assertThat(model.figure().get().orElseThrow().positions().size()).isEqualTo(118);
    }

    @Test
    void findsByNumberEndsAndName() {
        Grid grid = IEEE_118.grid();
        assertThat(Finder.find(grid, " Bus 49")).containsExactly(Element.bus(48));
        assertThat(Finder.find(grid, "branch 37")).containsExactly(Element.branch(36));
        assertThat(Finder.find(grid, "66-49")).containsExactly(Element.branch(97), Element.branch(98));
        assertThat(Finder.find(grid, "99999999999999")).isEmpty();
        assertThat(Finder.find(grid, "")).isEmpty();
        Bus named = new Bus(7, "North Quay", Bus.Kind.LOAD, 0, 0, 1, 0);
        assertThat(Finder.find(new Grid("", 100, List.of(named), List.of(), List.of(), List.of()), "quay"))
                .containsExactly(Element.bus(0));
    }

    @Test
    void findingSelectsAndCentres() {
        shown(triangle);
        assertThat(model.find("2")).isEqualTo(1);
        NetworkFigure figure = model.figure().get().orElseThrow();
        assertThat(workspace.selection().element().get()).contains(Element.bus(1));
        assertThat(figure.viewport().centre().x()).isCloseTo(figure.positions().x(1), within(1e-9));
    }

    @Test
    void pinningABaselineShowsTheDifference() {
        Market market = Market.of(triangle);
        Solution solution =
                Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
        shown(triangle);
        model.show(MapData.of(triangle, "").withSolution(solution).withBaseline(solution));
        assertThat(model.shading.get()).isEqualTo(Shading.DIFFERENCE);
    }

    @Test
    void aRiskRunFeedsTheFrequencyLayerWhileItHolds() {
        shown(triangle);
        workspace.riskBindingShare().set(Optional.of(Values.of(0, 0, 1)));
        assertThat(model.layers).contains(Layer.FREQUENCY);
        assertThat(model.data().get().orElseThrow().bindingShare()).contains(Values.of(0, 0, 1));
        workspace.riskBindingShare().set(Optional.empty());
        assertThat(model.data().get().orElseThrow().bindingShare()).isEmpty();
    }
}
