package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * All the optimal prices of a scenario: those at which every resource is content with one optimal dispatch, with a
 * shadow price of the right sign on limits that it reaches and on no other. The unknowns are the changes from one
 * optimum in each island's reference price and in those shadow prices.
 */
public final class OptimalPrices {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Solution optimum;
    private final Market market;
    private final int islands;
    private final List<Limit> reached;
    private final List<Program.Column> columns = new ArrayList<>();
    private final List<Program.Constraint> rows = new ArrayList<>();
    private final List<double[]> priceByColumn = new ArrayList<>();

    public OptimalPrices(Solution optimum) {
        this.optimum = optimum;
        market = optimum.market();
        islands = market.network().topology().islandCount();
        OperatingPoint point = optimum.point();
        reached = Stream.concat(
                        optimum.shadowPrices().limits().stream(),
                        market.limits().reached(point, Certificate.TOLERANCE).stream())
                .distinct()
                .toList();
        List<double[]> earningsByColumn = new ArrayList<>();
        for (int c = 0; c < islands + reached.size(); c++) {
            double[] unit = new double[islands + reached.size()];
            unit[c] = 1;
            ShadowPrices shadow = ShadowPrices.of(reached, l -> unit[islands + l]);
            double[] price = market.network().prices(Arrays.copyOf(unit, islands), shadow.onFlows(market));
            Arrays.setAll(price, bus -> market.isPriced(bus) ? price[bus] : 0);
            priceByColumn.add(price);
            earningsByColumn.add(market.earnings(bus -> price[bus], shadow));
            columns.add(
                    c < islands
                            ? new Program.Column(-INFINITY, INFINITY, 0, 0)
                            : column(reached.get(c - islands), point));
        }
        Values earnings = optimum.earnings();
        for (int j = 0; j < earnings.size(); j++) {
            rows.add(content(j, earnings.get(j), across(earningsByColumn, j)));
        }
    }

    /** The optimum whose largest difference from these prices is least; the one given if no nearer one is certified. */
    public Solution nearest(Values lmp) {
        Values gaps =
                Values.generate(lmp.size(), bus -> lmp.get(bus) - optimum.lmp().get(bus));
        return new Minimax(columns, rows, gaps, bus -> across(priceByColumn, bus))
                .solve()
                .map(this::changedBy)
                .filter(Certificate::accepts)
                .orElse(optimum);
    }

    private Program.Column column(Limit limit, OperatingPoint point) {
        double shadow = optimum.shadowPrices().of(limit);
        double value = limit.valueMw(point);
        double slack = Certificate.tolerance(limit.flowMw(point));
        return new Program.Column(
                value <= limit.minMw() + slack ? -INFINITY : Math.min(0, -shadow),
                value >= limit.maxMw() - slack ? INFINITY : Math.max(0, -shadow),
                0,
                0);
    }

    /** A resource earns no more than its next MW would cost, and no less than its last did. */
    private Program.Constraint content(int j, double earning, Values weights) {
        Resource resource = market.resources().get(j);
        double mw = optimum.outputMw().get(j);
        double slack = Certificate.tolerance(mw);
        double next = mw < resource.maxMw(optimum.scenario()) - slack
                ? resource.offer().marginal(mw + slack)
                : INFINITY;
        double last = mw > resource.minMw() + slack ? resource.offer().marginal(mw - slack) : -INFINITY;
        return new Program.Constraint(Math.min(0, last - earning), Math.max(0, next - earning), weights);
    }

    private Solution changedBy(Values x) {
        double[] reference = new double[islands];
        Arrays.setAll(
                reference, i -> optimum.priceOrZero(market.network().topology().reference(i)) + x.get(i));
        ShadowPrices shadow =
                ShadowPrices.of(reached, l -> optimum.shadowPrices().of(reached.get(l)) + x.get(islands + l));
        return Solution.of(market, optimum.scenario(), optimum.outputMw(), reference, shadow);
    }

    private static Values across(List<double[]> byColumn, int index) {
        return Values.generate(byColumn.size(), c -> byColumn.get(c)[index]);
    }
}
