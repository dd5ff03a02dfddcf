package org.clearline.internal.its;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.simd.Sweep;

/**
 * The sweeps of a tableau's {@link Equations}, joined and pruned for a block.
 *
 * @param begin from the inputs to the injections with every variable at zero, the rows' offsets, and the tableau's values
 * @param complete from there, the variables and the multipliers to what is reported: outputs and prices, with the
 *     angles and the ties' flows that bear them out
 */
record BlockPlan(Sweep begin, Sweep complete) {
    static BlockPlan of(Tableau start) {
        Equations equations = start.set.equations;
        Variables all = equations.all;
        TableRows rows = equations.rows;
        Network network = equations.market.network();
        Grid grid = equations.market.grid();
        int buses = grid.buses().size();
        Sweep offsets = Sweep.of(all.demand, all.flows, equations.rowSums)
                .pruned(
                        IntStream.range(rows.quantities(), rows.quantities() + equations.variables),
                        IntStream.concat(
                                IntStream.range(rows.flows(), rows.flows() + buses),
                                IntStream.range(rows.quantities() + equations.variables, rows.shadowPrices())));
        IntStream ties = IntStream.range(0, grid.branches().size())
                .filter(k -> grid.branches().get(k).isTie())
                .map(k -> rows.flows() + network.branchRow(k));
        Sweep complete = Sweep.of(equations.outputs(), all.injections, all.flows, equations.branchWeights, all.prices)
                .pruned(
                        IntStream.range(rows.prices() + network.branchRow(0), rows.outputs()),
                        Stream.of(
                                        IntStream.range(rows.prices(), rows.prices() + buses),
                                        IntStream.range(rows.outputs(), rows.flows()),
                                        IntStream.range(0, buses).map(bus -> rows.flows() + network.angleRow(bus)),
                                        ties)
                                .flatMapToInt(wanted -> wanted));
        return new BlockPlan(Sweep.of(offsets, start.start(valueRows(rows))), complete);
    }

    /** Where the tableau's values are. They have been used by the time that the certificate takes these rows. */
    static int valueRows(TableRows rows) {
        return rows.end();
    }
}
