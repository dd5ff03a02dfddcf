package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.BoundedCache;
import org.clearline.internal.support.Values;

/**
 * A market's resources as the repair sees them. Each segment of each movable resource is a variable x with its own
 * range and a marginal cost {@code slope + curvature * x}. The standing variables come first. The rest are those of
 * resources {@link Resource#isOnCall() on call}, which join only the {@link Equations} whose limits name them. Thread-safe.
 */
final class Variables {
    /** Stands for an infinite bound, so that differences of bounds stay numbers. */
    static final double ENDLESS = 1e30;

    private static final int CACHE_MEGABYTES = 64;

    final Market market;
    final int standing;
    final int islands;
    final int[] resourceIndex;
    final List<Offer.Segment> segments = new ArrayList<>();

    /** By resource, its output less the sum of its variables. */
    final Values offsetMw;

    /** From the inputs to the injections with every variable at zero. */
    final Sweep demand;

    /** Adds the variables to the injections. */
    final Sweep injections;

    /** From the bus prices to what each standing variable earns there, written over its quantity. */
    final Sweep earnings;

    final Sweep flows;
    final Sweep flowChanges;
    final Sweep prices;

    private final int[] firstOfResource;
    private final int[] countOfResource;
    private final TableRows rows;
    private final BoundedCache<Limit, double[]> coefficients;

    Variables(Market market) {
        this.market = market;
        islands = market.network().topology().islandCount();
        rows = TableRows.of(market, 0, 0);
        firstOfResource = new int[market.resources().size()];
        countOfResource = new int[firstOfResource.length];
        double[] offset = new double[firstOfResource.length];
        IntStream.Builder owners = IntStream.builder();
        addVariables(false, offset, owners);
        standing = segments.size();
        addVariables(true, offset, owners);
        offsetMw = Values.of(offset);
        resourceIndex = owners.build().toArray();
        coefficients = BoundedCache.ofRows(CACHE_MEGABYTES, standing);
        demand = demand();
        Sweep.Builder inject = new Sweep.Builder();
        Sweep.Builder earn = new Sweep.Builder();
        for (int v = 0; v < standing; v++) {
            int quantity = rows.quantities() + v;
            earn.set(quantity, 0);
            resource(v).injection().forEach((bus, weight) -> {
                inject.set(rows.flows() + bus, 0).plus(1, rows.flows() + bus).plus(weight, quantity);
                earn.plus(weight, rows.prices() + bus);
            });
        }
        injections = inject.build();
        earnings = earn.build();
        flows = market.network().flowSweep().from(rows.flows());
        flowChanges = flows.linear();
        prices = market.network().priceSweep().from(rows.prices());
    }

    static double finite(double bound) {
        return Math.max(-ENDLESS, Math.min(ENDLESS, bound));
    }

    Resource resource(int variable) {
        return market.resources().get(resourceIndex[variable]);
    }

    /** A resource's variables, in the order of its segments; none if it cannot move. */
    IntStream of(int resource) {
        return IntStream.range(firstOfResource[resource], firstOfResource[resource] + countOfResource[resource]);
    }

    /** Which of its resource's segments a variable is. */
    int segment(int variable) {
        return variable - firstOfResource[resourceIndex[variable]];
    }

    /** By standing variable, its coefficient in a limit. Callers must not change the array. */
    double[] coefficients(Limit limit) {
        return coefficients.get(limit, unused -> {
            double[] factors = market.network().shiftFactors(limit.flows());
            double[] row = new double[standing];
            Arrays.setAll(
                    row,
                    v -> resource(v).injection().dot(factors) + limit.outputs().at(resourceIndex[v]));
            return row;
        });
    }

    private void addVariables(boolean onCall, double[] offset, IntStream.Builder owners) {
        for (int j = 0; j < offset.length; j++) {
            Resource it = market.resources().get(j);
            if (it.isOnCall() == onCall) {
                List<Offer.Segment> own = it.movable() ? it.segments() : List.of();
                firstOfResource[j] = segments.size();
                countOfResource[j] = own.size();
                offset[j] = own.isEmpty() ? it.minMw() : 0;
                for (int s = 0; s < own.size(); s++) {
                    offset[j] -= s == 0 ? 0 : own.get(s).fromMw();
                    owners.add(j);
                }
                segments.addAll(own);
            }
        }
    }

    private Sweep demand() {
        int buses = market.grid().buses().size();
        double[] fixed = market.injectionMw(Scenario.fromInputs(0, buses, rows.prices(), input -> 0), offsetMw);
        Sweep.Builder sweep = new Sweep.Builder();
        for (int bus = 0; bus < buses; bus++) {
            if (market.grid().buses().get(bus).inService()) {
                sweep.set(rows.flows() + bus, fixed[bus]).plus(-1, bus);
            }
        }
        List<Renewable> renewables = market.configuration().renewables();
        for (int i = 0; i < renewables.size(); i++) {
            int bus = renewables.get(i).bus();
            if (!renewables.get(i).curtailable()
                    && market.grid().buses().get(bus).inService()) {
                sweep.set(rows.flows() + bus, 0).plus(1, rows.flows() + bus).plus(1, buses + i);
            }
        }
        return sweep.build();
    }
}
