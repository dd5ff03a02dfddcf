package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * One hour's commitment as a mixed-integer linear programme, solved by ojAlgo, or under rules by HiGHS.
 *
 * <p>A resource's output is a mix of points on its cost curve whose weights add up to at most its on/off variable,
 * which is the tightest linear form. Linear and piecewise offers are exact; a quadratic one enters by its {@link
 * Tangents}. Overloads, reserve and losses are plain variables in MW, and a unit that is off holds no reserve. More tangents and limits are added as answers show the need.
 */
final class Milp {
    /** Beyond these sizes ojAlgo takes minutes for one hour. */
    private static final int MOST_UNITS = 150;

    private static final int MOST_RESOURCES = 600;

    private static final int ROUNDS = 20;

    /** The share by which tangents may understate the cost of an answer. */
    private static final double UNDERSTATED = 5e-4;

    private static final double OVERLOAD_MW = 1e-5;

    private final Fleet fleet;
    private final Hour hour;
    private final Network network;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Variable> switches = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Resource, Tangents> curves;
    private final double[] fixedMw;
    private double fixedCost;

    /** The output that a variable gives a resource, at its place in the market, at the value 1. */
    private record Term(int place, Resource resource, Variable variable, int index, double mw) {}

    /**
     * What the solver found.
     *
     * @param finished whether the solver searched to its end, and was not stopped by the limit on nodes
     */
    record Answer(Optional<BitSet> on, boolean finished) {}

    private Milp(Hour hour, Map<Resource, Tangents> curves, List<Limit> limits) {
        this.curves = curves;
        fleet = hour.fleet();
        this.hour = hour;
        network = fleet.market().network();
        fixedMw = new double[fleet.market().resources().size()];
        BitSet named = new BitSet();
        limits.forEach(limit -> limit.outputs().indices().forEach(named::set));
        for (int place = 0; place < fixedMw.length; place++) {
            Resource resource = fleet.market().resources().get(place);
            if (resource.kind() == Resource.Kind.LOSS || (resource.isOnCall() && named.get(place))) {
                addPlain(place, resource);
            } else if (!resource.isOnCall()) {
                addResource(place);
            }
        }
        double[] fixedInjectionMw = fleet.market().injectionMw(hour.scenario(), Values.of(fixedMw));
        Topology topology = network.topology();
        for (int i = 0; i < topology.islandCount(); i++) {
            int island = i;
            IntToDoubleFunction inside = bus -> topology.island(bus) == island ? 1 : 0;
            double surplusMw = IntStream.range(0, fixedInjectionMw.length)
                    .mapToDouble(bus -> inside.applyAsDouble(bus) * fixedInjectionMw[bus])
                    .sum();
            sum(inside, Terms.NONE).level(-surplusMw);
        }
    }

    /** Whether the programme is small enough to solve. */
    static boolean suits(Fleet fleet) {
        return fleet.size() <= MOST_UNITS
                && fleet.market().resources().stream()
                                .filter(it -> !it.isOnCall())
                                .count()
                        <= MOST_RESOURCES;
    }

    /**
     * The commitment of least cost that holds the capacity margin.
     *
     * @param watched limits that are in the programme from the start
     */
    static Answer cheapest(Hour hour, Set<Limit.Id> watched, Progress progress) {
        return solve(hour, watched, false, progress);
    }

    /** The commitment that comes nearest to the capacity margin, whatever it costs. */
    static Answer mostMargin(Hour hour, Set<Limit.Id> watched, Progress progress) {
        return solve(hour, watched, true, progress);
    }

    /** An answer, and where it puts the market if it has a commitment. */
    private record Round(Answer answer, Optional<OperatingPoint> point) {}

    private static Answer solve(Hour hour, Set<Limit.Id> watched, boolean marginOnly, Progress progress) {
        Market market = hour.fleet().market();
        Map<Resource, Tangents> curves = new HashMap<>();
        Iterator<Integer> rounds = IntStream.range(0, ROUNDS).iterator();
        Function<List<Limit>, Optional<Round>> solver = limits -> {
            for (; rounds.hasNext(); rounds.next()) {
                Optional<Round> round = new Milp(hour, curves, limits).round(limits, marginOnly, progress);
                if (round.isPresent()) {
                    return round;
                }
            }
            return Optional.empty();
        };
        return new Watchlist(
                        market,
                        watched.stream()
                                .flatMap(id -> market.limits().find(id).stream())
                                .toList())
                .solve(solver, Round::point)
                .map(Round::answer)
                .orElse(new Answer(Optional.empty(), false));
    }

    /** Empty if the answer showed the need of more tangents. */
    private Optional<Round> round(List<Limit> limits, boolean marginOnly, Progress progress) {
        addMargin(marginOnly);
        addLimits(limits);
        double constant = marginOnly ? 0 : fixedCost;
        Optimisation.Result result = fleet.market().rules().isPlain()
                ? MilpSolver.minimise(model, constant, progress)
                : HighsMilp.minimise(model, constant, progress);
        if (!result.getState().isFeasible()) {
            return Optional.of(new Round(
                    new Answer(Optional.empty(), result.getState() == Optimisation.State.INFEASIBLE),
                    Optional.empty()));
        }
        double[] outputMw = fixedMw.clone();
        terms.forEach(term -> outputMw[term.place()] += term.mw() * result.doubleValue(term.index()));
        OperatingPoint point = fleet.market().point(hour.scenario(), Values.of(outputMw));
        BitSet on = new BitSet();
        for (int i = 0; i < fleet.size(); i++) {
            on.set(i, isOn(result, i));
        }
        boolean refined = !marginOnly && refined(result);
        return refined && limits.containsAll(fleet.market().limits().broken(point, OVERLOAD_MW))
                ? Optional.empty()
                : Optional.of(
                        new Round(new Answer(Optional.of(on), result.getState().isOptimal()), Optional.of(point)));
    }

