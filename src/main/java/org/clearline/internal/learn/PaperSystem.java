package org.clearline.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.BoundedCache;
import org.clearline.internal.support.Values;
import org.ejml.data.DMatrixRMaj;

/**
 * The linear system of Pagnier, Ferrando, Dvorkin and Chertkov, "Machine Learning for Electricity Market Clearing"
 * (IREP 2022). A resource at a bound or kink in the nominal solution is held there; the others follow their nominal
 * stretch of offer without bound; the named limits are at their bounds. Nothing is checked or repaired. Thread-safe.
 *
 * <p>The unknowns are the free outputs, a balance multiplier for each island and a multiplier for each limit. Shift
 * factors sum to zero over an island, as in the paper, which matters for the minimum-norm solution of a singular system.
 */
public final class PaperSystem {
    private static final int CACHE_MEGABYTES = 32;

    private final Market market;
    private final Topology topology;
    private final ActiveSet assumed;
    private final Values restingMw;
    private final int[] free;
    private final List<Offer.Segment> offers;
    private final BoundedCache<Limit.Id, Optional<Held>> rows;
    private final BoundedCache<List<Limit.Id>, PseudoInverse> inverses;

    /** A limit at one bound, the mean of its shift factors by island, and its centred factor for each free resource. */
    private record Held(Limit limit, double boundMw, Values mean, Values factors) {}

    /** Takes the optimal solution of the nominal scenario. */
    public PaperSystem(Solution nominal) {
        this(nominal.market(), ActiveSet.of(nominal), nominal.outputMw());
    }

    private PaperSystem(Market market, ActiveSet assumed, Values restingMw) {
        this.market = market;
        this.assumed = assumed;
        this.restingMw = restingMw;
        topology = market.network().topology();
        free = IntStream.range(0, market.resources().size())
                .filter(assumed::isFree)
                .toArray();
        offers = Arrays.stream(free)
                .mapToObj(j -> market.resources().get(j).segments().get(assumed.position(j) / 2))
                .toList();
        long size = firstLimit() + assumed.binding().size() + 8L;
        rows = BoundedCache.ofRows(CACHE_MEGABYTES, size);
        inverses = BoundedCache.ofRows(CACHE_MEGABYTES, size * size);
    }

    /** Where it takes each resource to stand: as in the nominal solution, unless {@link #assuming} has moved it. */
    public ActiveSet assumed() {
        return assumed;
    }

    /** The same system with one resource at another {@link ActiveSet#position position}. */
    public PaperSystem assuming(int resource, int position) {
        int[] positions = assumed.positions();
        positions[resource] = position;
        List<Offer.Segment> segments = market.resources().get(resource).segments();
        double[] mw = restingMw.toArray();
        mw[resource] = position == 0
                ? segments.get(0).fromMw()
                : segments.get((position - 1) / 2).toMw();
        return new PaperSystem(market, new ActiveSet(assumed.binding(), positions), Values.of(mw));
    }

    /** Solves with these limits at the bounds on their sides; a side that has no bound is passed over. */
    public Solution solve(List<Limit.Id> named, Scenario scenario) {
        List<Held> held = named.stream()
                .flatMap(side -> rows.get(side, this::held).stream())
                .toList();
        double[] output = new double[market.resources().size()];
        Arrays.setAll(output, j -> assumed.isFree(j) ? 0 : heldMw(j, scenario));
        double[] unknowns = inverses.get(List.copyOf(named), unused -> new PseudoInverse(matrix(held)))
                .solve(rightSide(held, scenario, Values.of(output)));
        for (int f = 0; f < free.length; f++) {
            output[free[f]] = unknowns[f];
        }
        double[] referencePrice = new double[topology.islandCount()];
        for (int island = 0; island < referencePrice.length; island++) {
            referencePrice[island] = -unknowns[free.length + island];
            for (int l = 0; l < held.size(); l++) {
                referencePrice[island] +=
                        unknowns[firstLimit() + l] * held.get(l).mean().get(island);
            }
        }
        return Solution.of(
                market,
                scenario,
                Values.of(output),
                referencePrice,
                ShadowPrices.of(held.stream().map(Held::limit).toList(), l -> unknowns[firstLimit() + l]));
    }

    /** An uncurtailed renewable is negative load in the paper, so its bound moves with the scenario. */
    private double heldMw(int j, Scenario scenario) {
        Resource resource = market.resources().get(j);
        boolean atMovingBound = resource.capInput() >= 0 && assumed.position(j) > 0;
        return atMovingBound ? resource.maxMw(scenario) : restingMw.get(j);
    }

    private double[] rightSide(List<Held> held, Scenario scenario, Values heldOutputMw) {
        double[] right = new double[firstLimit() + held.size()];
        for (int f = 0; f < free.length; f++) {
            right[f] = -offers.get(f).c1();
        }
        double[] injectionMw = market.injectionMw(scenario, heldOutputMw);
        for (int bus = 0; bus < injectionMw.length; bus++) {
            if (topology.island(bus) >= 0) {
                right[free.length + topology.island(bus)] -= injectionMw[bus];
            }
        }
        OperatingPoint point = market.point(scenario, heldOutputMw);
        for (int l = 0; l < held.size(); l++) {
            Held row = held.get(l);
            right[firstLimit() + l] = row.boundMw() - row.limit().valueMw(point);
            for (int island = 0; island < topology.islandCount(); island++) {
                right[firstLimit() + l] -= row.mean().get(island) * right[free.length + island];
            }
        }
        return right;
    }

    private DMatrixRMaj matrix(List<Held> held) {
        DMatrixRMaj matrix = new DMatrixRMaj(firstLimit() + held.size(), firstLimit() + held.size());
        for (int f = 0; f < free.length; f++) {
            int row = f;
            matrix.set(f, f, 2 * offers.get(f).c2());
            market.resources()
                    .get(free[f])
                    .injection()
                    .forEach((bus, weight) -> addPair(matrix, row, free.length + topology.island(bus), weight));
            for (int l = 0; l < held.size(); l++) {
                addPair(matrix, f, firstLimit() + l, held.get(l).factors().get(f));
            }
        }
        return matrix;
    }

    private static void addPair(DMatrixRMaj matrix, int row, int column, double value) {
        matrix.add(row, column, value);
        matrix.add(column, row, value);
    }

    private Optional<Held> held(Limit.Id side) {
        return market.limits()
                .find(side)
                .filter(limit -> Double.isFinite(limit.boundMw(side.side())))
                .map(limit -> {
                    double[] factors = market.network().shiftFactors(limit.flows());
                    double[] sum = new double[topology.islandCount()];
                    int[] count = new int[sum.length];
                    for (int bus = 0; bus < factors.length; bus++) {
                        if (topology.island(bus) >= 0) {
                            sum[topology.island(bus)] += factors[bus];
                            count[topology.island(bus)]++;
                        }
                    }
                    Values mean = Values.generate(sum.length, island -> sum[island] / count[island]);
                    IntToDoubleFunction centred = bus -> factors[bus] - mean.get(topology.island(bus));
                    return new Held(
                            limit,
                            limit.boundMw(side.side()),
                            mean,
                            Values.generate(
                                    free.length,
                                    f -> market.resources().get(free[f]).price(centred)
                                            + limit.outputs().at(free[f])));
                });
    }

    private int firstLimit() {
        return free.length + topology.islandCount();
    }
}
