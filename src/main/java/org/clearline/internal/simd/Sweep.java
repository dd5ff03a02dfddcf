package org.clearline.internal.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A straight-line program of sparse linear steps over the rows of a table, each {@code row[target] = constant + sum
 * of weight * row[source]}. A triangular solve is such a program. The table may hold one scenario or a block of
 * them side by side, and a scenario's result is the same to the last bit either way.
 */
public final class Sweep {
    final int[] target;
    final int[] end;
    final double[] constant;
    final int[] source;
    final double[] weight;

    private Sweep(Builder builder) {
        target = builder.targets.build().toArray();
        end = builder.ends.add(builder.terms).build().skip(1).toArray();
        constant = builder.constants.build().toArray();
        source = builder.sources.build().toArray();
        weight = builder.weights.build().toArray();
    }

    /** Multiply-adds for each scenario. */
    public int terms() {
        return source.length;
    }

    /** The same sweep without the work that reads only zeros, or that no wanted row depends on. */
    public Sweep pruned(IntStream zeroRows, IntStream wantedRows) {
        BitSet zero = zeroRows.collect(BitSet::new, BitSet::set, BitSet::or);
        List<int[]> kept = new ArrayList<>();
        for (int step = 0; step < target.length; step++) {
            kept.add(IntStream.range(step == 0 ? 0 : end[step - 1], end[step])
                    .filter(term -> !zero.get(source[term]))
                    .toArray());
            zero.set(target[step], kept.get(step).length == 0 && constant[step] == 0);
        }
        BitSet wanted = wantedRows.collect(BitSet::new, BitSet::set, BitSet::or);
        BitSet needed = new BitSet();
        for (int step = target.length - 1; step >= 0; step--) {
            if (wanted.get(target[step])) {
                needed.set(step);
                wanted.clear(target[step]);
                Arrays.stream(kept.get(step)).forEach(term -> wanted.set(source[term]));
            }
        }
        Builder pruned = new Builder();
        needed.stream().forEach(step -> {
            pruned.set(target[step], constant[step]);
            Arrays.stream(kept.get(step)).forEach(term -> pruned.plus(weight[term], source[term]));
        });
        return pruned.build();
    }

    /** Runs on one scenario, in place. */
    public void run(double[] rows) {
        int term = 0;
        for (int step = 0; step < target.length; step++) {
            double sum = constant[step];
            for (; term < end[step]; term++) {
                sum += weight[term] * rows[source[term]];
            }
            rows[target[step]] = sum;
        }
    }

    /** Collects steps in the order in which they run. */
    public static final class Builder {
        private final IntStream.Builder targets = IntStream.builder();
        private final IntStream.Builder ends = IntStream.builder();
        private final DoubleStream.Builder constants = DoubleStream.builder();
        private final IntStream.Builder sources = IntStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();
        private int terms;

        /** Begins a step. Its terms may read the target's old value. */
        public Builder set(int row, double constant) {
            targets.add(row);
            ends.add(terms);
            constants.add(constant);
            return this;
        }

        /** Adds a term to the step last begun. */
        public Builder plus(double weight, int row) {
            sources.add(row);
            weights.add(weight);
            terms++;
            return this;
        }

        public Sweep build() {
            return new Sweep(this);
        }
    }
}
