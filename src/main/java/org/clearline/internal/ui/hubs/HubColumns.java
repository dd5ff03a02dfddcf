package org.clearline.internal.ui.hubs;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.table.Column;

/** The columns of a table of hubs, for the window and the report. */
public final class HubColumns {
    private static final int LISTED = 12;

    private HubColumns() {}

    public static Column<Hub> name() {
        return Column.text("Hub", Hub::name);
    }

    /** The weighted mean of a price, or of a part of one, over the buses that have a price. */
    public static Column<Hub> price(
            String title, Supplier<ClearedScenario> shown, Function<ClearedScenario, Values> byBus) {
        return Column.number(title, 2, hub -> priceOf(hub, shown.get()).of(byBus.apply(shown.get())::get));
    }

    /** A sum of MW over its buses. */
    public static Column<Hub> total(String title, Supplier<ClearedScenario> shown, Function<Readings, Values> byBus) {
        return Column.number(
                title, 1, hub -> hub.totalOf(byBus.apply(shown.get().readings())));
    }

    public static Column<Hub> load(Supplier<ClearedScenario> shown) {
        return Column.number(
                "Load (MW)",
                1,
                hub -> hub.members().stream()
                        .mapToDouble(it -> shown.get().loadMw(it.bus()))
                        .sum());
    }

    /** How many buses, how many of them lack a price, and the heaviest with their shares. */
    public static Column<Hub> members(Supplier<ClearedScenario> shown) {
        return Column.text("Buses", hub -> {
            int count = hub.members().size();
            int unpriced = shown.get().solution().isEmpty()
                    ? 0
                    : count - priceOf(hub, shown.get()).terms().size();
            boolean even =
                    hub.members().stream().map(PriceSum.Term::weight).distinct().count() == 1;
            String listed = hub.price(bus -> true).terms().stream()
                    .sorted(Comparator.comparingDouble(it -> -it.weight()))
                    .limit(LISTED)
                    .map(it -> shown.get().grid().buses().get(it.bus()).number()
                            + (even ? "" : " (" + NumberText.percent(it.weight()) + ")"))
                    .collect(Collectors.joining(", "));
            return NumberText.fixed(count, 0)
                    + (unpriced > 0 ? ", of which " + unpriced + " unpriced and left out" : "") + ": " + listed
                    + (count > LISTED ? ", …" : "");
        });
    }

    private static PriceSum priceOf(Hub hub, ClearedScenario shown) {
        return hub.price(bus -> !Double.isNaN(shown.readings().lmp().get(bus)));
    }
}
