package org.clearline.internal.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Inputs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected prices are worked by hand on the triangle of {@link Desk}. */
class WhatIfTest {
    private static final int RATED = 2;

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path home) {
        desk = new Desk(home);
    }

    @Test
    void anOutageIsUndoneAndRedone() {
        desk.whatIf.setInService(RATED, false);
        desk.assertPrices(16, 16, 16);
        assertThat(desk.document.undoName().get()).isEqualTo("Take out branch 3 (1-10)");
        assertThat(desk.document.dirty().get()).isTrue();
        desk.document.undo();
        desk.assertPrices(13.6, 36, 58.4);
        assertThat(desk.document.dirty().get()).isFalse();
        desk.document.redo();
        desk.assertPrices(16, 16, 16);
    }

    @Test
    void aRatingAndAnOfferMoveThePrices() {
        desk.whatIf.setRating(RATED, 90);
        desk.assertPrices(14.8, 33, 51.2);
        desk.whatIf.setOffer(1, new Offer.Quadratic(0.05, 40, 0));
        desk.assertPrices(14.8, 43, 71.2);
        assertThat(Change.between(
                        desk.document.opened().get(), desk.document.inputs().get()))
                .extracting(Change::text)
                .containsExactly("Branch 3 (1-10) at 90 MW", "Unit 2 has a new offer");
        desk.whatIf.revert();
        desk.assertPrices(13.6, 36, 58.4);
    }

    @Test
    void aNumberOutOfRangeIsRefusedByItsField() {
        assertThatThrownBy(() -> desk.whatIf.setRating(RATED, 1e99)).hasMessageStartingWith("The rating is 1.0E99");
        assertThatThrownBy(() -> desk.whatIf.setOffer(1, new Offer.Quadratic(0, 1e99, 0)))
                .hasMessageContaining("c1 is 1.0E99");
        assertThatThrownBy(() -> desk.whatIf.setLostLoadPrice(OptionalDouble.of(1e99)))
                .hasMessageContaining("lost load is 1.0E99");
        assertThat(desk.document.dirty().get()).isFalse();
    }

    @Test
    void aRatingOfZeroIsRefusedAndAnEmptyOneIsNoLimit() {
        assertThatThrownBy(() -> desk.whatIf.setRating(RATED, 0)).hasMessageContaining("Leave it empty for no limit");
        desk.assertPrices(13.6, 36, 58.4);
        desk.whatIf.removeRating(RATED);
        desk.assertPrices(16, 16, 16);
    }

    @Test
    void aPinnedUnitSetsNoPrice() {
        desk.whatIf.pin(1, 100);
        desk.assertPrices(12, 12, 12);
        assertThat(desk.shown().marginalUnits()).containsExactly(0);
        desk.whatIf.togglePin(1, 100);
        assertThat(desk.shown().standing(1)).isEqualTo("marginal");
    }

    @Test
    void aWholeDragIsOneStep() {
        DoubleStream.of(0.9, 0.7, 0.5).forEach(desk.whatIf::dragLoadLevel);
        desk.document.endDrag();
        desk.assertPrices(13, 13, 13);
        desk.whatIf.dragLoadLevel(0.6);
        desk.document.undo();
        desk.assertPrices(13, 13, 13);
        desk.document.undo();
        desk.assertPrices(13.6, 36, 58.4);
        assertThat(desk.document.undoName().get()).isEmpty();
    }

    @Test
    void anInfeasibleChangeIsExplainedOrShedsLoad() {
        desk.whatIf.switchUnit(1, false);
        assertThat(desk.shown().solution()).isEmpty();
        Diagnosis why = desk.shown().diagnosis().orElseThrow();
        assertThat(why.branches()).containsExactly(RATED);
        assertThat(why.shortfallMw().sum()).isCloseTo(30, within(1e-6));
        desk.whatIf.setLostLoadPrice(OptionalDouble.of(1000));
        desk.assertPrices(14.8, 507.4, 1000);
    }

    @Test
    void onePieceOfAnOfferChangesAlone() {
        Offer pieces = new Offer.Piecewise(
                List.of(new Offer.Point(0, 0), new Offer.Point(100, 3000), new Offer.Point(200, 8000)));
        desk.document.edit("Pieces", now -> now.withOffer(1, pieces));
        desk.whatIf.setPiecePrice(1, 0, 40);
        desk.assertPrices(13.6, 40, 66.4);
        assertThat(desk.document.grid().units().get(1).offer().marginal(150)).isEqualTo(50);
        assertThatThrownBy(() -> desk.whatIf.setPiecePrice(1, 0, 60)).hasMessageContaining("convex");
    }

    @Test
    void senselessValuesAreRefusedAndChangeNothing() {
        assertThatThrownBy(() -> desk.whatIf.pin(0, 201)).hasMessageContaining("0 to 200 MW");
        assertThatThrownBy(() -> desk.whatIf.setRating(0, -1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> desk.whatIf.setOffer(0, new Offer.Quadratic(-1, 0, 0)))
                .hasMessageContaining("convex");
        assertThatThrownBy(() -> desk.whatIf.dragLoadLevel(-0.1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Typed.number("1,5")).hasMessageContaining("decimal point");
        assertThat(desk.document.dirty().get()).isFalse();
    }

    @Test
    void changesLeadWithTheLevelAndGiveTheLoadThatResults() {
        Grid grid = Grids.of(
                new double[] {10, 10, 10, 10, 10, 10, 10}, List.of(), List.of(Unit.at(0, 0, 100, Offer.linear(10))));
        Inputs before = Inputs.of(grid, Configuration.of(grid));
        Inputs after = before.withConfiguration(before.configuration().withLoadMw(Values.generate(7, bus -> 5)))
                .withUnitState(0, UnitState.OFF)
                .withOffer(0, Offer.linear(12))
                .withLoadLevel(1.2);

        assertThat(Change.between(before, after))
                .extracting(Change::text)
                .containsExactly(
                        "Load level 120%",
                        "Unit 1 has a new offer", "Other loads at 7 buses, for a total of 42.0 MW", "Unit 1 off");
    }
}
