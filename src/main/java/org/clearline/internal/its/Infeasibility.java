package org.clearline.internal.its;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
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
        return byOverloads().orElseGet(this::byShedding);
    }

    /** Where limits other than ratings are the cause: the least overloads that would give the market a dispatch. */
    private Optional<Diagnosis> byOverloads() {
        if (market.rules().added().isEmpty() || market.rules().allowsOverloads()) {
            return Optional.empty();
        }
        Market soft = market.with(market.rules().withOverloadsAt(1));
        Market relaxed = soft.withResources(soft.resources().stream()
                .map(it -> it.kind() == Resource.Kind.OVERLOAD
                        ? it
                        : it.offering(it.minMw(), it.maxMw(scenario), Offer.FREE))
                .toList());
        return CertifiedSearch.cold(relaxed, scenario).flatMap(Clearing::priced).flatMap(this::overloads);
    }

    private Optional<Diagnosis> overloads(Solution least) {
        ToDoubleFunction<Limit> overloadMw =
                limit -> limit.overload() < 0 ? 0 : least.outputMw().get(limit.overload());
        Set<Integer> named = new HashSet<>();
        List<Limit> limits = weighty(least.shadowPrices()).stream()
                .filter(limit -> overloadMw.applyAsDouble(limit) > Certificate.TOLERANCE && named.add(limit.overload()))
                .sorted(Comparator.comparingDouble(overloadMw).reversed())
                .toList();
        if (limits.stream().allMatch(limit -> Ratings.isRating(limit.id()))) {
            return Optional.empty();
        }
        boolean insecure =
                limits.stream().anyMatch(limit -> !limit.subject().outage().isEmpty());
        double price = suggestedOverloadPrice();
        return Optional.of(new Diagnosis(
                (insecure ? "No dispatch stands every outage." : "No dispatch keeps within every limit.")
                        + " The least overload is " + mw(least.totalMw(Resource.Kind.OVERLOAD)) + ": "
                        + list(
                                limits,
                                limit -> mw(overloadMw.applyAsDouble(limit)) + " on " + limit.label(market.grid()))
                        + ". An overload price, such as " + Math.round(price) + " $/MWh, gives prices all the same.",
                Values.of(new double[demandMw.length]),
                limits,
                OptionalDouble.of(price)));
    }

    /** 2,000 $/MWh, or the first whole thousand that is twice the dearest unit's offer. */
    private double suggestedOverloadPrice() {
        double dearest = market.resources().stream()
                .filter(it -> it.kind() == Resource.Kind.UNIT && Double.isFinite(it.maxMw()))
                .mapToDouble(it -> it.offer().marginal(it.maxMw()))
                .reduce(1000, Math::max);
        return 1000 * Math.ceil(2 * dearest / 1000);
    }

    private Diagnosis byShedding() {
        Market relaxed = Relaxation.of(market, scenario);
        Clearing clearing = CertifiedSearch.cold(relaxed, scenario).orElse(null);
        if (clearing == null) {
            return new Diagnosis(
                    "No dispatch meets every limit, and the least relaxation could not be found.",
                    Values.of(new double[demandMw.length]),
                    List.of(),
                    OptionalDouble.empty());
        }
        double[] shortfall = new double[demandMw.length];
        if (clearing instanceof Clearing.Infeasible hopeless) {
            List<Limit> limits = weighty(hopeless.proof().limitWeights());
            boolean reserve = limits.stream().anyMatch(limit -> limit.subject().purpose() == Limit.Purpose.RESERVE);
            return new Diagnosis(
                    "The limits of " + limitList(limits) + " cannot be met, however much load is shed."
                            + (reserve
                                    ? " Lower the reserve that is required, or run more units that offer it."
                                    : " Check the ratings, angle limits and phase shifts there."),
                    Values.of(shortfall),
                    limits,
                    OptionalDouble.empty());
        }
        Solution least = clearing.priced().orElseThrow();
        for (int j = market.resources().size(); j < relaxed.resources().size(); j++) {
            shortfall[relaxed.resources().get(j).bus()] += least.outputMw().get(j);
        }
        List<Limit> limits = weighty(least.shadowPrices());
        List<String> sentences = new ArrayList<>();
        Map<Integer, List<Integer>> affected = IntStream.range(0, shortfall.length)
                .filter(bus -> Math.abs(shortfall[bus]) > Certificate.TOLERANCE / 100)
                .boxed()
                .collect(Collectors.groupingBy(topology::island, TreeMap::new, Collectors.toList()));
        affected.forEach((island, buses) -> sentences.addAll(explain(island, buses, shortfall, limits)));
        String explanation = sentences.stream().limit(NAMED).collect(Collectors.joining(" "));
        return new Diagnosis(
                sentences.size() > NAMED ? explanation + " Other islands fail too." : explanation,
                Values.of(shortfall),
                limits,
                OptionalDouble.empty());
    }

    private List<String> explain(int island, List<Integer> buses, double[] shortfall, List<Limit> allLimits) {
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
        List<Limit> limits = allLimits.stream()
                .filter(limit -> limit.subject().branch() < 0
                        || topology.island(market.grid()
                                        .branches()
                                        .get(limit.subject().branch())
                                        .from())
                                == island)
                .toList();
        if (sentences.isEmpty() || !limits.isEmpty()) {
            String cause = limits.isEmpty()
                    ? "what DC lines can exchange with other islands"
                    : "the limit" + (limits.size() > 1 ? "s" : "") + " of " + limitList(limits);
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
            total += share == 0 || it.kind() == Resource.Kind.LOSS
                    ? 0
                    : share * (share * sign > 0 ? it.maxMw(scenario) : it.minMw());
        }
        return total;
    }

    /** The limits that have a weight, the heaviest first. */
    private static List<Limit> weighty(ShadowPrices weights) {
        return weights.binding().stream()
                .sorted(Comparator.comparingDouble(it -> -Math.rint(Math.abs(weights.of(it)) / Certificate.TOLERANCE)))
                .toList();
    }

    private String limitList(List<Limit> limits) {
        return list(limits, limit -> limit.label(market.grid()));
    }

    private int number(int bus) {
        return market.grid().buses().get(bus).number();
    }

    private static <T> String list(List<T> items, Function<T, String> name) {
        List<String> names =
                new ArrayList<>(items.stream().limit(NAMED).map(name).toList());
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
