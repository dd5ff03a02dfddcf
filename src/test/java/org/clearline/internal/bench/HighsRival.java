package org.clearline.internal.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/** HiGHS on one thread, with its model and basis kept from scenario to scenario, and every limit that it ever needed. */
final class HighsRival implements AutoCloseable {
    /** The two usual formulations. */
    enum Form {
        /** A row for each bus and every listed limit, in the buses' angles. */
        ANGLES,
        /** A row for each island, and a dense one for each limit that has been broken. */
        SHIFT_FACTORS
    }

    private final Market market;
    private final Form form;
    private final Highs highs = new Highs().option("time_limit", 20.0).option("qp_regularization_value", 1e-12);
    private final Watchlist watchlist;
    private final List<Limit> rows = new ArrayList<>();
    private final List<Integer> resourceOfColumn = new ArrayList<>();
    private final Map<Integer, List<Integer>> columnsOfResource = new HashMap<>();
    private final double[] fixedMw;
    private final int balances;
    private double seconds;

    /** The grid must have no ties, and the market no resource whose range changes with the scenario. */
    HighsRival(Market market, Form form) {
        this.market = market;
        this.form = form;
        watchlist = new Watchlist(market, form == Form.ANGLES ? market.limits().listed() : List.of());
        fixedMw = new double[market.resources().size()];
        balances = form == Form.ANGLES
                ? market.grid().buses().size()
                : market.network().topology().islandCount();
        addColumns();
        List<Map<Integer, Double>> terms = Stream.<Map<Integer, Double>>generate(HashMap::new)
                .limit(balances)
                .toList();
        for (int c = 0; c < resourceOfColumn.size(); c++) {
            int column = c;
            resource(c)
                    .injection()
                    .forEach((bus, weight) -> terms.get(balance(bus)).merge(column, weight, Double::sum));
        }
        for (int k = 0; form == Form.ANGLES && k < market.grid().branches().size(); k++) {
            if (market.grid().isClosed(k)) {
                addFlow(terms.get(market.grid().branches().get(k).from()), k, -1);
                addFlow(terms.get(market.grid().branches().get(k).to()), k, 1);
            }
        }
        highs.addRows(terms.stream()
                .map(row -> new Highs.Inequality(0, 0, Terms.of(row)))
                .toList());
    }

    /** The optimal cost; empty if there is none, or HiGHS found none. */
    OptionalDouble clear(Scenario scenario) {
        seconds = 0;
        return watchlist
                .solve(limits -> solve(scenario, limits), mw -> Optional.of(market.point(scenario, mw)))
                .stream()
                .mapToDouble(mw -> Values.generate(
                                mw.size(),
                                j -> market.resources().get(j).offer().cost(mw.get(j)))
                        .sum())
                .findFirst();
    }

    /** The last scenario's time inside HiGHS. Changing bounds and finding broken limits are not charged to it. */
    double seconds() {
        return seconds;
    }

    @Override
    public void close() {
        highs.close();
    }

    private Optional<Values> solve(Scenario scenario, List<Limit> limits) {
        List<Limit> added = limits.subList(rows.size(), limits.size());
        if (!added.isEmpty()) {
            highs.addRows(added.stream()
                    .map(limit -> new Highs.Inequality(0, 0, row(limit)))
                    .toList());
            rows.addAll(added);
        }
        setBounds(scenario);
        long start = System.nanoTime();
        Highs.Status status = highs.solve();
        seconds += (System.nanoTime() - start) / 1e9;
        if (status != Highs.Status.OPTIMAL) {
            return Optional.empty();
        }
        double[] x = highs.values();
        double[] outputMw = fixedMw.clone();
        IntStream.range(0, resourceOfColumn.size()).forEach(c -> outputMw[resourceOfColumn.get(c)] += x[c]);
        return Optional.of(Values.of(outputMw));
    }

