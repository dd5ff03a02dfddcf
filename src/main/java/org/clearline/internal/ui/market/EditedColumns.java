package org.clearline.internal.ui.market;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Place;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.Editable;
import org.clearline.internal.ui.table.TableEdits;
import org.clearline.internal.ui.whatif.InputEdits;

/** The columns of the tables of buses, areas and units that the user can change, with no window. */
final class EditedColumns {
    private EditedColumns() {}

    /** Rows are the buses' indices. */
    static TableEdits<Integer> buses(Document document, Results results) {
        return new TableEdits<>(
                document,
                Column.id("Bus", bus -> results.shown().grid().buses().get(bus).number()),
                List.of(new Editable<>(
                        Column.number("Load (MW)", 1, bus -> results.shown().loadMw(bus)),
                        "This is the nominal load at the present load level, with any shunt.",
                        InputEdits::busLoad)),
                results.scenarios()::showNominal,
                (inputs, bus) -> {});
    }

    /** Rows are the areas' numbers. */
    static TableEdits<Integer> areas(Document document, Results results) {
        return new TableEdits<>(
                document,
                Column.id("Area", area -> area),
                List.of(new Editable<>(
                        Column.number(
                                "Load (MW)",
                                1,
                                area -> new Place.Area(area)
                                        .buses(results.shown().grid()).stream()
                                                .mapToDouble(results.shown()::loadMw)
                                                .sum()),
                        "The area's buses keep their shares of its load.",
                        InputEdits::areaLoad)),
                results.scenarios()::showNominal,
                (inputs, area) -> {});
    }

    /** Rows are the units' indices. The columns are the minimum, the maximum, and then those of the offer. */
    static TableEdits<Integer> units(Document document, Results results) {
        IntFunction<Unit> unit = index -> results.shown().grid().units().get(index);
        Function<ToDoubleFunction<Offer.Quadratic>, ToDoubleFunction<Integer>> term = figure -> index ->
                unit.apply(index).offer() instanceof Offer.Quadratic curve ? figure.applyAsDouble(curve) : Double.NaN;
        return new TableEdits<>(
                document,
                Column.id("Unit", index -> index + 1),
                List.of(
                        new Editable<>(
                                Column.number(
                                        "Min (MW)",
                                        1,
                                        index -> unit.apply(index).minMw()),
                                "The least output while it runs.",
                                InputEdits::minMw),
                        new Editable<>(
                                Column.number(
                                        "Max (MW)",
                                        1,
                                        index -> unit.apply(index).maxMw()),
                                "The greatest output.",
                                InputEdits::maxMw),
                        new Editable<>(
                                Column.number(
                                        "Offer ($/MWh)",
                                        2,
                                        index -> InputEdits.priceOf(
                                                unit.apply(index).offer())),
                                "This is c1, or the price of the first piece; the other pieces move with it.",
                                InputEdits::price),
                        new Editable<>(
                                Column.formatted(
                                        "c2 ($/MW²h)",
                                        c2 -> NumberText.significant(c2, 4),
                                        term.apply(Offer.Quadratic::c2)),
                                "The cost is c2 MW² + c1 MW + c0.",
                                InputEdits::c2),
                        new Editable<>(
                                Column.number("c0 ($/h)", 0, term.apply(Offer.Quadratic::c0)),
                                "The cost of running, whatever the output.",
                                InputEdits::c0)),
                results.scenarios()::showNominal,
                InputEdits::checkLimits);
    }
}
