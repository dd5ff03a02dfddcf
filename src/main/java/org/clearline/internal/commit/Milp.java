package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * One hour's commitment as a mixed-integer linear programme, solved by ojAlgo.
 *
 * <p>A resource's output is a mix of points on its cost curve whose weights add up to at most its on/off variable,
 * which is the tightest linear form. Linear and piecewise offers are exact; a quadratic one enters by its {@link
 * Tangents}. More tangents and branch limits are added as answers show the need.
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
    private final double[] fixedInjectionMw;
    private double fixedCost;

    /** The output that a variable gives a resource at the value 1. */
    private record Term(Resource resource, Variable variable, int index, double mw) {}

    /**
     * What the solver found.
     *
     * @param finished whether the solver searched to its end, and was not stopped by the limit on nodes
     */
    record Answer(Optional<BitSet> on, boolean finished) {}

    private Milp(Fleet fleet, Hour hour, Map<Resource, Tangents> curves) {
        this.curves = curves;
        this.fleet = fleet;
        this.hour = hour;
        network = fleet.market().network();
        fixedInjectionMw = Arrays.stream(fleet.market().demandMw(hour.scenario()))
                .map(mw -> -mw)
                .toArray();
        fleet.market().resources().forEach(this::addResource);
        Topology topology = network.topology();
        for (int i = 0; i < topology.islandCount(); i++) {
            int island = i;
            IntToDoubleFunction inside = bus -> topology.island(bus) == island ? 1 : 0;
            double fixedMw = IntStream.range(0, fixedInjectionMw.length)
                    .mapToDouble(bus -> inside.applyAsDouble(bus) * fixedInjectionMw[bus])
                    .sum();
            injectionSum(inside).level(-fixedMw);
        }
    }

    /** Whether the programme is small enough to solve. */
    static boolean suits(Fleet fleet) {
        return fleet.size() <= MOST_UNITS && fleet.market().resources().size() <= MOST_RESOURCES;
    }

    /**
     * The commitment of least cost that holds the reserve.
     *
     * @param likely branches whose limits are in the programme from the start
     */
    static Answer cheapest(Fleet fleet, Hour hour, Set<Integer> likely, Progress progress) {
        return solve(fleet, hour, likely, false, progress);
    }

    /** The commitment that comes nearest to the reserve, whatever it costs. */
    static Answer mostReserve(Fleet fleet, Hour hour, Set<Integer> likely, Progress progress) {
        return solve(fleet, hour, likely, true, progress);
    }

    private static Answer solve(Fleet fleet, Hour hour, Set<Integer> likely, boolean reserveOnly, Progress progress) {
        Set<Integer> watched = new TreeSet<>(likely);
        Map<Resource, Tangents> curves = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Milp milp = new Milp(fleet, hour, curves);
            milp.addReserve(reserveOnly);
            milp.addBranches(watched);
            Optimisation.Result result = MilpSolver.minimise(milp.model, reserveOnly ? 0 : milp.fixedCost, progress);
            if (!result.getState().isFeasible()) {
                return new Answer(Optional.empty(), result.getState() == Optimisation.State.INFEASIBLE);
            }
            boolean refined = !reserveOnly && milp.refined(result);
            if (!watched.addAll(milp.overloaded(result)) && !refined) {
                BitSet on = new BitSet();
                for (int i = 0; i < fleet.size(); i++) {
                    on.set(i, milp.isOn(result, i));
                }
                return new Answer(Optional.of(on), result.getState().isOptimal());
            }
        }
        return new Answer(Optional.empty(), false);
    }

    private void addResource(Resource resource) {
        Offer offer = resource.offer();
        double minMw = fleet.bounded(resource.minMw());

        Expression mix = model.addExpression();
        if (fleet.indexOf(resource) >= 0) {
            Variable on = addTerm(resource, minMw, offer.cost(minMw)).binary();
            switches.add(on);
            mix.set(on, -1).upper(0);
        } else {
            resource.inject(minMw, fixedInjectionMw);
            fixedCost += offer.cost(minMw);
            mix.upper(1);
        }
        for (Offer.Point corner : curve(resource).corners()) {
            mix.set(addTerm(resource, corner.mw() - minMw, corner.cost() - offer.cost(minMw)), 1);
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

    private Variable addTerm(Resource resource, double mw, double cost) {
        Variable variable = model.addVariable().lower(0).upper(1).weight(cost);
        terms.add(new Term(resource, variable, model.indexOf(variable), mw));
        return variable;
    }

    private void addReserve(boolean reserveOnly) {
        if (reserveOnly) {
            terms.forEach(term -> term.variable().weight(0));
        }
        for (LinearBound row : hour.reserve()) {
            Expression shortfall = model.addExpression().upper(LinearBound.SLACK / 2 - row.base());
            for (int i = 0; i < fleet.size(); i++) {
                shortfall.set(switches.get(i), row.terms().get(i));
            }
            if (reserveOnly) {
                shortfall.set(model.addVariable().lower(0).weight(1), -1);
            }
        }
    }

    private void addBranches(Set<Integer> branches) {
        Values fixedFlowMw = network.flows(fixedInjectionMw).flowMw();
        for (int k : branches.stream().filter(network::canBind).toList()) {
            double[] factors = network.shiftFactors(k);
            Expression flow = injectionSum(bus -> factors[bus]);
            if (Double.isFinite(network.minFlowMw(k))) {
                flow.lower(network.minFlowMw(k) - fixedFlowMw.get(k));
            }
            if (Double.isFinite(network.maxFlowMw(k))) {
                flow.upper(network.maxFlowMw(k) - fixedFlowMw.get(k));
            }
        }
    }

    private Expression injectionSum(IntToDoubleFunction busWeight) {
        Expression sum = model.addExpression();
        for (Term term : terms) {
            double factor = term.mw() * term.resource().price(busWeight);
            if (Math.abs(factor) > 1e-9) {
                sum.set(term.variable(), factor);
            }
        }
        return sum;
    }

    private List<Integer> overloaded(Optimisation.Result result) {
        double[] injectionMw = fixedInjectionMw.clone();
        terms.forEach(term -> term.resource().inject(term.mw() * result.doubleValue(term.index()), injectionMw));
        Values flowMw = network.flows(injectionMw).flowMw();
        return IntStream.range(0, flowMw.size())
                .filter(k -> network.canBind(k)
                        && Math.max(flowMw.get(k) - network.maxFlowMw(k), network.minFlowMw(k) - flowMw.get(k))
                                > OVERLOAD_MW)
                .boxed()
                .toList();
    }
}
