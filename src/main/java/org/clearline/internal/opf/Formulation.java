package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * One scenario in shift-factor form: a column for each smooth stretch of an offer, a row for each island's balance,
 * and a row for each monitored branch.
 */
final class Formulation {
    /** Stands in for an infinite limit, so that the program is bounded whichever branches are monitored. */
    private static final double BOUNDLESS_MW = 1e7;

    private static final double NEGLIGIBLE_FACTOR = 1e-13;

    private final Market market;
    private final Scenario scenario;
    private final List<Program.Column> columns = new ArrayList<>();
    private final List<Integer> resourceOfColumn = new ArrayList<>();
    private final List<Program.Row> rows = new ArrayList<>();
    private final List<Integer> monitored = new ArrayList<>();
    private final double[] fixedMw;
    private final Values fixedInjectionMw;
    private final Values fixedFlowMw;

    Formulation(Market market, Scenario scenario) {
        this.market = market;
        this.scenario = scenario;
        fixedMw = new double[market.resources().size()];
        for (int j = 0; j < fixedMw.length; j++) {
            addColumns(j);
        }
        double[] injection = market.injectionMw(scenario, Values.of(fixedMw));
        fixedInjectionMw = Values.of(injection);
        fixedFlowMw = market.network().flows(injection).flowMw();
        Topology topology = market.network().topology();
        double[] demand = new double[topology.islandCount()];
        for (int bus = 0; bus < injection.length; bus++) {
            if (topology.island(bus) >= 0) {
                demand[topology.island(bus)] -= injection[bus];
            }
        }
        for (int i = 0; i < demand.length; i++) {
            int island = i;
            rows.add(new Program.Row(demand[i], demand[i], weights(bus -> topology.island(bus) == island ? 1 : 0)));
        }
    }

    Program program() {
        return new Program(List.copyOf(columns), List.copyOf(rows));
    }

    Resource resource(int column) {
        return market.resources().get(resourceOfColumn.get(column));
    }

    /** By bus, the net injection with every column at 0. */
    Values fixedInjectionMw() {
        return fixedInjectionMw;
    }

    List<Integer> monitored() {
        return List.copyOf(monitored);
    }

    void monitor(int branch) {
        Network network = market.network();
        double[] factors = network.shiftFactors(branch);
        monitored.add(branch);
        rows.add(new Program.Row(
                network.minFlowMw(branch) - fixedFlowMw.get(branch),
                network.maxFlowMw(branch) - fixedFlowMw.get(branch),
                weights(bus -> factors[bus])));
    }

    /** The branches not yet monitored that a solution overloads, the worst first. */
    List<Integer> overloaded(Solution solution) {
        Network network = market.network();
        Values flow = solution.flowMw();
        Values excess = Values.generate(
                flow.size(), k -> Math.max(flow.get(k) - network.maxFlowMw(k), network.minFlowMw(k) - flow.get(k)));
        Set<Integer> known = new HashSet<>(monitored);
        return IntStream.range(0, flow.size())
                .filter(k -> excess.get(k) > Certificate.TOLERANCE / 10 && network.canBind(k) && !known.contains(k))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -excess.get(k) / Math.abs(flow.get(k))))
                .toList();
    }

    Solution solution(Program.Answer answer) {
        double[] outputMw = fixedMw.clone();
        for (int c = 0; c < columns.size(); c++) {
            outputMw[resourceOfColumn.get(c)] += answer.x().get(c);
        }
        return Solution.of(market, scenario, Values.of(outputMw), islandDuals(answer), branchDuals(answer));
    }

    /** A resource that an answer takes as far as the stand-in for an infinite limit. */
    Optional<Resource> runaway(Program.Answer answer) {
        return IntStream.range(0, columns.size())
                .filter(c -> Math.abs(answer.x().get(c)) > BOUNDLESS_MW / 2)
                .mapToObj(this::resource)
                .findFirst();
    }

    /** Reads the duals of the least violation of the rows as a Farkas certificate. */
    InfeasibilityProof proof(Program.Answer leastViolation) {
        return InfeasibilityProof.of(market, islandDuals(leastViolation), branchDuals(leastViolation));
    }

    private double[] islandDuals(Program.Answer answer) {
        return Arrays.copyOf(answer.duals().toArray(), rows.size() - monitored.size());
    }

    private double[] branchDuals(Program.Answer answer) {
        double[] shadow = new double[fixedFlowMw.size()];
        for (int i = 0; i < monitored.size(); i++) {
            shadow[monitored.get(i)] = 0.0 - answer.duals().get(rows.size() - monitored.size() + i);
        }
        return shadow;
    }

    /** The first stretch's column is the output itself; each later one is what its stretch adds. */
    private void addColumns(int index) {
        Resource resource = market.resources().get(index);
        double maxMw = resource.maxMw(scenario);
        if (resource.minMw() == maxMw) {
            fixedMw[index] = maxMw;
            return;
        }
        List<Offer.Segment> segments =
                resource.capInput() < 0 ? resource.segments() : resource.offer().segments(resource.minMw(), maxMw);
        for (int s = 0; s < segments.size(); s++) {
            Offer.Segment segment = segments.get(s);
            double origin = s == 0 ? 0 : segment.fromMw();
            columns.add(new Program.Column(
                    finite(segment.fromMw()) - origin,
                    finite(segment.toMw()) - origin,
                    segment.c1() + 2 * segment.c2() * origin,
                    2 * segment.c2()));
            resourceOfColumn.add(index);
        }
    }

    private Values weights(IntToDoubleFunction byBus) {
        return Values.generate(columns.size(), c -> {
            double weight = resource(c).price(byBus);
            return Math.abs(weight) < NEGLIGIBLE_FACTOR ? 0 : weight;
        });
    }

    private static double finite(double mw) {
        return Double.isInfinite(mw) ? Math.copySign(BOUNDLESS_MW, mw) : mw;
    }
}
