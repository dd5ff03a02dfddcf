package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.market.ActiveSet;

/** Makes working sets whose KKT system can be solved, out of guesses that may be impossible. */
final class Guesses {
    private static final double NEARLY_DEPENDENT = 1e-3;

    private Guesses() {}

    /** The cheapest dispatch of each island if branches had no limits. */
    static WorkingSet meritOrder(Variables program, Limits limits) {
        WorkingSet set = new WorkingSet(program, new int[0], new byte[0]);
        Map<Integer, List<Integer>> byIsland = new HashMap<>();
        for (int v = 0; v < program.variables; v++) {
            set.side[v] = Math.abs(program.min[v]) <= Math.abs(program.max[v]) ? WorkingSet.LOWER : WorkingSet.UPPER;
            if (program.resource[v].source() < 0) {
                byIsland.computeIfAbsent(
                                program.network.topology().island(program.resource[v].bus()),
                                island -> new ArrayList<>())
                        .add(v);
            }
        }
        byIsland.forEach((island, variables) -> stack(set, variables, limits.max(program.variables + island)));
        Arrays.fill(set.side, program.variables, set.size(), WorkingSet.LOWER);
        return solvable(set);
    }

    /** An identifier's guess over the entries of {@code like}; branches that it does not watch are left out. */
    static WorkingSet of(ActiveSet guess, WorkingSet like) {
        Variables program = like.program;
        WorkingSet set = like.withSides(like.side);
        int segment = 0;
        for (int v = 0; v < program.variables; v++) {
            segment = v > 0 && program.resourceIndex[v] == program.resourceIndex[v - 1] ? segment + 1 : 0;
            set.side[v] = (byte) Integer.signum(guess.position(program.resourceIndex[v]) - (2 * segment + 1));
        }
        for (int entry = program.variables; entry < set.size(); entry++) {
            int branch = set.row(entry) - program.islands;
            int side = branch < 0 ? WorkingSet.LOWER : Integer.signum(guess.side(branch));
            boolean exists = branch < 0
                    || Double.isFinite(
                            side > 0 ? program.network.maxFlowMw(branch) : program.network.minFlowMw(branch));
            set.side[entry] = exists ? (byte) side : WorkingSet.FREE;
        }
        return solvable(set);
    }

    /** Fills the need from the cheapest variables, at a price found by bisection. */
    private static void stack(WorkingSet set, List<Integer> variables, double needMw) {
        Variables program = set.program;
        double below = -1e7;
        double above = 1e7;
        for (int halving = 0; halving < 60; halving++) {
            double price = (below + above) / 2;
            if (supply(program, variables, price) < needMw) {
                below = price;
            } else {
                above = price;
            }
        }
        double missing = needMw - supply(program, variables, below);
        for (int v : variables) {
            double least = output(program, v, below);
            double mw = Math.min(output(program, v, above), least + Math.max(0, missing));
            missing -= mw - least;
            set.side[v] =
                    mw <= program.min[v] ? WorkingSet.LOWER : mw >= program.max[v] ? WorkingSet.UPPER : WorkingSet.FREE;
        }
        if (variables.stream().noneMatch(v -> set.side[v] == WorkingSet.FREE)) {
            double price = above;
            set.side[
                            Collections.min(
                                    variables,
                                    Comparator.comparingDouble(v -> Math.abs(program.slope[v]
                                            + program.curvature[v] * output(program, v, price)
                                            - price)))] =
                    WorkingSet.FREE;
        }
    }

    private static double supply(Variables program, List<Integer> variables, double price) {
        double mw = 0;
        for (int v : variables) {
            mw += output(program, v, price);
        }
        return mw;
    }

    private static double output(Variables program, int v, double price) {
        double wanted = price == program.slope[v] ? 0 : (price - program.slope[v]) / program.curvature[v];
        return Math.max(Math.max(program.min[v], -1e9), Math.min(Math.min(program.max[v], 1e9), wanted));
    }

    /** Frees rows that the free variables cannot set independently, and holds flat variables that the rows cannot. */
    private static WorkingSet solvable(WorkingSet set) {
        Variables program = set.program;
        int[] free = set.freeVariables();
        Span rows = new Span(NEARLY_DEPENDENT);
        for (int entry : set.heldRows()) {
            double[] row = program.row(set.row(entry));
            if (!rows.extend(Arrays.stream(free).mapToDouble(v -> row[v]).toArray())) {
                set.side[entry] = WorkingSet.FREE;
            }
        }
        List<double[]> held = Arrays.stream(set.heldRows())
                .mapToObj(entry -> program.row(set.row(entry)))
                .toList();
        Span columns = new Span(NEARLY_DEPENDENT / 1e4);
        for (int v = 0; v < program.variables; v++) {
            int variable = v;
            if (set.side[v] == WorkingSet.FREE
                    && program.curvature[v] < Kkt.FLAT
                    && !columns.extend(
                            held.stream().mapToDouble(row -> row[variable]).toArray())) {
                set.side[v] = WorkingSet.LOWER;
            }
            if (set.side[v] != WorkingSet.FREE
                    && Math.abs(set.side[v] == WorkingSet.LOWER ? program.min[v] : program.max[v])
                            == Variables.ENDLESS) {
                set.side[v] = (byte) -set.side[v];
            }
        }
        return set;
    }
}
