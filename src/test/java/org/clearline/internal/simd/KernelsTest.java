package org.clearline.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Vector API's kernels give the plain ones' bits, and those match closed forms. */
class KernelsTest {
    private static final int LENGTH = 72;
    private static final List<Kernels> BOTH = List.of(new PlainKernels(), Kernels.BEST);

    @Test
    void theTestsRunOnTheVectorApi() {
        assertThat(Kernels.BEST).isNotInstanceOf(PlainKernels.class);
    }

    @Test
    void findTheFirstValueToReachItsLimit() {
        double[] value = new double[8];
        double[] low = {-1, -1, -1, -1, -1, -1, -1, -1};
        double[] high = {9, 4, 9, 9, 9, 9, 9, 9};
        double[] rate = {1, 2, -0.25, 0, 0, 0, 0, 0};
        for (Kernels kernels : BOTH) {
            assertThat(kernels.firstBlocked(value, low, high, 1, rate, 8)).isEqualTo(1);
            assertThat(kernels.firstBlocked(value, low, high, -1, new double[] {3, 2, 0, 0, 0, 0, 0, 3}, 8))
                    .isZero();
            assertThat(kernels.firstBlocked(value, low, high, 1, new double[8], 8))
                    .isEqualTo(-1);
        }
    }

    @Test
    void agreeOnTheRepairsLoops() {
        agree((kernels, random) -> {
            double[] value = numbers(random, LENGTH, -3, 3);
            double[] low = numbers(random, LENGTH, -4, 0);
            double[] high = numbers(random, LENGTH, 0, 4);
            double[] weight = numbers(random, LENGTH, 1, 2);
            double[] shift = new double[LENGTH];
            double worst = kernels.worstExcess(value, low, high, weight, LENGTH);
            kernels.towardsMiddle(shift, value, low, high, 0.7, weight, LENGTH);
            int first = kernels.firstBlocked(value, low, high, -1, shift, LENGTH);
            kernels.addScaled(value, value, 0.3, shift, LENGTH);
            return List.of(worst, first, Values.of(value));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0, 0, 10, 0",
        "10, 3, 0, 10, 0",
        "0, -3, 0, 10, 0",
        "8, 3, 0, 10, 4",
        "10, -3, 0, 10, 9",
        "12, 0, 0, 10, 4",
        "4, 100, 6, 4, 4",
        "6, -100, 6, 4, 4",
        "NaN, 0, 0, 10, NaN",
        "5, NaN, 0, 10, NaN"
    })
    void aPairHasNoErrorOnlyInsideBoundsThatDoNotCross(double x, double margin, double low, double high, double error) {
        for (Kernels kernels : List.of(new PlainKernels(), Kernels.BEST)) {
            double[] table = Kernels.table(2);
            table[Kernels.at(0, 0)] = x;
            table[Kernels.at(1, 0)] = margin;
            double[] errors = new double[Kernels.LANES];
            kernels.addSquares(new Complements(List.of(new Complements.Pair(0, 1, low, high, true))), table, errors);
            assertThat(Double.valueOf(errors[0])).isEqualTo(Double.valueOf(error));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0, 10, 0",
        "10, 0, 10, 0",
        "12, 0, 10, 4",
        "-3, 0, 10, 9",
        "-3, -Infinity, 10, 0",
        "5, 6, 4, 4",
        "NaN, 0, 10, NaN"
    })
    void aQuantityWithNoMarginErrsByItsDistanceOutside(double x, double low, double high, double error) {
        for (Kernels kernels : BOTH) {
            double[] table = Kernels.table(1);
            Arrays.fill(table, x);
            double[] errors = new double[Kernels.LANES];
            kernels.addSquares(new Complements(List.of(Complements.Pair.within(0, low, high))), table, errors);
            assertThat(errors).containsOnly(error);
        }
    }

    @Test
    void agreeOnAddingManyVectorsAtOnce() {
        agree((kernels, random) -> {
            int count = random.nextInt(10);
            double[] sum = numbers(random, 24, -5, 5);
            double[][] steps = Stream.generate(() -> numbers(random, 24, -5, 5))
                    .limit(count)
                    .toArray(double[][]::new);
            kernels.addScaled(sum, numbers(random, count, -2, 2), steps, count, 24);
            return List.of(Values.of(sum));
        });
    }

    @Test
    void agreeOnBlocksWithEachOtherAndWithOneScenario() {
        agree((kernels, random) -> {
            double[] table = numbers(random, Kernels.at(12, 0), -5, 5);
            Sweep.Builder builder = new Sweep.Builder();
            for (int step = 0; step < 20; step++) {
                builder.set(random.nextInt(10), random.nextDouble());
                random.ints(random.nextInt(4), 0, 10).forEach(row -> builder.plus(random.nextDouble(-1, 1), row));
            }
            Sweep sweep = builder.build();
            double[] alone = lane(table, 13);
            sweep.run(alone);
            kernels.sweep(sweep.from(2), table);
            assertThat(lane(table, 13)).containsExactly(alone);
            double[] error = new double[Kernels.LANES];
            kernels.addSquares(sweep, table, error);
            kernels.addSquares(
                    new Complements(List.of(
                            new Complements.Pair(0, 1, -2, 2, true),
                            Complements.Pair.within(6, -3, 1),
                            new Complements.Pair(2, 3, -1, 1, false),
                            new Complements.Pair(4, 5, Double.NEGATIVE_INFINITY, 1, true))),
                    table,
                    error);
            return List.of(Values.of(table), Values.of(error));
        });
    }

    @Test
    void pruningKeepsTheWantedRowsAndDropsTheRest() {
        Sweep sweep = new Sweep.Builder()
                .set(2, 1)
                .plus(2, 0)
                .plus(5, 1)
                .set(3, 0)
                .plus(7, 0)
                .set(4, 0)
                .plus(3, 2)
                .build();
        Sweep pruned = sweep.pruned(IntStream.of(1), IntStream.of(4));
        double[] rows = {10, 0, 0, 0, 0};
        pruned.run(rows);
        assertThat(rows).containsExactly(10, 0, 21, 0, 63);
        assertThat(pruned.terms()).isEqualTo(2);
    }

    @Test
    void agreeOnTallies() {
        agree((kernels, random) -> {
            double[] row = numbers(random, Kernels.LANES, -100, random.nextBoolean() ? 100 : 68_000);
            double[] blank = random.doubles(Kernels.LANES)
                    .map(u -> u < 0.2 ? Double.NaN : 0)
                    .toArray();
            Tally tally = new Tally();
            long[] bins = new long[Kernels.LANES];
            boolean near = kernels.tally(row, blank, 31.5, tally, 45, bins);
            return List.of(near, tally.min(), tally.max(), tally.sum(), tally.squares(), Arrays.toString(bins));
        });
    }

    private static void agree(BiFunction<Kernels, SplittableRandom, Object> run) {
        for (int seed = 0; seed < 100; seed++) {
            assertThat(run.apply(BOTH.get(1), new SplittableRandom(seed)))
                    .as("seed " + seed)
                    .isEqualTo(run.apply(BOTH.get(0), new SplittableRandom(seed)));
        }
    }

    private static double[] lane(double[] table, int lane) {
        return IntStream.range(2, 12)
                .mapToDouble(row -> table[Kernels.at(row, lane)])
                .toArray();
    }

    private static double[] numbers(SplittableRandom random, int size, double from, double to) {
        return random.doubles(size, from, to).toArray();
    }
}
