package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A random day of three units on two buses, and its least cost by trying every commitment with ojAlgo. */
final class TinyDay {
    static final int HOURS = 4;
    private static final int UNITS = 3;

    final ScheduleInput input;
    private final double ratingMw;
    private final double reserveMw;
    private final double[] loadMw;

    TinyDay(long seed) {
        Random random = new Random(seed);
        ratingMw = 40 + random.nextInt(60);
        reserveMw = random.nextBoolean() ? 0 : 5 + random.nextInt(15);
        loadMw = random.ints(HOURS, 40, 130).asDoubleStream().toArray();
        List<Unit> units = new ArrayList<>();
        List<Operation> operations = new ArrayList<>();
        for (int u = 0; u < UNITS; u++) {
            double minMw = 5 + random.nextInt(20);
            double maxMw = minMw + 40 + random.nextInt(50);
            units.add(Unit.at(
                    u == 0 ? 0 : 1,
                    minMw,
                    maxMw,
                    new Offer.Quadratic(0, 10 + random.nextInt(30), random.nextInt(400))));
            double warm = random.nextInt(300);
            double stopMw = minMw + random.nextInt(70);
            boolean on = random.nextInt(3) > 0;
            operations.add(new Operation(
                    List.of(
                            new Operation.Start(1, warm),
                            new Operation.Start(2 + random.nextInt(3), warm + random.nextInt(500))),
                    1 + random.nextInt(3),
                    1 + random.nextInt(3),
                    new Operation.Ramps(
                            15 + random.nextInt(60),
                            15 + random.nextInt(60),
                            minMw + random.nextInt(70),
                            stopMw,
                            stopMw + random.nextInt(10)),
                    false,
                    random.nextInt(4) == 0
                            ? Optional.empty()
                            : Optional.of(new Operation.History(
                                    on, 1 + random.nextInt(4), on ? minMw + random.nextInt(40) : 0, 0))));
        }
        Grid grid = Grids.of(new double[2], List.of(Branch.line(0, 1, Grids.X, ratingMw)), units);
        Rules rules = reserveMw == 0
                ? Rules.NONE
                : Rules.NONE.with(new Reserves(
                        List.of(new Reserves.Zone("all", reserveMw, List.of(0, 1, 2))),
                        IntStream.range(0, UNITS)
                                .mapToObj(u -> new Reserves.Bid(u, u, 15))
                                .toList()));
        input = new ScheduleInput(
                grid,
                rules,
                operations,
                random.nextInt(3) == 0 ? List.of(new Store("Store", 1, 15, 30, 0.7, 10)) : List.of(),
                Outlook.of(HOURS, t -> Configuration.of(grid).withLoadMw(Values.of(0, loadMw[t]))));
    }

