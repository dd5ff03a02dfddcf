package org.clearline.internal.ui.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.keep.CaseSaver;
import org.clearline.internal.ui.table.TableEdits;
import org.clearline.internal.ui.whatif.Change;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With L MW of load on the triangle, the units make 240 − L and 2 L − 240 MW. */
class EditedColumnsTest {
    @TempDir
    Path home;

    private Desk desk;
    private TableEdits<Integer> buses;
    private TableEdits<Integer> units;

    @BeforeEach
    void open() {
        desk = new Desk(home);
        buses = EditedColumns.buses(desk.document, desk.results);
        units = EditedColumns.units(desk.document, desk.results);
    }

    @Test
    void aTypedLoadIsTheOneShownAtAnyLoadLevel() {
        desk.whatIf.dragLoadLevel(0.5);
        buses.set(2, buses.columns().get(0), 160);
        desk.assertPrices(13.2, 38, 62.8);
        assertThat(Change.between(
                        desk.document.opened().get(), desk.document.inputs().get()))
                .extracting(Change::text)
                .contains("Bus 10 load 160.0 MW");
        desk.document.undo();
        assertThat(desk.shown().loadMw(2)).isEqualTo(75);
    }

    @Test
    void anAreaKeepsItsBusesShares() {
        buses.set(1, buses.columns().get(0), 50);
        TableEdits<Integer> areas = EditedColumns.areas(desk.document, desk.results);
        areas.set(1, areas.columns().get(0), 100);
        assertThat(desk.document.inputs().get().configuration().loadMw().toArray())
                .containsExactly(0, 25, 75);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Name\tLOAD_MW\tBus\r\nTown\t160\t10\r\n\r\nMill\t0\t1\r\n", "0\n\n160,0\n", "Load\n0\n0\n160"})
    void aPasteIsOneStep(String text) {
        buses.paste(text, place(buses, 3, 0, 0));
        desk.assertPrices(13.2, 38, 62.8);
        desk.document.undo();
        assertThat(desk.document.undoName().get()).isEmpty();
    }

    @Test
    void limitsAreJudgedTogetherAndOneCellFillsTheSelection() {
        units.paste("250\t300", place(units, 2, 0, 1));
        assertThat(desk.document.grid().units().get(1).minMw()).isEqualTo(250);
        units.paste("12", place(units, 2, 2, 0, 1));
        assertThat(desk.document.grid().units())
                .extracting(Unit::offer)
                .containsExactly(new Offer.Quadratic(0.02, 12, 0), new Offer.Quadratic(0.05, 12, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5/abc|Line 2 of the paste, Min (MW) of unit 2",
                "5/1,234|two ways",
                "5/201|minimum cannot be above",
                "1/2/3|has 3 rows",
                "1;2;3;4;5;6|has 6 columns",
                "Unit;Max/1;90/3;90|is not in the table",
                "Unit;Max/1;90/1;80|has a line already",
                "Unit;c2/1;-1|convex",
                "Unit;Max;Max (MW)/1;2;3|two columns",
                "Unit;Max/1;1e300|The maximum"
            })
    void oneBadCellChangesNothing(String text, String reason) {
        assertThatThrownBy(() -> units.paste(text.replace('/', '\n').replace(';', '\t'), place(units, 2, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
        assertThat(desk.document.inputs().get())
                .isEqualTo(desk.document.opened().get());
    }

    @Test
    void aPriceMovesEveryPieceAndAPinHoldsTheLimits() {
        desk.document.edit(
                "Pieces",
                now -> now.withOffer(
                        0,
                        new Offer.Piecewise(List.of(
                                new Offer.Point(0, 0), new Offer.Point(100, 1000), new Offer.Point(200, 3000)))));
        units.set(0, units.columns().get(2), 15);
        Offer offer = desk.document.grid().units().get(0).offer();
        assertThat(new double[] {offer.marginal(50), offer.marginal(150)}).containsExactly(15, 25);
        desk.whatIf.pin(0, 90);
        assertThatThrownBy(() -> units.set(0, units.columns().get(1), 80)).hasMessageContaining("pinned at 90");
    }

    @Test
    void theSavedCaseReadsBackAsTheSameMarket() {
        buses.set(2, buses.columns().get(0), 160);
        units.set(1, units.columns().get(2), 31);
        desk.whatIf.setLostLoadPrice(OptionalDouble.of(1000));
        desk.dialogs.files.add(home.resolve("changed.m"));
        new CaseSaver(desk.workspace).saveAs();
        desk.settle();
        assertThat(desk.workspace.jobs().status().get()).contains("no place for");
        Desk later = new Desk(home);
        later.session.open(home.resolve("changed.m").toString());
        later.assertPrices(13.2, 39, 64.8);
    }

    private static TableEdits.Place<Integer> place(
            TableEdits<Integer> table, int rows, int column, Integer... selected) {
        List<Integer> all = IntStream.range(0, rows).boxed().toList();
        return new TableEdits.Place<>(
                all, all, List.of(selected), table.columns().get(column));
    }
}
