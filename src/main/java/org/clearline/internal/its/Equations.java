package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/**
 * A market under some watched limits, as entries and the sweeps that tie them together. The entries are the variables,
 * then each island's balance, then the limits. A row's quantity is {@code A x} plus an offset, which is all that a
 * scenario changes but for the caps on some variables. The plain and the block engine both work from this; they differ only in the number of
 * lanes in their tables. Immutable.
 */
final class Equations {
    private static final double GOLDEN = 0.6180339887498949;

    final Variables all;
    final Market market;
    final List<Limit> limits;
    final TableRows rows;

    /** How many entries are variables; the balances start here. */
    final int variables;

    final int firstLimit;
    final int size;
    final double[] curvature;
    final double[] slope;

    /** By entry, a number from 0 to 1 that is the same in any equations of the market and differs between entries. */
    final double[] rank;

    /** From the injections, flows and variables to the rows' quantities. */
    final Sweep rowSums;

    /** From the shadow prices to the weights on the branches that the price sweep reads. */
    final Sweep branchWeights;

    private final int[] variable;
    private final double[] min;
    private final double[] max;
    private final int[] capped;
    private final int[] capInput;
    private final int[] referenceRow;
    private final Sweep rowChanges;
    private final Sweep charges;

    Equations(Variables all, List<Limit> limits) {
        this.all = all;
        this.limits = limits;
        market = all.market;
        variable = IntStream.concat(
                        IntStream.range(0, all.standing),
                        limits.stream()
                                .flatMapToInt(limit -> limit.outputs().indices())
                                .flatMap(all::of)
                                .filter(v -> v >= all.standing)
                                .distinct()
                                .sorted())
                .toArray();
        variables = variable.length;
        firstLimit = variables + all.islands;
        size = firstLimit + limits.size();
        rows = TableRows.of(market, size, limits.size());
        curvature = new double[variables];
        slope = new double[variables];
        min = new double[size];
        max = new double[size];
        for (int entry = 0; entry < variables; entry++) {
            Offer.Segment segment = all.segments.get(variable[entry]);
            curvature[entry] = 2 * segment.c2();
            slope[entry] = segment.c1();
            min[entry] = Variables.finite(segment.fromMw());
            max[entry] = Variables.finite(segment.toMw());
        }
        for (int entry = firstLimit; entry < size; entry++) {
            min[entry] = Variables.finite(limit(entry).minMw());
            max[entry] = Variables.finite(limit(entry).maxMw());
        }
        rank = new double[size];
        Arrays.setAll(rank, entry -> serial(entry) * GOLDEN % 1);
        capInput = new int[variables];
        Arrays.setAll(capInput, entry -> resource(entry).capInput());
        capped = IntStream.range(0, variables)
                .filter(entry -> capInput[entry] >= 0)
                .toArray();
        referenceRow = new int[all.islands];
        Arrays.setAll(
                referenceRow,
                island -> rows.prices() + market.network().topology().reference(island));
        rowSums = rowSums();
        rowChanges = rowSums.linear();
        branchWeights = branchWeights();
        charges = charges();
    }

    Limit limit(int entry) {
        return limits.get(entry - firstLimit);
    }

    /** The index among {@link #all} of the variable at an entry. */
    int variable(int entry) {
        return variable[entry];
    }

    /** The entry of one of {@link #all}'s variables; negative if no watched limit calls on it. */
    int entryOf(int ofAll) {
        return ofAll < all.standing ? ofAll : Arrays.binarySearch(variable, all.standing, variables, ofAll);
    }

    Resource resource(int entry) {
        return all.resource(variable[entry]);
    }

    /** The variables whose upper bound is one of a scenario's inputs. Callers must not change the array. */
    int[] capped() {
        return capped;
    }

    /** An entry's bound on one side; for a capped variable, that of the nominal scenario. */
    double bound(int entry, int side) {
        return side > 0 ? max[entry] : min[entry];
    }

    /** A table of one scenario, with the rows' offsets in the place of their quantities. */
    double[] table(Scenario scenario) {
        double[] table = new double[rows.end()];
        for (int input = 0; input < rows.prices(); input++) {
            table[input] = scenario.input(input);
        }
        all.demand.run(table);
        all.flows.run(table);
        rowSums.run(table);
        return table;
    }

    /** A row's offset in such a table, or in the lane of a block's table that starts at {@code first}. */
    double offset(int entry, double[] table, int lanes, int first) {
        return table[(rows.quantities() + entry) * lanes + first];
    }

    /** A capped variable's upper bound there. */
    double cap(int entry, double[] table, int lanes, int first) {
        return Math.max(0, table[capInput[entry] * lanes + first]);
    }

    /** The row of a table that holds an island's price at its reference. */
    int referenceRow(int island) {
        return referenceRow[island];
    }

    /** The coefficients in a balance or limit of the variables at some entries. */
    double[] coefficients(int row, int[] entries) {
        double[] picked = new double[entries.length];
        if (row < firstLimit) {
            Topology topology = market.network().topology();
            IntToDoubleFunction inside = bus -> topology.island(bus) == row - variables ? 1 : 0;
            Arrays.setAll(picked, i -> resource(entries[i]).price(inside));
            return picked;
        }
        double[] standing = all.coefficients(limit(row));
        Terms outputs = limit(row).outputs();
        for (int i = 0; i < picked.length; i++) {
            picked[i] = entries[i] < standing.length
                    ? standing[entries[i]]
                    : outputs.at(all.resourceIndex[variable[entries[i]]]);
        }
        return picked;
    }

