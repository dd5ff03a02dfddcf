package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * What every model of a window shares: the resources that need no commitment, the stores, each island's balance and the
 * watched limits, all in shift-factor form. The model that owns it supplies the plants.
 */
final class SystemRows {
    /** Stands in for an infinite bound, so that the model is bounded whichever limits are watched. */
    private static final double BOUNDLESS_MW = 1e7;

    /** Missing a balance costs this many times as much as missing a limit, so that it is never the way round one. */
    static final double BALANCE_WEIGHT = 10;

    private final Window window;
    private final LinearModel model;
    private final Offers offers;
    private final IntToDoubleFunction penalty;
    private final List<HourRows> hours = new ArrayList<>();
    private final List<Miss> misses = new ArrayList<>();

    /** By store and hour. */
    final int[][] charge;

    final int[][] discharge;
    final int[][] level;
    final int[][] levelRow;
    private boolean hardened;

    /** How a model writes a resource's output over a finite range, and costs it. */
    interface Offers {
        Sum output(int hour, int resource, Offer offer, double minMw, double maxMw);
    }

    /** A column by which a row may be missed, and what that means, given the MW. */
    record Miss(int hour, int column, Function<String, String> cause) {}

    private static final class HourRows {
        final @Nullable Sum[] outputs;
        final List<Integer> balances = new ArrayList<>();
        final List<Limit> limits = new ArrayList<>();
        final List<Integer> limitRows = new ArrayList<>();

        HourRows(int resources) {
            outputs = new Sum[resources];
        }
    }

    /**
     * Adds the stores.
     *
     * @param penalty by hour, the price of missing a row; infinite where rows are hard
     */
    SystemRows(Window window, LinearModel model, Offers offers, IntToDoubleFunction penalty) {
        this.window = window;
        this.model = model;
        this.offers = offers;
        this.penalty = penalty;
        window.markets.forEach(
                market -> hours.add(new HourRows(market.resources().size())));
        int stores = window.input.stores().size();
        charge = new int[stores][window.hours()];
        discharge = new int[stores][window.hours()];
        level = new int[stores][window.hours()];
        levelRow = new int[stores][window.hours()];
        for (int s = 0; s < stores; s++) {
            addStore(s, window.input.stores().get(s));
        }
    }

    /** The penalty under which no row may be missed in any hour. */
    static double hard(int hour) {
        return Double.POSITIVE_INFINITY;
    }

    /** Says what a plant's output or reserve is. */
    void set(int hour, int resource, Sum output) {
        if (resource >= 0) {
            hours.get(hour).outputs[resource] = output;
        }
    }

    /** Adds the other resources and the balances, once every plant is set. */
    void balance() {
        for (int t = 0; t < window.hours(); t++) {
            Market market = window.markets.get(t);
            Topology topology = market.network().topology();
            List<HourRow> balances = HourRow.balances(market);
            for (int island = 0; island < balances.size(); island++) {
                HourRow row = balances.get(island);
                String where = topology.islandCount() == 1
                        ? ""
                        : " in the island of bus "
                                + market.grid()
                                        .buses()
                                        .get(topology.reference(island))
                                        .number();
                Sum supply = weighted(t, row.weights());
                model.begin("balance", t, island);
                supply.add(miss(t, BALANCE_WEIGHT, mw -> "supply falls " + mw + " short of the load" + where), 1)
                        .add(
                                miss(
                                        t,
                                        BALANCE_WEIGHT,
                                        mw -> "the least possible output exceeds the load" + where + " by " + mw),
                                -1);
                hours.get(t).balances.add(model.row(row.minMw(), supply, row.maxMw()));
            }
        }
    }

    /** A column by which a row of an hour may be missed; -1 where rows are hard. */
    int miss(int hour, double weight, Function<String, String> cause) {
        double price = weight * penalty.applyAsDouble(hour);
        if (hardened || Double.isInfinite(price)) {
            return -1;
        }
        misses.add(new Miss(hour, model.column(price, 0, Double.POSITIVE_INFINITY), cause));
        return model.columns() - 1;
    }

    /** Makes every row hard from now on, those to come included. */
    void harden() {
        hardened = true;
        model.hold(
                misses.stream().mapToInt(Miss::column).toArray(), new double[misses.size()], new double[misses.size()]);
    }