    private void addResource(int place) {
        Resource resource = fleet.market().resources().get(place);
        Offer offer = resource.offer();
        double minMw = fleet.bounded(resource.minMw());

        Expression mix = model.addExpression();
        if (fleet.indexOf(resource) >= 0) {
            Variable on = addTerm(place, minMw, offer.cost(minMw)).binary();
            switches.add(on);
            mix.set(on, -1).upper(0);
        } else {
            fixedMw[place] = minMw;
            fixedCost += offer.cost(minMw);
            mix.upper(1);
        }
        for (Offer.Point corner : curve(resource).corners()) {
            mix.set(addTerm(place, corner.mw() - minMw, corner.cost() - offer.cost(minMw)), 1);
        }
    }

    /** Units come before their reserve among the resources, so a unit's terms and switch are there by now. */
    private void addPlain(int place, Resource resource) {
        Variable mw = addTerm(place, 1, resource.offer().marginal(0))
                .lower(fleet.bounded(resource.minMw()))
                .upper(fleet.bounded(resource.maxMw()));
        int owner = fleet.ownerOf(resource);
        if (owner < 0) {
            return;
        }
        model.addExpression()
                .set(mw, 1)
                .set(switches.get(owner), -fleet.bounded(resource.maxMw()))
                .upper(0);
        double maxMw = fleet.unit(owner).maxMw();
        if (Double.isFinite(maxMw)) {
            sum(
                            bus -> 0,
                            Terms.of(fleet.market().resourceOfUnit(resource.element()), 1)
                                    .plus(place, 1))
                    .add(switches.get(owner), -maxMw)
                    .upper(0);
        }
    }

    private Tangents curve(Resource resource) {
        return curves.computeIfAbsent(
                resource,
                it -> new Tangents(it.offer(), fleet.bounded(it.minMw()), fleet.bounded(it.maxMw(hour.scenario()))));
    }

    /** Adds tangents where an answer's cost is too far understated, and says whether it did. */
    private boolean refined(Optimisation.Result result) {
        Map<Resource, Double> outputMw = new LinkedHashMap<>();
        for (Term term : terms) {
            Resource resource = term.resource();
            outputMw.putIfAbsent(resource, fleet.indexOf(resource) < 0 ? fleet.bounded(resource.minMw()) : 0);
            outputMw.merge(resource, term.mw() * result.doubleValue(term.index()), Double::sum);
        }
        for (int i = 0; i < fleet.size(); i++) {
            if (!isOn(result, i)) {
                outputMw.remove(fleet.unit(i));
            }
        }
        double allowed = UNDERSTATED * Math.max(1, Math.abs(result.getValue()));
        if (outputMw.entrySet().stream()
                        .mapToDouble(it -> curve(it.getKey()).error(it.getValue()))
                        .sum()
                <= allowed) {
            return false;
        }
        outputMw.forEach((resource, mw) -> {
            if (curve(resource).error(mw) > allowed / outputMw.size()) {
                curve(resource).refine(mw);
            }
        });
        return true;
    }

    private boolean isOn(Optimisation.Result result, int unit) {
        return result.doubleValue(model.indexOf(switches.get(unit))) > 0.5;
    }

    private Variable addTerm(int place, double mw, double cost) {
        Variable variable = model.addVariable().lower(0).upper(1).weight(cost);
        terms.add(new Term(place, fleet.market().resources().get(place), variable, model.indexOf(variable), mw));
        return variable;
    }

    private void addMargin(boolean marginOnly) {
        if (marginOnly) {
            terms.forEach(term -> term.variable().weight(0));
        }
        for (LinearBound row : hour.margin()) {
            Expression shortfall = model.addExpression().upper(LinearBound.SLACK / 2 - row.base());
            for (int i = 0; i < fleet.size(); i++) {
                shortfall.set(switches.get(i), row.terms().get(i));
            }
            if (marginOnly) {
                shortfall.set(model.addVariable().lower(0).weight(1), -1);
            }
        }
    }

    private void addLimits(List<Limit> limits) {
        OperatingPoint fixed = fleet.market().point(hour.scenario(), Values.of(fixedMw));
        for (Limit limit : limits) {
            double[] factors = network.shiftFactors(limit.flows());
            Expression row = sum(bus -> factors[bus], limit.outputs());
            if (Double.isFinite(limit.minMw())) {
                row.lower(limit.minMw() - limit.valueMw(fixed));
            }
            if (Double.isFinite(limit.maxMw())) {
                row.upper(limit.maxMw() - limit.valueMw(fixed));
            }
        }
    }

    private Expression sum(IntToDoubleFunction busWeight, Terms outputWeight) {
        Expression sum = model.addExpression();
        for (Term term : terms) {
            double factor = term.mw() * (term.resource().price(busWeight) + outputWeight.at(term.place()));
            if (Math.abs(factor) > 1e-9) {
                sum.set(term.variable(), factor);
            }
        }
        return sum;
    }
}