    /** Sets the rows' quantities to {@code A x} for the variables' x, with a scratch table. */
    void multiply(double[] quantity, double[] table) {
        Arrays.fill(table, rows.flows(), rows.flows() + market.grid().buses().size(), 0);
        System.arraycopy(quantity, 0, table, rows.quantities(), variables);
        all.injections.run(table);
        all.flowChanges.run(table);
        rowChanges.run(table);
        System.arraycopy(table, rows.quantities() + variables, quantity, variables, size - variables);
    }

    /** Sets the variables' multipliers to {@code A' y} for the rows' y, with a scratch table. */
    void multiplyTransposed(double[] multiplier, double[] table) {
        for (int island = 0; island < referenceRow.length; island++) {
            table[referenceRow[island]] = multiplier[variables + island];
        }
        for (int i = 0; i < limits.size(); i++) {
            table[rows.shadowPrices() + i] = -multiplier[firstLimit + i];
        }
        branchWeights.run(table);
        all.prices.run(table);
        all.earnings.run(table);
        Arrays.fill(table, rows.quantities() + all.standing, rows.quantities() + variables, 0);
        charges.run(table);
        System.arraycopy(table, rows.quantities(), multiplier, 0, variables);
    }

    /** From the variables to the resources' outputs. */
    Sweep outputs() {
        Sweep.Builder sweep = new Sweep.Builder();
        for (int j = 0; j < all.offsetMw.size(); j++) {
            sweep.set(rows.outputs() + j, all.offsetMw.get(j));
            entriesOf(j).forEach(entry -> sweep.plus(1, rows.quantities() + entry));
        }
        return sweep.build();
    }

    /** The same for one scenario, from each variable's quantity. */
    Values outputMw(IntToDoubleFunction quantity) {
        double[] outputMw = all.offsetMw.toArray();
        for (int entry = 0; entry < variables; entry++) {
            outputMw[all.resourceIndex[variable[entry]]] += quantity.applyAsDouble(entry);
        }
        return Values.of(outputMw);
    }

    /** The balances' prices, from multipliers by entry. */
    double[] byIsland(IntToDoubleFunction multiplier) {
        return IntStream.range(variables, firstLimit).mapToDouble(multiplier).toArray();
    }

    /** The limits' shadow prices, likewise. */
    ShadowPrices byLimit(IntToDoubleFunction multiplier) {
        return ShadowPrices.of(limits, i -> -multiplier.applyAsDouble(firstLimit + i));
    }

    /** The proof that has these multipliers as its weights, if the certificate accepts it. */
    Optional<InfeasibilityProof> proof(Scenario scenario, IntToDoubleFunction multiplier) {
        return Optional.of(InfeasibilityProof.of(market, byIsland(multiplier), byLimit(multiplier)))
                .filter(proof -> Certificate.proves(market, scenario, proof));
    }

    /** The entries of a resource's variables. */
    IntStream entriesOf(int resource) {
        return all.of(resource).map(this::entryOf).filter(entry -> entry >= 0);
    }

    private long serial(int entry) {
        if (entry < firstLimit) {
            return entry < variables ? variable[entry] : all.segments.size() + entry - variables;
        }
        Limit.Id id = limit(entry).id();
        int rest = Objects.hash(id.kind(), id.outage(), id.side()) - Objects.hash(Ratings.KIND, -1, 0);
        return (long) all.segments.size() + all.islands + id.element() + Math.floorMod(7919L * rest, 1_000_003);
    }

    private Sweep rowSums() {
        Topology topology = market.network().topology();
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(all.islands)
                .toList();
        for (int bus = 0; bus < market.grid().buses().size(); bus++) {
            if (topology.island(bus) >= 0) {
                members.get(topology.island(bus)).add(bus);
            }
        }
        Sweep.Builder sweep = new Sweep.Builder();
        for (int island = 0; island < all.islands; island++) {
            sweep.set(rows.quantities() + variables + island, 0);
            members.get(island).forEach(bus -> sweep.plus(1, rows.flows() + bus));
        }
        for (int entry = firstLimit; entry < size; entry++) {
            Limit limit = limit(entry);
            sweep.set(rows.quantities() + entry, limit.outputs().dot(all.offsetMw::get));
            limit.flows()
                    .forEach((k, weight) ->
                            sweep.plus(weight, rows.flows() + market.network().branchRow(k)));
            limit.outputs()
                    .forEach((j, weight) -> entriesOf(j).forEach(v -> sweep.plus(weight, rows.quantities() + v)));
        }
        return sweep.build();
    }

    private Sweep branchWeights() {
        Sweep.Builder sweep = new Sweep.Builder();
        BitSet begun = new BitSet();
        for (int i = 0; i < limits.size(); i++) {
            int shadow = rows.shadowPrices() + i;
            limits.get(i).flows().forEach((k, weight) -> {
                int row = rows.prices() + market.network().branchRow(k);
                sweep.set(row, 0).plus(weight, shadow);
                if (begun.get(k)) {
                    sweep.plus(1, row);
                }
                begun.set(k);
            });
        }
        return sweep.build();
    }

    /** Takes from each variable's earnings what the limits that name its resource charge. */
    private Sweep charges() {
        Sweep.Builder sweep = new Sweep.Builder();
        for (int i = 0; i < limits.size(); i++) {
            int shadow = rows.shadowPrices() + i;
            limits.get(i)
                    .outputs()
                    .forEach((j, weight) -> entriesOf(j)
                            .map(entry -> rows.quantities() + entry)
                            .forEach(row -> sweep.set(row, 0).plus(1, row).plus(-weight, shadow)));
        }
        return sweep.build();
    }
}
