package org.clearline.internal.simd;

import java.util.Arrays;
import java.util.BitSet;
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

    private Sweep(int[] target, int[] end, double[] constant, int[] source, double[] weight) {
        this.target = target;
        this.end = end;
        this.constant = constant;
        this.source = source;
        this.weight = weight;
    }

    /** One sweep after another. */
    public static Sweep of(Sweep... parts) {
        Builder whole = new Builder();
        for (Sweep part : parts) {
            for (int step = 0; step < part.target.length; step++) {
                whole.set(part.target[step], part.constant[step]);
                for (int term = part.start(step); term < part.end[step]; term++) {
                    whole.plus(part.weight[term], part.source[term]);
                }
            }
        }
        return whole.build();
    }

    /** Multiply-adds for each scenario. */
    public int terms() {
        return source.length;
    }

    /** The same sweep on a part of a larger table, which starts at this row. */
    public Sweep from(int firstRow) {
        int[] targets = new int[target.length];
        int[] sources = new int[source.length];
        Arrays.setAll(targets, step -> target[step] + firstRow);
        Arrays.setAll(sources, term -> source[term] + firstRow);
        return new Sweep(targets, end, constant, sources, weight);
    }

    /** The same sweep without its constants: how its results change when its sources do. */
    public Sweep linear() {
        return new Sweep(target, end, new double[constant.length], source, weight);
    }

    /** The same sweep without the work that reads only zeros, or that no wanted row depends on. */
    public Sweep pruned(IntStream zeroRows, IntStream wantedRows) {
        BitSet zero = zeroRows.collect(BitSet::new, BitSet::set, BitSet::or);
        BitSet live = new BitSet();
        for (int step = 0; step < target.length; step++) {
            boolean empty = constant[step] == 0;
            for (int term = start(step); term < end[step]; term++) {
                if (!zero.get(source[term])) {
                    live.set(term);
                    empty = false;
                }
            }
            zero.set(target[step], empty);
        }
        BitSet wanted = wantedRows.collect(BitSet::new, BitSet::set, BitSet::or);
        BitSet needed = new BitSet();
        for (int step = target.length - 1; step >= 0; step--) {
            if (wanted.get(target[step])) {
                needed.set(step);
                wanted.clear(target[step]);
                for (int term = start(step); term < end[step]; term++) {
                    if (live.get(term)) {
                        wanted.set(source[term]);
                    }
                }
            }
        }
        Builder pruned = new Builder();
        needed.stream().forEach(step -> {
            pruned.set(target[step], constant[step]);
            for (int term = start(step); term < end[step]; term++) {
                if (live.get(term)) {
                    pruned.plus(weight[term], source[term]);
                }
            }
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

    private int start(int step) {
        return step == 0 ? 0 : end[step - 1];
    }

    /** Collects steps in the order in which they run. */
    public static final class Builder {
        private int[] targets = new int[16];
        private int[] ends = new int[16];
        private double[] constants = new double[16];
        private int[] sources = new int[16];
        private double[] weights = new double[16];
        private int steps;
        private int terms;

        /** Begins a step. Its terms may read the target's old value. */
        public Builder set(int row, double constant) {
            if (steps == targets.length) {
                targets = Arrays.copyOf(targets, 2 * steps);
                ends = Arrays.copyOf(ends, 2 * steps);
                constants = Arrays.copyOf(constants, 2 * steps);
            }
            targets[steps] = row;
            ends[steps] = terms;
            constants[steps++] = constant;
            return this;
        }

        /** Adds a term to the step last begun. */
        public Builder plus(double weight, int row) {
            if (terms == sources.length) {
                sources = Arrays.copyOf(sources, 2 * terms);
                weights = Arrays.copyOf(weights, 2 * terms);
            }
            sources[terms] = row;
            weights[terms++] = weight;
            ends[steps - 1] = terms;
            return this;
        }

        public Sweep build() {
            return new Sweep(
                    Arrays.copyOf(targets, steps),
                    Arrays.copyOf(ends, steps),
                    Arrays.copyOf(constants, steps),
                    Arrays.copyOf(sources, terms),
                    Arrays.copyOf(weights, terms));
        }
    }
}
