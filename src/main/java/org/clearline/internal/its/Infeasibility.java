package org.clearline.internal.its;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** Explains an infeasible scenario by clearing its {@link Relaxation}. */
public final class Infeasibility {
    private static final int NAMED = 6;

    private final Market market;
    private final Scenario scenario;
    private final Topology topology;
    private final double[] demandMw;

    private Infeasibility(Market market, Scenario scenario) {
        this.market = market;
        this.scenario = scenario;
        topology = market.network().topology();
        demandMw = market.demandMw(scenario);
    }

    /** Why a scenario that was found infeasible is so. */
    public static Diagnosis diagnose(Market market, Scenario scenario) {
        return new Infeasibility(market, scenario).diagnose();
    }

    private Diagnosis diagnose() {
        Market relaxed = Relaxation.of(market, scenario);
        Clearing clearing = CertifiedSearch.cold(relaxed, scenario).orElse(null);
        if (clearing == null) {
            return new Diagnosis(
                    "No dispatch meets every limit, and the least relaxation could not be found.",
                    Values.of(new double[demandMw.length]),
                    List.of());
        }
        double[] shortfall = new double[demandMw.length];
        if (clearing instanceof Clearing.Infeasible hopeless) {
            List<Integer> branches = weighty(hopeless.proof().branchWeight());
            return new Diagnosis(
                    "The limits of " + branchList(branches) + " cannot be met, however much load is shed."
                            + " Check the ratings, angle limits and phase shifts there.",
                    Values.of(shortfall),
                    branches);
        }
        Solution least = clearing.priced().orElseThrow();
        for (int j = market.resources().size(); j < relaxed.resources().size(); j++) {
            shortfall[relaxed.resources().get(j).bus()] += least.outputMw().get(j);
        }
        List<Integer> branches = weighty(least.shadowPrice());
        List<String> sentences = new ArrayList<>();
        Map<Integer, List<Integer>> affected = IntStream.range(0, shortfall.length)
                .filter(bus -> Math.abs(shortfall[bus]) > Certificate.TOLERANCE / 100)
                .boxed()
                .collect(Collectors.groupingBy(topology::island, TreeMap::new, Collectors.toList()));
        affected.forEach((island, buses) -> sentences.addAll(explain(island, buses, shortfall, branches)));
        String explanation = sentences.stream().limit(NAMED).collect(Collectors.joining(" "));
        return new Diagnosis(
                sentences.size() > NAMED ? explanation + " Other islands fail too." : explanation,
                Values.of(shortfall),
                branches);
    }

    private List<String> explain(int island, List<Integer> buses, double[] shortfall, List<Integer> allBranches) {
        String where = topology.islandCount() == 1 ? "" : " in the island of bus " + number(topology.reference(island));
        double demand = IntStream.range(0, demandMw.length)
                .filter(bus -> topology.island(bus) == island)
                .mapToDouble(bus -> demandMw[bus])
                .sum();
        String load = mustTake() ? "load less wind and solar" : "load";
        double most = extreme(island, 1);
        double least = extreme(island, -1);
        List<String> sentences = new ArrayList<>();
        if (demand > most) {
            sentences.add("Too little capacity" + where + ": the " + load + " is " + mw(demand) + " and at most "
                    + mw(most) + " can be supplied, " + mw(demand - most) + " short.");
        } else if (demand < least) {
            sentences.add("Too much minimum output" + where + ": at least " + mw(least) + " must be produced and the "
                    + load + " is " + mw(demand) + ", " + mw(least - demand) + " too much.");
        }
        List<Integer> branches = allBranches.stream()
                .filter(k -> topology.island(market.grid().branches().get(k).from()) == island)
                .toList();
        if (sentences.isEmpty() || !branches.isEmpty()) {
            String cause = branches.isEmpty()
                    ? "what DC lines can exchange with other islands"
                    : "the limit" + (branches.size() > 1 ? "s" : "") + " of " + branchList(branches);
            for (int sign : new int[] {1, -1}) {
                List<Integer> hit = buses.stream()
                        .filter(bus -> sign * shortfall[bus] > 0)
                        .sorted(Comparator.comparingDouble(bus -> -sign * shortfall[bus]))
                        .toList();
                if (!hit.isEmpty()) {
                    String total = mw(hit.stream()
                            .mapToDouble(bus -> sign * shortfall[bus])
                            .sum());
                    String places = list(
                            hit,
                            bus -> "bus " + number(bus)
                                    + (hit.size() > 1 ? " (" + mw(sign * shortfall[bus]) + ")" : ""));
                    sentences.add(total
                            + (sign > 0
                                    ? " of load at " + places + " cannot be served"
                                    : " of minimum output" + (mustTake() ? ", wind and solar at " : " at ") + places
                                            + " cannot be carried away")
                            + " within " + cause + ".");
                }
            }
        }
        return sentences;
    }

    private boolean mustTake() {
        return market.configuration().renewables().stream().anyMatch(it -> !it.curtailable());
    }

    /** The most (1) or least (-1) that the resources can inject into an island. */
    private double extreme(int island, int sign) {
        double total = 0;
        for (Resource it : market.resources()) {
            double share = it.price(bus -> topology.island(bus) == island ? 1 : 0);
            total += share == 0 ? 0 : share * (share * sign > 0 ? it.maxMw(scenario) : it.minMw());
        }
        return total;
    }

    /** The branches that have a weight, the heaviest first. */
    private static List<Integer> weighty(Values weight) {
        return IntStream.range(0, weight.size())
                .filter(k -> Math.abs(weight.get(k)) > Certificate.TOLERANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.rint(Math.abs(weight.get(k)) / Certificate.TOLERANCE)))
                .toList();
    }

    private String branchList(List<Integer> branches) {
        return list(branches, market.grid()::branchLabel);
    }

    private int number(int bus) {
        return market.grid().buses().get(bus).number();
    }

    private static String list(List<Integer> items, IntFunction<String> name) {
        List<String> names =
                new ArrayList<>(items.stream().limit(NAMED).map(name::apply).toList());
        if (items.size() > NAMED) {
            names.add((items.size() - NAMED) + " more");
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private static String mw(double value) {
        MathContext digits = new MathContext(Math.abs(value) < 1 ? 2 : 2 + (int) Math.log10(Math.abs(value) * 10));
        return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString() + " MW";
    }
}
