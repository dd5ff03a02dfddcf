package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/**
 * One scenario in shift-factor form: a column for each smooth stretch of an offer, a row for each island's balance, and
 * a row for each watched limit. A resource on call has no column until one of those limits names it.
 */
final class Formulation {
    /** Stands in for an infinite bound, so that the program is bounded whichever limits are watched. */
    private static final double BOUNDLESS_MW = 1e7;

    /** Smaller factors are the rounding of a zero, and GLOP's scaling of them can make it give up. */
    private static final double NEGLIGIBLE_FACTOR = 1e-11;

    final Market market;
    final List<Limit> limits;
    private final Scenario scenario;
    private final List<Program.Column> columns = new ArrayList<>();
    private final List<Integer> resourceOfColumn = new ArrayList<>();

    /** By column, the output at which it is zero. */
    private final List<Double> originMw = new ArrayList<>();

    private final double[] fixedMw;

    Formulation(Market market, Scenario scenario, List<Limit> limits) {
        this.market = market;
        this.scenario = scenario;
        this.limits = limits;
        fixedMw = new double[market.resources().size()];
        BitSet named = new BitSet();
        limits.forEach(limit -> limit.outputs().indices().forEach(named::set));
        for (int j = 0; j < fixedMw.length; j++) {
            if (named.get(j) || !market.resources().get(j).isOnCall()) {
                addColumns(j);
            }
        }
    }

    List<Program.Column> columns() {
        return columns;
    }

    /** The index of a column's resource. */
    int resource(int column) {
        return resourceOfColumn.get(column);
    }

    /** By resource, the output with every column at 0. */
    Values fixedMw() {
        return Values.of(fixedMw);
    }

    /** By bus, the net injection with every column at 0. */
    double[] fixedInjectionMw() {
        return market.injectionMw(scenario, fixedMw());
    }

    /** The dense program, given each limit's shift factors by bus. */
    Program program(Function<Limit, double[]> shiftFactors) {
        double[] injection = fixedInjectionMw();
        Topology topology = market.network().topology();
        double[] demand = new double[topology.islandCount()];
        for (int bus = 0; bus < injection.length; bus++) {
            if (topology.island(bus) >= 0) {
                demand[topology.island(bus)] -= injection[bus];
            }
        }
        List<Program.Constraint> rows = new ArrayList<>();
        for (int i = 0; i < demand.length; i++) {
            int island = i;
            rows.add(new Program.Constraint(
                    demand[i], demand[i], weights(bus -> topology.island(bus) == island ? 1 : 0, Terms.NONE)));
        }
        OperatingPoint fixed = market.point(scenario, fixedMw());
        for (Limit limit : limits) {
            double[] factors = shiftFactors.apply(limit);
            double offsetMw = limit.valueMw(fixed);
            rows.add(new Program.Constraint(
                    limit.minMw() - offsetMw, limit.maxMw() - offsetMw, weights(bus -> factors[bus], limit.outputs())));
        }
        return new Program(List.copyOf(columns), rows);
    }

    Solution solution(Program.Answer answer) {
        double[] outputMw = fixedMw.clone();
        for (int c = 0; c < columns.size(); c++) {
            outputMw[resource(c)] += answer.x().get(c);
        }
        return Solution.of(market, scenario, Values.of(outputMw), islandDuals(answer), limitDuals(answer));
    }

    /** The reverse of {@link #solution}, for one whose binding limits are all watched here. */
    Program.Answer answer(Solution solution) {
        Topology topology = market.network().topology();
        Values x = Values.generate(columns.size(), c -> {
            double mw = solution.outputMw().get(resource(c)) - originMw.get(c);
            return Math.max(columns.get(c).min(), Math.min(columns.get(c).max(), mw));
        });
        DoubleStream islands = IntStream.range(0, topology.islandCount())
                .mapToDouble(island -> solution.priceOrZero(topology.reference(island)));
        DoubleStream rows =
                limits.stream().mapToDouble(limit -> -solution.shadowPrices().of(limit));
        return new Program.Answer(
                x, Values.of(DoubleStream.concat(islands, rows).toArray()));
    }

    /** A resource that a solution takes as far as the stand-in for an infinite bound. */
    static Optional<Resource> runaway(Solution solution) {
        return IntStream.range(0, solution.outputMw().size())
                .filter(j -> Math.abs(solution.outputMw().get(j)) > BOUNDLESS_MW / 2)
                .mapToObj(solution.market().resources()::get)
                .filter(resource -> resource.bus() >= 0 && resource.kind() != Resource.Kind.LOOP_TIE)
                .findFirst();
    }

    /** Reads the duals of the least violation of the rows as a Farkas certificate. */
    InfeasibilityProof proof(Program.Answer leastViolation) {
        return InfeasibilityProof.of(market, islandDuals(leastViolation), limitDuals(leastViolation));
    }

    private double[] islandDuals(Program.Answer answer) {
        return Arrays.copyOf(
                answer.duals().toArray(), market.network().topology().islandCount());
    }

    private ShadowPrices limitDuals(Program.Answer answer) {
        return ShadowPrices.of(
                limits, i -> -answer.duals().get(market.network().topology().islandCount() + i));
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
            originMw.add(origin);
        }
    }

    private Values weights(IntToDoubleFunction byBus, Terms byResource) {
        return Values.generate(columns.size(), c -> {
            double weight = market.resources().get(resource(c)).price(byBus) + byResource.at(resource(c));
            return Math.abs(weight) < NEGLIGIBLE_FACTOR ? 0 : weight;
        });
    }

    private static double finite(double mw) {
        return Double.isInfinite(mw) ? Math.copySign(BOUNDLESS_MW, mw) : mw;
    }
}
