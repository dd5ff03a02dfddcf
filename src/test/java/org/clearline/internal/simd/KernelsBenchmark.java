package org.clearline.internal.simd;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.io.cases.Cases;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel, vector against plain: the repair's on 256 entries, and the others on a block of IEEE-118. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelsBenchmark {
    private static final int ENTRIES = 256;

    @Param({"vector", "plain"})
    public String kind;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] value = random.doubles(ENTRIES, -1, 1).toArray();
    private final double[] rate = random.doubles(ENTRIES, -1, 1).toArray();
    private final double[] low = random.doubles(ENTRIES, -3, -1).toArray();
    private final double[] high = random.doubles(ENTRIES, 1, 3).toArray();
    private final double[] out = new double[ENTRIES];
    private final double[] blank = new double[Kernels.LANES];
    private final long[] bins = new long[Kernels.LANES];
    private final Tally tally = new Tally();
    private final Network network = new Network(Cases.open(Cases.BUNDLED).grid());
    private final double[] table =
            random.doubles(Kernels.table(network.rows()).length).toArray();
    private final Complements pairs = new Complements(IntStream.range(0, 186)
            .mapToObj(k -> new Complements.Pair(network.branchRow(k), k, -1, 1, true))
            .toList());
    private Kernels kernels;

    @Setup
    public void choose() {
        kernels = kind.equals("plain") ? new PlainKernels() : Kernels.BEST;
    }

    @Benchmark
    public void addScaled() {
        kernels.addScaled(out, value, 0.5, rate, ENTRIES);
    }

    @Benchmark
    public double worstExcess() {
        return kernels.worstExcess(value, low, high, high, ENTRIES);
    }

    @Benchmark
    public void towardsMiddle() {
        kernels.towardsMiddle(out, value, low, high, 0.2, high, ENTRIES);
    }

    @Benchmark
    public int firstBlocked() {
        return kernels.firstBlocked(value, low, high, 1, rate, ENTRIES);
    }

    @Benchmark
    public void flowSweep() {
        kernels.sweep(network.flowSweep(), table);
    }

    @Benchmark
    public void residuals() {
        kernels.addSquares(network.flowSweep(), table, out);
        kernels.addSquares(pairs, table, out);
    }

    @Benchmark
    public boolean tally() {
        return kernels.tally(value, blank, 0.1, tally, 45, bins);
    }
}