    /** What the last point misses, in the order of the rows. */
    List<Miss> missed() {
        return misses.stream()
                .filter(it -> model.point()[it.column()] > Certificate.TOLERANCE)
                .toList();
    }

    /** Solves by a method until the point breaks no limit in any hour, and says whether there is one. */
    boolean solve(BooleanSupplier method) {
        return Watchlist.solveTogether(
                window.watchlists,
                () -> {
                    addWatched();
                    return method.getAsBoolean();
                },
                t -> window.markets.get(t).point(window.markets.get(t).nominal(), outputMw(t)));
    }

    /** Adds a row for each watched limit that has none. */
    void addWatched() {
        for (int t = 0; t < window.hours(); t++) {
            List<Limit> watched = window.watchlists.get(t).limits();
            for (Limit limit : watched.subList(hours.get(t).limits.size(), watched.size())) {
                addLimit(t, limit);
            }
        }
    }

    /** By resource, at the last point. */
    Values outputMw(int hour) {
        @Nullable Sum[] outputs = hours.get(hour).outputs;
        return Values.generate(outputs.length, j -> {
            Sum output = outputs[j];
            return output == null ? 0 : output.at(model.point());
        });
    }

    ShadowPrices shadowPrices(int hour) {
        HourRows rows = hours.get(hour);
        return ShadowPrices.of(rows.limits, i -> -model.dual(rows.limitRows.get(i)));
    }

    /** By bus, at the last duals. */
    double[] prices(int hour) {
        Market market = window.markets.get(hour);
        double[] reference =
                hours.get(hour).balances.stream().mapToDouble(model::dual).toArray();
        return market.network().prices(reference, shadowPrices(hour).onFlows(market));
    }

    /** What one more MWh in a store at the end of an hour is worth, at the last duals. */
    double storedValue(int store, int hour) {
        return -model.dual(levelRow[store][hour]);
    }

    private void addStore(int s, Store store) {
        for (int t = 0; t < window.hours(); t++) {
            charge[s][t] = model.column(0, 0, store.mw());
            discharge[s][t] = model.column(0, 0, store.mw());
            level[s][t] = model.column(0, t == window.hours() - 1 ? store.initialMwh() : 0, store.mwh());
            Sum change = Sum.of(level[s][t])
                    .add(t == 0 ? -1 : level[s][t - 1], -1)
                    .add(charge[s][t], -store.efficiency())
                    .add(discharge[s][t], 1);
            double heldMwh = t == 0 ? window.levelMwh.get(s) : 0;
            levelRow[s][t] = model.row(heldMwh, change, heldMwh);
            int resource = hours.get(t).outputs.length - 2 * (charge.length - s);
            set(t, resource, Sum.of(discharge[s][t]));
            set(t, resource + 1, Sum.of(charge[s][t]));
        }
    }

    private void addLimit(int t, Limit limit) {
        HourRow stated = HourRow.of(window, t, limit);
        Sum row = weighted(t, stated.weights());
        model.begin(limit.id(), t);
        Function<String, String> cause = mw -> limit.label(window.input.grid())
                + (limit.id().kind().equals(Reserves.KIND) ? " is short by " : " is beyond its limit by ")
                + mw;
        if (limit.overload() < 0) {
            row.add(Double.isFinite(limit.minMw()) ? miss(t, 1, cause) : -1, 1);
            row.add(Double.isFinite(limit.maxMw()) ? miss(t, 1, cause) : -1, -1);
        }
        hours.get(t).limits.add(limit);
        hours.get(t).limitRows.add(model.row(stated.minMw(), row, stated.maxMw()));
    }

    /** A sum of injections and outputs. A resource gets its columns from the first row that needs them. */
    private Sum weighted(int t, Values weights) {
        Market market = window.markets.get(t);
        Sum sum = new Sum();
        for (int j = 0; j < market.resources().size(); j++) {
            Resource resource = market.resources().get(j);
            if (weights.get(j) != 0 || !resource.isOnCall()) {
                Sum output = hours.get(t).outputs[j];
                if (output == null) {
                    model.begin("resource", j, t);
                    output = offers.output(t, j, resource.offer(), finite(resource.minMw()), finite(resource.maxMw()));
                    set(t, j, output);
                }
                sum.add(output, weights.get(j));
            }
        }
        return sum;
    }

    /** A bound that a solver can work with. */
    static double finite(double mw) {
        return Math.max(-BOUNDLESS_MW, Math.min(BOUNDLESS_MW, mw));
    }
}
