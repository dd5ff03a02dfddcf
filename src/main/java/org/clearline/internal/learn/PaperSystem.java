package org.clearline.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;
import org.ejml.data.DMatrixRMaj;

/**
 * The linear system of Pagnier, Ferrando, Dvorkin and Chertkov, "Machine Learning for Electricity Market Clearing"
 * (IREP 2022). A resource at a limit or kink in the nominal solution is held there; the others follow their nominal
 * stretch of offer without bound; the named lines are at their limits. Nothing is checked or repaired. Thread-safe.
 *
 * <p>The unknowns are the free outputs, a balance multiplier for each island and a multiplier for each line. Shift
 * factors sum to zero over an island, as in the paper, which matters for the minimum-norm solution of a singular system.
 */
public final class PaperSystem {
    /** Matrix entries kept, over all sets of lines, before the cache starts again. */
    private static final long CACHE_ENTRIES = 4_000_000;

    private final Market market;
    private final Topology topology;
    private final Solution nominal;
    private final ActiveSet nominalSet;
    private final int[] free;
    private final List<Offer.Segment> offers;
    private final Map<Integer, Row> rows = new ConcurrentHashMap<>();
    private final Map<List<LineLimit>, PseudoInverse> inverses = new ConcurrentHashMap<>();

    /** A branch's island, the mean of its shift factors there, and its centred factor for each free resource. */
    private record Row(int island, double mean, Values factors) {}

    /** Takes the optimal solution of the nominal scenario. */
    public PaperSystem(Solution nominal) {
        this.nominal = nominal;
        market = nominal.market();
        topology = market.network().topology();
        nominalSet = ActiveSet.of(nominal);
        free = IntStream.range(0, market.resources().size())
                .filter(nominalSet::isFree)
                .toArray();
        offers = Arrays.stream(free)
                .mapToObj(j -> market.resources().get(j).segments().get(nominalSet.position(j) / 2))
                .toList();
    }

    /** Where the nominal solution has each resource. */
    public ActiveSet nominalSet() {
        return nominalSet;
    }

    /** Solves with these lines at their limits; a direction that has no limit is passed over. */
    public Solution solve(List<LineLimit> named, Scenario scenario) {
        List<LineLimit> lines =
                named.stream().filter(line -> Double.isFinite(limitMw(line))).toList();
        double[] output = new double[market.resources().size()];
        Arrays.setAll(output, j -> nominalSet.isFree(j) ? 0 : heldMw(j, scenario));
        double[] unknowns = inverse(lines).solve(rightSide(lines, market.injectionMw(scenario, Values.of(output))));

        for (int f = 0; f < free.length; f++) {
            output[free[f]] = unknowns[f];
        }
        double[] referencePrice = new double[topology.islandCount()];
        Arrays.setAll(referencePrice, island -> -unknowns[free.length + island]);
        double[] shadowPrice = new double[market.grid().branches().size()];
        for (int l = 0; l < lines.size(); l++) {
            Row row = row(lines.get(l));
            double multiplier = unknowns[firstLine() + l];
            shadowPrice[lines.get(l).branch()] += multiplier;
            referencePrice[row.island()] += multiplier * row.mean();
        }
        return Solution.of(market, scenario, Values.of(output), referencePrice, shadowPrice);
    }

    /** An uncurtailed renewable is negative load in the paper, so its limit moves with the scenario. */
    private double heldMw(int j, Scenario scenario) {
        Resource resource = market.resources().get(j);
        boolean atMovingLimit = resource.capInput() >= 0 && nominalSet.position(j) > 0;
        return atMovingLimit ? resource.maxMw(scenario) : nominal.outputMw().get(j);
    }

    private double[] rightSide(List<LineLimit> lines, double[] heldInjectionMw) {
        double[] right = new double[firstLine() + lines.size()];
        for (int f = 0; f < free.length; f++) {
            right[f] = -offers.get(f).c1();
        }
        for (int bus = 0; bus < heldInjectionMw.length; bus++) {
            if (topology.island(bus) >= 0) {
                right[free.length + topology.island(bus)] -= heldInjectionMw[bus];
            }
        }
        Values flowMw = market.network().flows(heldInjectionMw).flowMw();
        for (int l = 0; l < lines.size(); l++) {
            LineLimit line = lines.get(l);
            Row row = row(line);
            right[firstLine() + l] =
                    limitMw(line) - flowMw.get(line.branch()) - row.mean() * right[free.length + row.island()];
        }
        return right;
    }

    private PseudoInverse inverse(List<LineLimit> lines) {
        PseudoInverse inverse = inverses.get(lines);
        if (inverse == null) {
            inverse = new PseudoInverse(matrix(lines));
            long size = (long) firstLine() + lines.size() + 8;
            if (inverses.size() * size * size > CACHE_ENTRIES) {
                inverses.clear();
            }
            inverses.put(lines, inverse);
        }
        return inverse;
    }

    private DMatrixRMaj matrix(List<LineLimit> lines) {
        DMatrixRMaj matrix = new DMatrixRMaj(firstLine() + lines.size(), firstLine() + lines.size());
        for (int f = 0; f < free.length; f++) {
            Resource resource = market.resources().get(free[f]);
            matrix.set(f, f, 2 * offers.get(f).c2());
            addPair(matrix, f, free.length + topology.island(resource.bus()), resource.gain());
            if (resource.source() >= 0) {
                addPair(matrix, f, free.length + topology.island(resource.source()), -1);
            }
            for (int l = 0; l < lines.size(); l++) {
                addPair(matrix, f, firstLine() + l, row(lines.get(l)).factors().get(f));
            }
        }
        return matrix;
    }

    private static void addPair(DMatrixRMaj matrix, int row, int column, double value) {
        matrix.add(row, column, value);
        matrix.add(column, row, value);
    }

    private Row row(LineLimit line) {
        return rows.computeIfAbsent(line.branch(), branch -> {
            double[] factors = market.network().shiftFactors(branch);
            int island = topology.island(market.grid().branches().get(branch).from());
            double mean = IntStream.range(0, factors.length)
                    .filter(bus -> topology.island(bus) == island)
                    .mapToDouble(bus -> factors[bus])
                    .average()
                    .orElse(0);
            IntToDoubleFunction centred = bus -> topology.island(bus) == island ? factors[bus] - mean : 0;
            return new Row(
                    island,
                    mean,
                    Values.generate(
                            free.length, f -> market.resources().get(free[f]).price(centred)));
        });
    }

    private double limitMw(LineLimit line) {
        return line.side() > 0
                ? market.network().maxFlowMw(line.branch())
                : market.network().minFlowMw(line.branch());
    }

    private int firstLine() {
        return free.length + topology.islandCount();
    }
}
