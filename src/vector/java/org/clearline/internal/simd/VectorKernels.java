package org.clearline.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They compare and blend where they could call {@code min} or {@code max}, whose
 * care for NaN and signed zero costs several instructions. No helper takes or returns a vector: where the compiler
 * declines to inline one, each vector becomes an object.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > STRIDE
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    @Override
    public void addScaled(double[] out, double[] base, double scale, double[] step, int length) {
        for (int i = 0; i < length; i += WIDTH) {
            fromArray(SPECIES, step, i)
                    .mul(scale)
                    .add(fromArray(SPECIES, base, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addScaled(double[] out, double[] scales, double[][] steps, int count, int length) {
        int done = 0;
        for (; done + 4 <= count; done += 4) {
            addFour(out, scales, steps, done, length);
        }
        for (; done < count; done++) {
            addScaled(out, out, scales[done], steps[done], length);
        }
    }

    private static void addFour(double[] out, double[] scales, double[][] steps, int first, int length) {
        double[] a = steps[first];
        double[] b = steps[first + 1];
        double[] c = steps[first + 2];
        double[] d = steps[first + 3];
        DoubleVector timesA = DoubleVector.broadcast(SPECIES, scales[first]);
        DoubleVector timesB = DoubleVector.broadcast(SPECIES, scales[first + 1]);
        DoubleVector timesC = DoubleVector.broadcast(SPECIES, scales[first + 2]);
        DoubleVector timesD = DoubleVector.broadcast(SPECIES, scales[first + 3]);
        for (int i = 0; i < length; i += WIDTH) {
            fromArray(SPECIES, out, i)
                    .add(fromArray(SPECIES, a, i).mul(timesA))
                    .add(fromArray(SPECIES, b, i).mul(timesB))
                    .add(fromArray(SPECIES, c, i).mul(timesC))
                    .add(fromArray(SPECIES, d, i).mul(timesD))
                    .intoArray(out, i);
        }
    }

    @Override
    public double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length) {
        DoubleVector worst = DoubleVector.zero(SPECIES);
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector v = fromArray(SPECIES, value, i);
            DoubleVector below = fromArray(SPECIES, low, i).sub(v);
            DoubleVector above = v.sub(fromArray(SPECIES, high, i));
            DoubleVector excess = below.blend(above, below.lt(above)).mul(fromArray(SPECIES, weight, i));
            worst = worst.blend(excess, worst.lt(excess));
        }
        return worst.reduceLanes(VectorOperators.MAX);
    }

    @Override
    public void towardsMiddle(
            double[] shift, double[] value, double[] low, double[] high, double reach, double[] limit, int length) {
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector v = fromArray(SPECIES, value, i);
            DoubleVector way = fromArray(SPECIES, low, i)
                    .sub(v)
                    .add(fromArray(SPECIES, high, i).sub(v))
                    .mul(0.5);
            DoubleVector most = fromArray(SPECIES, limit, i).mul(reach);
            DoubleVector least = most.mul(-1.0);
            way.blend(most, most.lt(way)).blend(least, way.lt(least)).intoArray(shift, i);
        }
    }

    @Override
    public int firstBlocked(double[] value, double[] low, double[] high, double sign, double[] rate, int length) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector greatest = zero;
        DoubleVector first = zero;
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector r = fromArray(SPECIES, rate, i).mul(sign);
            DoubleVector room = fromArray(SPECIES, low, i)
                    .blend(fromArray(SPECIES, high, i), zero.lt(r))
                    .sub(fromArray(SPECIES, value, i));
            DoubleVector urgency = r.abs().div(room.abs().add(TOUCHING));
            VectorMask<Double> sooner = greatest.lt(urgency);
            greatest = greatest.blend(urgency, sooner);
            first = first.blend(DoubleVector.broadcast(SPECIES, (double) i), sooner);
        }
        double most = greatest.reduceLanes(VectorOperators.MAX);
        DoubleVector index = first.add(fromArray(SPECIES, LANE_NUMBERS, 0))
                .blend(DoubleVector.broadcast(SPECIES, (double) length), greatest.lt(most));
        return most > 0 ? (int) index.reduceLanes(VectorOperators.MIN) : -1;
    }

    @Override
    public void sweep(Sweep sweep, double[] table) {
        int[] source = sweep.source;
        double[] weight = sweep.weight;
        for (int lane = 0; lane < LANES; lane += 4 * WIDTH) {

            int term = 0;
            for (int step = 0; step < sweep.target.length; step++) {
                DoubleVector a = DoubleVector.broadcast(SPECIES, sweep.constant[step]);
                DoubleVector b = a;
                DoubleVector c = a;
                DoubleVector d = a;
                for (int end = sweep.end[step]; term < end; term++) {
                    int at = Kernels.at(source[term], lane);
                    DoubleVector w = DoubleVector.broadcast(SPECIES, weight[term]);
                    a = a.add(fromArray(SPECIES, table, at).mul(w));
                    b = b.add(fromArray(SPECIES, table, at + WIDTH).mul(w));
                    c = c.add(fromArray(SPECIES, table, at + 2 * WIDTH).mul(w));
                    d = d.add(fromArray(SPECIES, table, at + 3 * WIDTH).mul(w));
                }
                int at = Kernels.at(sweep.target[step], lane);
                a.intoArray(table, at);
                b.intoArray(table, at + WIDTH);
                c.intoArray(table, at + 2 * WIDTH);
                d.intoArray(table, at + 3 * WIDTH);
            }
        }
    }

    @Override
    public void addSquares(Sweep residuals, double[] table, double[] error) {

        int[] source = residuals.source;
        double[] weight = residuals.weight;
        for (int lane = 0; lane < LANES; lane += 4 * WIDTH) {
            DoubleVector errorA = fromArray(SPECIES, error, lane);
            DoubleVector errorB = fromArray(SPECIES, error, lane + WIDTH);
            DoubleVector errorC = fromArray(SPECIES, error, lane + 2 * WIDTH);
            DoubleVector errorD = fromArray(SPECIES, error, lane + 3 * WIDTH);
            int term = 0;
            for (int step = 0; step < residuals.target.length; step++) {
                DoubleVector a = DoubleVector.broadcast(SPECIES, residuals.constant[step]);
                DoubleVector b = a;
                DoubleVector c = a;
                DoubleVector d = a;
                for (int end = residuals.end[step]; term < end; term++) {
                    int at = Kernels.at(source[term], lane);
                    DoubleVector w = DoubleVector.broadcast(SPECIES, weight[term]);
                    a = a.add(fromArray(SPECIES, table, at).mul(w));
                    b = b.add(fromArray(SPECIES, table, at + WIDTH).mul(w));
                    c = c.add(fromArray(SPECIES, table, at + 2 * WIDTH).mul(w));
                    d = d.add(fromArray(SPECIES, table, at + 3 * WIDTH).mul(w));
                }
                errorA = errorA.add(a.mul(a));
                errorB = errorB.add(b.mul(b));
                errorC = errorC.add(c.mul(c));
                errorD = errorD.add(d.mul(d));
            }
            errorA.intoArray(error, lane);
            errorB.intoArray(error, lane + WIDTH);
            errorC.intoArray(error, lane + 2 * WIDTH);
            errorD.intoArray(error, lane + 3 * WIDTH);
        }
    }

    @Override
    public void addSquares(Complements pairs, double[] table, double[] error) {
        addPushed(pairs, table, error);
        addOutside(pairs, table, error);
    }

    private static void addPushed(Complements pairs, double[] table, double[] error) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = fromArray(SPECIES, error, lane);
            for (int i = 0; i < pairs.pushed; i++) {
                DoubleVector x = fromArray(SPECIES, table, Kernels.at(pairs.quantity[i], lane));
                DoubleVector margin = fromArray(SPECIES, table, Kernels.at(pairs.margin[i], lane));
                DoubleVector down =
                        DoubleVector.broadcast(SPECIES, pairs.low[i]).sub(x);
                DoubleVector up = DoubleVector.broadcast(SPECIES, pairs.high[i]).sub(x);
                DoubleVector least = down.blend(zero, zero.lt(down));
                DoubleVector most = up.blend(zero, up.lt(zero));
                DoubleVector outside = down.blend(zero, down.lt(zero))
                        .sub(up.blend(zero, zero.lt(up)))
                        .mul(pairs.confined[i]);
                DoubleVector followed = margin.blend(least, margin.lt(least)).blend(most, most.lt(margin));
                sum = sum.add(followed.mul(followed).add(outside.mul(outside)));
            }
            sum.intoArray(error, lane);
        }
    }

    private static void addOutside(Complements pairs, double[] table, double[] error) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
            DoubleVector sumA = fromArray(SPECIES, error, lane);
            DoubleVector sumB = fromArray(SPECIES, error, lane + WIDTH);
            for (int i = pairs.pushed; i < pairs.quantity.length; i++) {
                int at = Kernels.at(pairs.quantity[i], lane);
                DoubleVector low = DoubleVector.broadcast(SPECIES, pairs.low[i]);
                DoubleVector high = DoubleVector.broadcast(SPECIES, pairs.high[i]);
                DoubleVector a = fromArray(SPECIES, table, at);
                DoubleVector b = fromArray(SPECIES, table, at + WIDTH);
                a = low.sub(a).blend(zero, low.lt(a)).sub(high.sub(a).blend(zero, a.lt(high)));
                b = low.sub(b).blend(zero, low.lt(b)).sub(high.sub(b).blend(zero, b.lt(high)));
                sumA = sumA.add(a.mul(a));
                sumB = sumB.add(b.mul(b));
            }
            sumA.intoArray(error, lane);
            sumB.intoArray(error, lane + WIDTH);
        }
    }

    @Override
    public boolean tally(double[] row, double[] blank, double centre, Tally tally, int shift, long[] bins) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            if (fromArray(SPECIES, row, lane)
                    .add(fromArray(SPECIES, blank, lane))
                    .sub(centre)
                    .abs()
                    .compare(VectorOperators.GE, Tally.NEAR)
                    .anyTrue()) {
                return false;
            }
        }
        for (int at = 0; at < STRIDE; at += WIDTH) {
            addNear(row, blank, centre, tally.lanes, at, shift, bins);
        }
        return true;
    }

    private static void addNear(
            double[] row, double[] blank, double centre, double[] lanes, int at, int shift, long[] bins) {
        DoubleVector sum = fromArray(SPECIES, lanes, Tally.SUM + at);
        DoubleVector coarseSum = fromArray(SPECIES, lanes, Tally.COARSE + at);
        DoubleVector fineSum = fromArray(SPECIES, lanes, Tally.FINE + at);
        DoubleVector min = fromArray(SPECIES, lanes, Tally.MIN + at);
        DoubleVector max = fromArray(SPECIES, lanes, Tally.MAX + at);
        for (int lane = at; lane < LANES; lane += STRIDE) {
            DoubleVector value = fromArray(SPECIES, row, lane).add(fromArray(SPECIES, blank, lane));
            min = min.blend(value, value.lt(min));
            max = max.blend(value, max.lt(value));
            DoubleVector distance = DoubleVector.zero(SPECIES).blend(value.sub(centre), value.eq(value));
            DoubleVector rounded = distance.add(Tally.SUM_ROUNDER).sub(Tally.SUM_ROUNDER);
            DoubleVector square = rounded.mul(rounded);
            DoubleVector coarse = square.add(Tally.COARSE_ROUNDER).sub(Tally.COARSE_ROUNDER);
            sum = sum.add(rounded);
            coarseSum = coarseSum.add(coarse);
            fineSum = fineSum.add(square.sub(coarse).add(Tally.FINE_ROUNDER).sub(Tally.FINE_ROUNDER));
            distance.abs()
                    .add(Tally.FLOOR)
                    .reinterpretAsLongs()
                    .sub(Double.doubleToRawLongBits(Tally.FLOOR))
                    .lanewise(VectorOperators.LSHR, shift)
                    .lanewise(VectorOperators.LSHL, 1)
                    .or(distance.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 63))
                    .intoArray(bins, lane);
        }
        sum.intoArray(lanes, Tally.SUM + at);
        coarseSum.intoArray(lanes, Tally.COARSE + at);
        fineSum.intoArray(lanes, Tally.FINE + at);
        min.intoArray(lanes, Tally.MIN + at);
        max.intoArray(lanes, Tally.MAX + at);
    }
}
