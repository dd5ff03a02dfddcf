package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;

/**
 * The step x that best closes some gaps: minimise t subject to {@code |gap(i) - effect(i) . x| <= t} for every i, within
 * the bounds of the columns and rows. The widest gaps join the linear program first, and most never need to.
 *
 * @param gaps NaN for one that does not count
 * @param effect by gap, what each column takes off it
 */
record Minimax(List<Program.Column> columns, List<Program.Constraint> rows, Values gaps, IntFunction<Values> effect) {
    /** Keeps rounding in a weight from barring a direction that is open. */
    private static final double NEGLIGIBLE = 1e-11;

    private static final double MARGIN = 1e-8;
    private static final int GAPS_IN_A_ROUND = 100;

    /** Empty if the solver gives up. */
    Optional<Values> solve() {
        int size = columns.size();
        List<Program.Column> withT = new ArrayList<>(columns);
        withT.add(new Program.Column(0, Double.POSITIVE_INFINITY, 1, 0));
        List<Program.Constraint> all = new ArrayList<>();
        rows.forEach(row -> all.add(row(row.min() - MARGIN, row.max() + MARGIN, row.weights(), 0)));
        BitSet joined = new BitSet();
        Values x = Values.generate(size + 1, column -> 0);
        for (List<Integer> open = widest(x, joined); !open.isEmpty(); open = widest(x, joined)) {
            for (int i : open) {
                joined.set(i);
                all.add(row(gaps.get(i), Double.POSITIVE_INFINITY, effect.apply(i), 1));
                all.add(row(Double.NEGATIVE_INFINITY, gaps.get(i), effect.apply(i), -1));
            }
            Optional<Program.Answer> answer = OrTools.solve(new Program(withT, all));
            if (answer.isEmpty()) {
                return Optional.empty();
            }
            x = answer.get().x();
        }
        return Optional.of(Values.generate(size, x::get));
    }

    private List<Integer> widest(Values x, BitSet joined) {
        Values left = Values.generate(gaps.size(), i -> {
            Values weights = effect.apply(i);
            return Math.abs(gaps.get(i)
                    - Values.generate(weights.size(), c -> weights.get(c) * x.get(c))
                            .sum());
        });
        return IntStream.range(0, gaps.size())
                .filter(i -> !joined.get(i) && left.get(i) > x.get(columns.size()) + MARGIN)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -left.get(i)))
                .limit(GAPS_IN_A_ROUND)
                .toList();
    }

    private static Program.Constraint row(double min, double max, Values weights, double weightOfT) {
        Values kept = weights.map(weight -> Math.abs(weight) < NEGLIGIBLE ? 0 : weight);
        return new Program.Constraint(
                min, max, Values.generate(kept.size() + 1, c -> c < kept.size() ? kept.get(c) : weightOfT));
    }
}