    private void setBounds(Scenario scenario) {
        double[] min = new double[balances + rows.size()];
        double[] injectionMw = market.injectionMw(scenario, Values.of(fixedMw));
        for (int bus = 0; bus < injectionMw.length; bus++) {
            if (market.grid().buses().get(bus).inService()) {
                min[balance(bus)] -= injectionMw[bus];
            }
        }
        OperatingPoint fixed = market.point(scenario, Values.of(fixedMw));
        if (form == Form.ANGLES) {
            double[] shiftedMw = new double[market.grid().branches().size()];
            for (int k = 0; k < shiftedMw.length; k++) {
                Branch branch = market.grid().branches().get(k);
                shiftedMw[k] = market.grid().isClosed(k)
                        ? -branch.mwPerRadian(market.grid().baseMva()) * Math.toRadians(branch.shiftDeg())
                        : 0;
                min[branch.from()] += shiftedMw[k];
                min[branch.to()] -= shiftedMw[k];
            }
            fixed = new OperatingPoint(shiftedMw, fixedMw);
        }
        double[] max = min.clone();
        for (int i = 0; i < rows.size(); i++) {
            min[balances + i] = rows.get(i).minMw() - rows.get(i).valueMw(fixed);
            max[balances + i] = rows.get(i).maxMw() - rows.get(i).valueMw(fixed);
        }
        highs.setRowBounds(IntStream.range(0, min.length).toArray(), min, max);
    }

    private Terms row(Limit limit) {
        Map<Integer, Double> terms = new HashMap<>();
        limit.outputs()
                .forEach((j, weight) ->
                        columnsOfResource.getOrDefault(j, List.of()).forEach(c -> terms.put(c, weight)));
        if (form == Form.ANGLES) {
            limit.flows().forEach((k, weight) -> addFlow(terms, k, weight));
        } else {
            double[] factors = market.network().shiftFactors(limit.flows());
            IntStream.range(0, resourceOfColumn.size())
                    .forEach(c -> terms.merge(c, resource(c).injection().dot(factors), Double::sum));
        }
        terms.values().removeIf(weight -> Math.abs(weight) < 1e-9);
        return Terms.of(terms);
    }

    /** Angles are in hundredths of a radian. */
    private void addFlow(Map<Integer, Double> terms, int k, double weight) {
        Branch branch = market.grid().branches().get(k);
        double b = weight * branch.mwPerRadian(market.grid().baseMva()) / 100;
        terms.merge(resourceOfColumn.size() + branch.from(), b, Double::sum);
        terms.merge(resourceOfColumn.size() + branch.to(), -b, Double::sum);
    }

    private void addColumns() {
        List<Offer.Segment> columns = new ArrayList<>();
        for (int j = 0; j < fixedMw.length; j++) {
            Resource resource = market.resources().get(j);
            fixedMw[j] = resource.movable() ? 0 : resource.minMw();
            for (Offer.Segment it : resource.movable() ? resource.segments() : List.<Offer.Segment>of()) {
                double origin = columnsOfResource.containsKey(j) ? it.fromMw() : 0;
                columnsOfResource
                        .computeIfAbsent(j, unused -> new ArrayList<>())
                        .add(columns.size());
                resourceOfColumn.add(j);
                columns.add(new Offer.Segment(it.fromMw() - origin, it.toMw() - origin, it.c2(), it.c1()));
            }
        }
        Topology topology = market.network().topology();
        for (int bus = 0; form == Form.ANGLES && bus < balances; bus++) {
            double most = topology.island(bus) < 0 || topology.reference(topology.island(bus)) == bus
                    ? 0
                    : Double.POSITIVE_INFINITY;
            columns.add(new Offer.Segment(-most, most, 0, 0));
        }
        Function<ToDoubleFunction<Offer.Segment>, double[]> each =
                field -> columns.stream().mapToDouble(field).toArray();
        highs.addColumns(
                each.apply(Offer.Segment::c1), each.apply(Offer.Segment::fromMw), each.apply(Offer.Segment::toMw));
        if (columns.stream().anyMatch(it -> it.c2() > 0)) {
            highs.setCurvature(each.apply(it -> 2 * it.c2()));
        }
    }

    private Resource resource(int column) {
        return market.resources().get(resourceOfColumn.get(column));
    }

    private int balance(int bus) {
        return form == Form.ANGLES ? bus : market.network().topology().island(bus);
    }
}
