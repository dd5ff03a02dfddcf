package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.simd.Complements;
import org.clearline.internal.simd.Sweep;

/**
 * Writes the {@link Certificate}'s conditions as sweeps over a block, from the case's data and the market's limits and
 * from nothing that the repair uses. They read the scenario's inputs and what is reported of it: outputs, prices and
 * shadow prices, with the angles and the ties' flows that bear them out.
 */
final class BlockConditions {
    /** Works out the flows, the limits' rows and the offers' margins. */
    final Sweep.Builder derived = new Sweep.Builder();

    /** Each step must come to zero. */
    final Sweep.Builder residuals = new Sweep.Builder();

    final List<Complements.Pair> pairs = new ArrayList<>();

    /** By resource whose upper bound is an input, its pair with the nominal bound. */
    final Map<Resource, Complements.Pair> capped = new LinkedHashMap<>();

    private final Market market;
    private final Grid grid;
    private final Topology topology;
    private final TableRows rows;
    private final int zero;
    private int scratch;

    /** By branch and by resource, the weight of each shadow price's row on it. */
    private final Map<Integer, Map<Integer, Double>> onFlow = new HashMap<>();

    private final Map<Integer, Map<Integer, Double>> onOutput = new HashMap<>();

    BlockConditions(Market market, List<Limit> watched, TableRows rows) {
        this.market = market;
        this.rows = rows;
        grid = market.grid();
        topology = market.network().topology();
        scratch = rows.end();
        zero = scratch++;
        derived.set(zero, 0);
        flows();
        balances();
        limits(watched);
        offers();
        stationarity();
    }

    int scratchRows() {
        return scratch - rows.end();
    }

    int flowRow(int branch) {
        return rows.flows() + market.network().branchRow(branch);
    }

    private int angleRow(int bus) {
        return rows.flows() + market.network().angleRow(bus);
    }

    /** A line's flow follows from its angles, and a loop tie's is an output. A tie has one angle at both ends. */
    private void flows() {
        for (int k = 0; k < grid.branches().size(); k++) {
            Branch branch = grid.branches().get(k);
            if (!grid.isClosed(k) || (branch.isTie() && branch.from() == branch.to())) {
                derived.set(flowRow(k), 0);
                continue;
            }
            double b = branch.isTie() ? grid.baseMva() : branch.mwPerRadian(grid.baseMva());
            (branch.isTie() ? residuals : derived)
                    .set(flowRow(k), -b * Math.toRadians(branch.shiftDeg()))
                    .plus(b, angleRow(branch.from()))
                    .plus(-b, angleRow(branch.to()));
        }
        for (int j = 0; j < market.resources().size(); j++) {
            if (market.resources().get(j).kind() == Resource.Kind.LOOP_TIE) {
                derived.set(flowRow(market.resources().get(j).element()), 0).plus(1, rows.outputs() + j);
            }
        }
    }

    private void balances() {
        int buses = grid.buses().size();
        Map<Integer, Map<Integer, Double>> supply = new HashMap<>();
        for (int j = 0; j < market.resources().size(); j++) {
            int row = rows.outputs() + j;
            market.resources().get(j).injection().forEach((bus, weight) -> add(supply, bus, row, weight));
        }
        List<Renewable> renewables = market.configuration().renewables();
        for (int i = 0; i < renewables.size(); i++) {
            if (!renewables.get(i).curtailable()) {
                add(supply, renewables.get(i).bus(), buses + i, 1);
            }
        }
        for (int bus = 0; bus < buses; bus++) {
            if (grid.buses().get(bus).inService()) {
                residuals.set(zero, -market.fixedDemandMw(bus)).plus(-1, bus);
                supply.getOrDefault(bus, Map.of()).forEach((row, weight) -> residuals.plus(weight, row));
                for (int k : topology.branchesAt(bus)) {
                    if (!topology.isLoopTie(k)) {
                        residuals.plus(grid.branches().get(k).from() == bus ? -1 : 1, flowRow(k));
                    }
                }
            }
        }
    }