    /** Infinite if no commitment has a dispatch. */
    double leastCost() {
        double least = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 1 << (UNITS * HOURS); bits++) {
            double fixed = 0;
            for (int u = 0; u < UNITS; u++) {
                fixed += fixedCost(bits, u);
            }
            if (fixed < least && hasCapacity(bits)) {
                for (int charging = 0; charging < (input.stores().isEmpty() ? 1 : 1 << HOURS); charging++) {
                    // A store that may do both at once gives a bound on every choice of directions.
                    if (charging == 0 && !input.stores().isEmpty() && fixed + dispatchCost(bits, -1) >= least) {
                        break;
                    }
                    least = Math.min(least, fixed + dispatchCost(bits, charging));
                }
            }
        }
        return least;
    }

    private static boolean on(int bits, int u, int t) {
        return (bits >> (u * HOURS + t) & 1) == 1;
    }

    private boolean hasCapacity(int bits) {
        return IntStream.range(0, HOURS)
                .allMatch(t -> 15
                                + IntStream.range(0, UNITS)
                                        .filter(u -> on(bits, u, t))
                                        .mapToDouble(
                                                u -> input.grid().units().get(u).maxMw())
                                        .sum()
                        >= loadMw[t]);
    }

    private double fixedCost(int bits, int u) {
        Operation it = input.operations().get(u);
        boolean was = it.initial().map(Operation.History::on).orElse(on(bits, u, 0));
        int age = it.initial().map(Operation.History::hours).orElse(99);
        if (was
                && !on(bits, u, 0)
                && it.initial().orElseThrow().outputMw() > it.ramps().stopMw()) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = 0;
        for (int t = 0; t < HOURS; t++) {
            boolean on = on(bits, u, t);
            if (on != was && age < (was ? it.minUpH() : it.minDownH())) {
                return Double.POSITIVE_INFINITY;
            }
            cost += on ? input.grid().units().get(u).offer().cost(0) : 0;
            cost += on && !was
                    ? it.starts()
                            .get(age >= it.starts().get(1).hoursOff() ? 1 : 0)
                            .cost()
                    : 0;
            age = on == was ? age + 1 : 1;
            was = on;
        }
        return cost;
    }

    private double dispatchCost(int bits, int charging) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression[] balance = IntStream.range(0, HOURS)
                .mapToObj(t -> model.addExpression().level(loadMw[t]))
                .toArray(Expression[]::new);
        Expression[] held = IntStream.range(0, HOURS)
                .mapToObj(t -> model.addExpression().lower(reserveMw))
                .toArray(Expression[]::new);
        for (int u = 0; u < UNITS; u++) {
            Unit unit = input.grid().units().get(u);
            Operation.Ramps ramps = input.operations().get(u).ramps();
            Optional<Operation.History> initial = input.operations().get(u).initial();
            Variable was = initial.filter(Operation.History::on)
                    .map(it -> model.addVariable().level(it.outputMw()))
                    .orElse(null);
            for (int t = 0; t < HOURS; t++) {
                if (!on(bits, u, t)) {
                    was = null;
                    continue;
                }
                boolean starts = was == null && (t > 0 || initial.isPresent());
                boolean stops = t + 1 < HOURS && !on(bits, u, t + 1);
                Variable mw = model.addVariable()
                        .lower(unit.minMw())
                        .upper(Math.min(u == 0 ? ratingMw : 999, stops ? ramps.stopMw() : 999))
                        .weight(unit.offer().marginal(0));
                Variable spare = model.addVariable().lower(0).upper(15).weight(u);
                model.addExpression()
                        .set(mw, 1)
                        .set(spare, 1)
                        .upper(Math.min(
                                unit.maxMw(),
                                Math.min(starts ? ramps.startMw() : 999, stops ? ramps.stopCeilingMw() : 999)));
                if (was != null) {
                    model.addExpression().set(mw, 1).set(spare, 1).set(was, -1).upper(ramps.upMw());
                    model.addExpression().set(was, 1).set(mw, -1).upper(ramps.downMw());
                }
                balance[t].set(mw, 1);
                held[t].set(spare, 1);
                was = mw;
            }
        }
        List<Variable> flows = new ArrayList<>();
        for (int t = 0; t < HOURS * input.stores().size(); t++) {
            flows.add(model.addVariable().lower(0).upper(charging < 0 || (charging >> t & 1) == 1 ? 15 : 0));
            flows.add(model.addVariable().lower(0).upper(charging < 0 || (charging >> t & 1) == 0 ? 15 : 0));
            balance[t].set(flows.get(2 * t), -1).set(flows.get(2 * t + 1), 1);
            Expression gained =
                    model.addExpression().lower(t == HOURS - 1 ? 0 : -10).upper(20);
            IntStream.range(0, flows.size()).forEach(i -> gained.set(flows.get(i), i % 2 == 0 ? 0.7 : -1));
        }
        Optimisation.Result result = model.minimise();
        return result.getState().isOptimal() && model.validate(result) ? result.getValue() : Double.POSITIVE_INFINITY;
    }
}
