package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Scenario;

/** Makes working sets whose KKT system can be solved, out of guesses that may be impossible. */
final class Guesses {
    private static final double NEARLY_DEPENDENT = 1e-3;

    private Guesses() {}

    /** Every variable at the bound nearer to zero, and no row held: a set that is never singular. */
    static WorkingSet atRest(Equations equations) {
        WorkingSet set = new WorkingSet(equations);
        for (int v = 0; v < equations.variables; v++) {
            set.side[v] = Math.abs(equations.bound(v, -1)) <= Math.abs(equations.bound(v, 1))
                    ? WorkingSet.LOWER
                    : WorkingSet.UPPER;
        }
        return set;
    }

    /** The cheapest dispatch of each island if there were no limits. */
    static WorkingSet meritOrder(Variables variables, Scenario scenario) {
        Equations equations = new Equations(variables, List.of());
        WorkingSet set = atRest(equations);
        Topology topology = variables.market.network().topology();
        double[] table = equations.table(scenario);
        IntStream.range(0, equations.variables)
                .filter(v -> equations.resource(v).isLocal())
                .boxed()
                .collect(Collectors.groupingBy(
                        v -> topology.island(equations.resource(v).bus())))
                .forEach((island, inside) ->
                        stack(set, inside, -equations.offset(equations.variables + island, table, 1, 0)));
        Arrays.fill(set.side, equations.variables, set.size(), WorkingSet.LOWER);
        return solvable(set);
    }

    /** An identifier's guess over some equations; limits that they do not watch are left out. */
    static WorkingSet of(ActiveSet guess, Equations equations) {
        WorkingSet set = new WorkingSet(equations);
        for (int entry = 0; entry < equations.variables; entry++) {
            int variable = equations.variable(entry);
            set.side[entry] = (byte) Integer.signum(
                    guess.position(equations.all.resourceIndex[variable]) - (2 * equations.all.segment(variable) + 1));
        }
        for (int entry = equations.variables; entry < set.size(); entry++) {
            set.side[entry] =
                    entry < equations.firstLimit ? WorkingSet.LOWER : (byte) guess.side(equations.limit(entry));
        }
        return solvable(set);
    }

    /** Fills the need from the cheapest variables, at a price found by bisection. */
    private static void stack(WorkingSet set, List<Integer> variables, double needMw) {
        Equations equations = set.equations;
        double below = -1e7;
        double above = 1e7;
        for (int halving = 0; halving < 60; halving++) {
            double price = (below + above) / 2;
            if (supply(equations, variables, price) < needMw) {
                below = price;
            } else {
                above = price;
            }
        }
        double missing = needMw;
        for (int v : variables) {
            missing -= least(equations, v, below);
        }
        for (int v : variables) {
            double least = least(equations, v, below);
            double mw = Math.min(output(equations, v, above), least + Math.max(0, missing));
            missing -= mw - least;
            set.side[v] = mw <= equations.bound(v, -1)
                    ? WorkingSet.LOWER
                    : mw >= equations.bound(v, 1) ? WorkingSet.UPPER : WorkingSet.FREE;
        }
        if (variables.stream().noneMatch(v -> set.side[v] == WorkingSet.FREE)) {
            double price = above;
            Comparator<Integer> nearest = Comparator.comparingDouble(
                    v -> Math.abs(equations.slope[v] + equations.curvature[v] * output(equations, v, price) - price));
            set.side[Collections.min(variables, nearest)] = WorkingSet.FREE;
        }
    }

    private static double supply(Equations equations, List<Integer> variables, double price) {
        double mw = 0;
        for (int v : variables) {
            mw += output(equations, v, price);
        }
        return mw;
    }

    /** The least that a variable would give at a price: one that is indifferent starts from its lower bound, if any. */
    private static double least(Equations equations, int v, double price) {
        boolean indifferent = price == equations.slope[v] && equations.curvature[v] == 0;
        return indifferent && equations.bound(v, -1) > -Variables.ENDLESS
                ? equations.bound(v, -1)
                : output(equations, v, price);
    }

    private static double output(Equations equations, int v, double price) {
        double wanted = price == equations.slope[v] ? 0 : (price - equations.slope[v]) / equations.curvature[v];
        return Math.max(Math.max(equations.bound(v, -1), -1e9), Math.min(Math.min(equations.bound(v, 1), 1e9), wanted));
    }

    /** Frees rows that the free variables cannot set independently, and holds flat variables that the rows cannot. */
    static WorkingSet solvable(WorkingSet guess) {
        return solvable(guess, NEARLY_DEPENDENT);
    }

    static WorkingSet solvable(WorkingSet guess, double nearlyDependent) {
        Equations equations = guess.equations;
        WorkingSet set = new WorkingSet(equations, guess.side);
        int[] free = set.freeVariables();
        List<double[]> held = new ArrayList<>();
        Elimination rows = new Elimination(free.length, nearlyDependent);
        for (int entry : set.heldRows()) {
            double[] row = equations.coefficients(entry, free);
            if (rows.add(row.clone())) {
                held.add(row);
            } else {
                set.side[entry] = WorkingSet.FREE;
            }
        }
        Elimination columns = new Elimination(held.size(), NEARLY_DEPENDENT / 1e4);
        for (int f = 0; f < free.length; f++) {
            int column = f;
            if (equations.curvature[free[f]] < Kkt.FLAT
                    && !columns.add(
                            held.stream().mapToDouble(row -> row[column]).toArray())) {
                set.side[free[f]] = WorkingSet.LOWER;
            }
        }
        for (int v = 0; v < equations.variables; v++) {
            if (set.side[v] != WorkingSet.FREE && Math.abs(equations.bound(v, set.side[v])) == Variables.ENDLESS) {
                set.side[v] = (byte) -set.side[v];
            }
        }
        return set;
    }
}
