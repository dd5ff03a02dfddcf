package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Sweep;

/** A market's work rows in a {@link Block}, and the sweeps that lead from its inputs to its outputs. Immutable. */
final class BlockPlan {
    final Variables program;
    final Block.Rows rows;

    /** The first rows of the network's flow table, the islands' surpluses, the variables and their margins. */
    final int network;

    final int surplus;
    final int quantity;
    final int margin;
    final int workRows;

    private final Sweep demand;

    private final Sweep watchedFlows;
    private final Sweep dispatch;
    private final Sweep prices;

    BlockPlan(WorkingSet nominal) {
        program = nominal.program;
        rows = new Block.Rows(program.market);
        network = rows.work;
        surplus = network + program.network.rows();
        quantity = surplus + program.islands;
        margin = quantity + program.variables;
        workRows = margin + program.variables - rows.work;
        demand = demand();
        dispatch = dispatch();
        Network grid = program.network;
        Set<Integer> watched = Arrays.stream(nominal.watched).boxed().collect(Collectors.toSet());
        watchedFlows =
                grid.flowSweep().pruned(IntStream.empty(), watched.stream().mapToInt(grid::branchRow));
        prices = grid.priceSweep()
                .pruned(
                        IntStream.range(0, program.minFlowMw.length)
                                .filter(k -> !watched.contains(k))
                                .map(grid::branchRow),
                        IntStream.range(0, grid.angleRow(0)));
    }

    /** From the inputs to the injections, surpluses and watched flows with every variable at zero. */
    void begin(Block block) {
        Kernels.BEST.sweep(demand, block.table, 0);
        Kernels.BEST.sweep(watchedFlows, block.table, network);
    }

    /** From there, the variables and the multipliers to the outputs, flows and prices. */
    void complete(Block block) {
        Kernels.BEST.sweep(dispatch, block.table, 0);
        Kernels.BEST.sweep(program.network.flowSweep(), block.table, network);
        Kernels.BEST.sweep(prices, block.table, rows.prices);
    }

    /** Multiply-adds for each scenario. */
    int terms() {
        return demand.terms()
                + watchedFlows.terms()
                + dispatch.terms()
                + program.network.flowSweep().terms()
                + prices.terms();
    }

    int flow(int branch) {
        return network + program.network.branchRow(branch);
    }

    /** Adds the price that a resource earns to the step last begun. */
    Sweep.Builder addPrice(Sweep.Builder sweep, Resource resource) {
        sweep.plus(resource.gain(), rows.prices + resource.bus());
        return resource.source() < 0 ? sweep : sweep.plus(-1, rows.prices + resource.source());
    }

    private Sweep demand() {
        Market market = program.market;
        int buses = market.grid().buses().size();
        Scenario none = Scenario.fromInputs(0, buses, rows.prices, input -> 0);
        double[] fixed = market.injectionMw(none, program.offsetMw);
        Sweep.Builder sweep = new Sweep.Builder();
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int bus = 0; bus < buses; bus++) {
            int island = program.network.topology().island(bus);
            if (island >= 0) {
                sweep.set(network + bus, fixed[bus]).plus(-1, bus);
                members.computeIfAbsent(island, unused -> new ArrayList<>()).add(bus);
            }
        }
        List<Renewable> renewables = market.configuration().renewables();
        for (int i = 0; i < renewables.size(); i++) {
            int bus = renewables.get(i).bus();
            if (!renewables.get(i).curtailable()
                    && market.grid().buses().get(bus).inService()) {
                sweep.set(network + bus, 0).plus(1, network + bus).plus(1, buses + i);
            }
        }
        members.forEach((island, inside) -> {
            sweep.set(surplus + island, 0);
            inside.forEach(bus -> sweep.plus(1, network + bus));
        });
        return sweep.build();
    }

    private Sweep dispatch() {
        Sweep.Builder sweep = new Sweep.Builder();
        int next = 0;
        for (int j = 0; j < program.offsetMw.size(); j++) {
            sweep.set(rows.outputs + j, program.offsetMw.get(j));
            for (; next < program.variables && program.resourceIndex[next] == j; next++) {
                sweep.plus(1, quantity + next);
            }
        }
        for (int v = 0; v < program.variables; v++) {
            Resource resource = program.resource[v];
            sweep.set(network + resource.bus(), 0)
                    .plus(1, network + resource.bus())
                    .plus(resource.gain(), quantity + v);
            if (resource.source() >= 0) {
                sweep.set(network + resource.source(), 0)
                        .plus(1, network + resource.source())
                        .plus(-1, quantity + v);
            }
        }
        return sweep.build();
    }
}
