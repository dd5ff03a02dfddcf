package org.clearline.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They compare and blend where they could call {@code min} or {@code max}, whose
 * care for NaN and signed zero costs several instructions.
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
            load(step, i).mul(scale).add(load(base, i)).intoArray(out, i);
        }
    }

    @Override
    public double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length) {
        DoubleVector worst = DoubleVector.zero(SPECIES);
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector v = load(value, i);
            DoubleVector below = load(low, i).sub(v);
            DoubleVector above = v.sub(load(high, i));
            DoubleVector excess = below.blend(above, below.lt(above)).mul(load(weight, i));
            worst = worst.blend(excess, worst.lt(excess));
        }
        return worst.reduceLanes(VectorOperators.MAX);
    }

    @Override
    public void towardsMiddle(
            double[] shift, double[] value, double[] low, double[] high, double reach, double[] limit, int length) {
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector v = load(value, i);
            DoubleVector way = load(low, i).sub(v).add(load(high, i).sub(v)).mul(0.5);
            DoubleVector most = load(limit, i).mul(reach);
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
            DoubleVector r = load(rate, i).mul(sign);
            DoubleVector room = load(low, i).blend(load(high, i), zero.lt(r)).sub(load(value, i));
            DoubleVector urgency = r.abs().div(room.abs().add(TOUCHING));
            VectorMask<Double> sooner = greatest.lt(urgency);
            greatest = greatest.blend(urgency, sooner);
            first = first.blend(DoubleVector.broadcast(SPECIES, (double) i), sooner);
        }
        double most = greatest.reduceLanes(VectorOperators.MAX);
        DoubleVector index = first.add(load(LANE_NUMBERS, 0))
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
                    int at = lane + source[term] * LANES;
                    DoubleVector w = DoubleVector.broadcast(SPECIES, weight[term]);
                    a = a.add(load(table, at).mul(w));
                    b = b.add(load(table, at + WIDTH).mul(w));
                    c = c.add(load(table, at + 2 * WIDTH).mul(w));
                    d = d.add(load(table, at + 3 * WIDTH).mul(w));
                }
                int at = lane + sweep.target[step] * LANES;
                a.intoArray(table, at);
                b.intoArray(table, at + WIDTH);
                c.intoArray(table, at + 2 * WIDTH);
                d.intoArray(table, at + 3 * WIDTH);
            }
        }
    }

    @Override
    public void addSquares(Sweep residuals, double[] table, double[] error) {
        // The loop of the sweep again: vectors that are passed to a method, or kept in fields, leave their registers.
        int[] source = residuals.source;
        double[] weight = residuals.weight;
        for (int lane = 0; lane < LANES; lane += 4 * WIDTH) {
            DoubleVector errorA = load(error, lane);
            DoubleVector errorB = load(error, lane + WIDTH);
            DoubleVector errorC = load(error, lane + 2 * WIDTH);
            DoubleVector errorD = load(error, lane + 3 * WIDTH);
            int term = 0;
            for (int step = 0; step < residuals.target.length; step++) {
                DoubleVector a = DoubleVector.broadcast(SPECIES, residuals.constant[step]);
                DoubleVector b = a;
                DoubleVector c = a;
                DoubleVector d = a;
                for (int end = residuals.end[step]; term < end; term++) {
                    int at = lane + source[term] * LANES;
                    DoubleVector w = DoubleVector.broadcast(SPECIES, weight[term]);
                    a = a.add(load(table, at).mul(w));
                    b = b.add(load(table, at + WIDTH).mul(w));
                    c = c.add(load(table, at + 2 * WIDTH).mul(w));
                    d = d.add(load(table, at + 3 * WIDTH).mul(w));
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
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = load(error, lane);
            for (int i = 0; i < pairs.quantity.length; i++) {
                DoubleVector x = load(table, pairs.quantity[i] * LANES + lane);
                DoubleVector margin = load(table, pairs.margin[i] * LANES + lane);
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

    @Override
    public boolean tally(double[] row, double[] blank, double centre, Tally tally, int shift, long[] bins) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            if (load(row, lane)
                    .add(load(blank, lane))
                    .sub(centre)
                    .abs()
                    .compare(VectorOperators.GE, Tally.NEAR)
                    .anyTrue()) {
                return false;
            }
        }
        addSums(row, blank, centre, tally.lanes);
        addExtremes(row, blank, tally.lanes);
        findBins(row, blank, centre, shift, bins);
        return true;
    }

    private static void addSums(double[] row, double[] blank, double centre, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int at = lane % STRIDE;
            DoubleVector rounded =
                    distance(row, blank, centre, lane).add(Tally.SUM_ROUNDER).sub(Tally.SUM_ROUNDER);
            DoubleVector square = rounded.mul(rounded);
            DoubleVector coarse = square.add(Tally.COARSE_ROUNDER).sub(Tally.COARSE_ROUNDER);
            DoubleVector fine = square.sub(coarse).add(Tally.FINE_ROUNDER).sub(Tally.FINE_ROUNDER);
            load(lanes, Tally.SUM + at).add(rounded).intoArray(lanes, Tally.SUM + at);
            load(lanes, Tally.COARSE + at).add(coarse).intoArray(lanes, Tally.COARSE + at);
            load(lanes, Tally.FINE + at).add(fine).intoArray(lanes, Tally.FINE + at);
        }
    }

    private static void addExtremes(double[] row, double[] blank, double[] lanes) {
        for (int at = 0; at < STRIDE; at += WIDTH) {
            DoubleVector min = load(lanes, Tally.MIN + at);
            DoubleVector max = load(lanes, Tally.MAX + at);
            for (int lane = at; lane < LANES; lane += STRIDE) {
                DoubleVector value = load(row, lane).add(load(blank, lane));
                min = min.blend(value, value.lt(min));
                max = max.blend(value, max.lt(value));
            }
            min.intoArray(lanes, Tally.MIN + at);
            max.intoArray(lanes, Tally.MAX + at);
        }
    }

    private static void findBins(double[] row, double[] blank, double centre, int shift, long[] bins) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector distance = distance(row, blank, centre, lane);
            distance.abs()
                    .add(Tally.FLOOR)
                    .reinterpretAsLongs()
                    .sub(Double.doubleToRawLongBits(Tally.FLOOR))
                    .lanewise(VectorOperators.LSHR, shift)
                    .lanewise(VectorOperators.LSHL, 1)
                    .or(distance.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 63))
                    .intoArray(bins, lane);
        }
    }

    private static DoubleVector distance(double[] row, double[] blank, double centre, int lane) {
        DoubleVector value = load(row, lane).add(load(blank, lane));
        return DoubleVector.zero(SPECIES).blend(value.sub(centre), value.eq(value));
    }

    private static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }
}