    /** Every listed limit, and those of the families that have a shadow price's row. */
    private void limits(List<Limit> watched) {
        for (int i = 0; i < watched.size(); i++) {
            int shadow = rows.shadowPrices() + i;
            watched.get(i).flows().forEach((k, weight) -> add(onFlow, k, shadow, weight));
            watched.get(i).outputs().forEach((j, weight) -> add(onOutput, j, shadow, weight));
            pairs.add(new Complements.Pair(
                    valueRow(watched.get(i)),
                    shadow,
                    watched.get(i).minMw(),
                    watched.get(i).maxMw(),
                    true));
        }
        Set<Limit> done = new HashSet<>(watched);
        market.limits().listed().stream()
                .filter(done::add)
                .forEach(limit -> pairs.add(Complements.Pair.within(valueRow(limit), limit.minMw(), limit.maxMw())));
    }

    private int valueRow(Limit limit) {
        boolean oneFlow = limit.outputs().size() == 0
                && limit.flows().size() == 1
                && limit.flows().weight(0) == 1;
        int row = oneFlow ? flowRow(limit.flows().index(0)) : scratch++;
        if (!oneFlow) {
            derived.set(row, 0);
            limit.flows().forEach((k, weight) -> derived.plus(weight, flowRow(k)));
            limit.outputs().forEach((j, weight) -> derived.plus(weight, rows.outputs() + j));
        }
        return row;
    }

    /** On each piece of an offer, the output must have gone as far as its margin there pays. */
    private void offers() {
        for (int j = 0; j < market.resources().size(); j++) {
            Resource resource = market.resources().get(j);
            int output = rows.outputs() + j;
            List<Offer.Segment> pieces = resource.offer().segments(resource.minMw(), resource.maxMw());
            for (Offer.Segment piece : pieces) {
                int margin = scratch++;
                derived.set(margin, -piece.c1());
                resource.injection().forEach((bus, weight) -> derived.plus(weight, rows.prices() + bus));
                onOutput.getOrDefault(j, Map.of()).forEach((row, weight) -> derived.plus(-weight, row));
                if (piece.c2() != 0) {
                    derived.plus(-2 * piece.c2(), output);
                }
                Complements.Pair pair =
                        new Complements.Pair(output, margin, piece.fromMw(), piece.toMw(), pieces.size() == 1);
                if (resource.capInput() < 0) {
                    pairs.add(pair);
                } else {
                    capped.put(resource, pair);
                }
            }
            if (pieces.size() > 1) {
                pairs.add(Complements.Pair.within(output, resource.minMw(), resource.maxMw()));
            }
        }
    }

    /** A node's root bus takes the residual of the node's angle, and each other bus that of the tie that joins it. */
    private void stationarity() {
        Map<Integer, Map<Integer, Double>> terms = new TreeMap<>();
        double[] stiffness = new double[grid.buses().size()];
        for (int bus = 0; bus < stiffness.length; bus++) {
            for (int k : topology.branchesAt(bus)) {
                Branch branch = grid.branches().get(k);
                if (!branch.isTie() || k == topology.parentTie(bus)) {
                    int at = branch.isTie() ? bus : topology.node(bus);
                    double b =
                            branch.isTie() ? 1 : (branch.from() == bus ? 1 : -1) * branch.mwPerRadian(grid.baseMva());
                    add(terms, at, rows.prices() + branch.from(), b);
                    add(terms, at, rows.prices() + branch.to(), -b);
                    onFlow.getOrDefault(k, Map.of()).forEach((row, weight) -> add(terms, at, row, b * weight));
                    stiffness[at] += Math.abs(b);
                }
            }
        }
        terms.forEach((bus, byRow) -> {
            residuals.set(zero, 0);
            byRow.forEach((row, b) -> residuals.plus(b / stiffness[bus], row));
        });
    }

    private static void add(Map<Integer, Map<Integer, Double>> terms, int element, int row, double weight) {
        terms.computeIfAbsent(element, unused -> new TreeMap<>()).merge(row, weight, Double::sum);
    }
}
