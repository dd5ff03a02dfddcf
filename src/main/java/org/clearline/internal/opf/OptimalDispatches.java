package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.Values;

/**
 * All the optimal dispatches of a scenario: the feasible ones in which, at one set of optimal prices, only indifferent
 * resources move and every limit with a shadow price stays at its bound. The unknowns are those resources' changes from
 * one optimum. Not thread-safe.
 */
public final class OptimalDispatches {
    private final Solution optimum;
    private final Market market;
    private final OperatingPoint point;
    private final Watchlist watchlist;
    private final List<Integer> indifferent = new ArrayList<>();
    private final List<Program.Column> columns = new ArrayList<>();
    private final Map<Limit, Program.Constraint> limitRows = new HashMap<>();

    public OptimalDispatches(Solution optimum) {
        this.optimum = optimum;
        market = optimum.market();
        point = optimum.point();
        watchlist = new Watchlist(market, optimum.shadowPrices().binding());
        Values earnings = optimum.earnings();
        for (int j = 0; j < earnings.size(); j++) {
            Program.Column room = room(j, earnings.get(j));
            if (room.min() < room.max()) {
                indifferent.add(j);
                columns.add(room);
            }
        }
    }

    /** The optimum whose largest difference from these outputs is least; the one given if no nearer one is certified. */
    public Solution nearest(Values unitOutputMw) {
        Values optimal = optimum.unitOutputMw();
        Values gaps = Values.generate(optimal.size(), unit -> unitOutputMw.get(unit) - optimal.get(unit));
        return watchlist
                .solve(
                        limits -> new Minimax(columns, rows(limits), gaps, this::effectOnUnit)
                                .solve()
                                .map(this::changedBy),
                        solution -> Optional.of(solution.point()))
                .filter(Certificate::accepts)
                .orElse(optimum);
    }

    /** How far a resource can move along straight stretches of its offer whose price is what it earns. */
    private Program.Column room(int j, double earning) {
        Resource resource = market.resources().get(j);
        double mw = optimum.outputMw().get(j);
        double down = 0;
        double up = 0;
        for (Offer.Segment segment : resource.offer().segments(resource.minMw(), resource.maxMw(optimum.scenario()))) {
            if (segment.c2() == 0 && Math.abs(segment.c1() - earning) <= Certificate.tolerance(earning)) {
                down = Math.min(down, segment.fromMw() - mw);
                up = Math.max(up, segment.toMw() - mw);
            }
        }
        return new Program.Column(down, up, 0, 0);
    }

    private List<Program.Constraint> rows(List<Limit> limits) {
        Topology topology = market.network().topology();
        List<Program.Constraint> rows = new ArrayList<>();
        for (int i = 0; i < topology.islandCount(); i++) {
            int island = i;
            rows.add(new Program.Constraint(0, 0, weights(bus -> topology.island(bus) == island ? 1 : 0, j -> 0)));
        }
        limits.forEach(limit -> rows.add(limitRows.computeIfAbsent(limit, this::row)));
        return rows;
    }

    private Program.Constraint row(Limit limit) {
        double[] factors = market.network().shiftFactors(limit.flows());
        Values weights = weights(bus -> factors[bus], limit.outputs()::at);
        double value = limit.valueMw(point);
        return Math.abs(optimum.shadowPrices().of(limit)) > Certificate.TOLERANCE
                ? new Program.Constraint(0, 0, weights)
                : new Program.Constraint(
                        Math.min(0, limit.minMw() - value), Math.max(0, limit.maxMw() - value), weights);
    }

    private Values effectOnUnit(int unit) {
        return Values.generate(columns.size(), c -> indifferent.get(c) == market.resourceOfUnit(unit) ? 1 : 0);
    }

    private Values weights(IntToDoubleFunction byBus, IntToDoubleFunction byResource) {
        return Values.generate(
                columns.size(),
                c -> market.resources().get(indifferent.get(c)).price(byBus)
                        + byResource.applyAsDouble(indifferent.get(c)));
    }

    private Solution changedBy(Values x) {
        double[] outputMw = optimum.outputMw().toArray();
        for (int c = 0; c < x.size(); c++) {
            outputMw[indifferent.get(c)] += x.get(c);
        }
        double[] unpriced = new double[market.network().topology().islandCount()];
        return Solution.of(market, optimum.scenario(), Values.of(outputMw), unpriced, optimum.shadowPrices())
                .withPrices(optimum.lmp(), optimum.shadowPrices());
    }
}
