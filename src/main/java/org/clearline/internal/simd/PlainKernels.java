package org.clearline.internal.simd;

import java.util.Arrays;

/** The kernels as plain loops. */
final class PlainKernels implements Kernels {
    @Override
    public void addScaled(double[] out, double[] base, double scale, double[] step, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = base[i] + scale * step[i];
        }
    }

    @Override
    public void addScaled(double[] out, double[] scales, double[][] steps, int count, int length) {
        for (int i = 0; i < count; i++) {
            addScaled(out, out, scales[i], steps[i], length);
        }
    }

    @Override
    public double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length) {
        double worst = 0;
        for (int i = 0; i < length; i++) {
            double excess = Math.max(low[i] - value[i], value[i] - high[i]) * weight[i];
            worst = worst < excess ? excess : worst;
        }
        return worst;
    }

    @Override
    public void towardsMiddle(
            double[] shift, double[] value, double[] low, double[] high, double reach, double[] limit, int length) {
        for (int i = 0; i < length; i++) {
            double way = ((low[i] - value[i]) + (high[i] - value[i])) * 0.5;
            shift[i] = Math.copySign(Math.min(Math.abs(way), reach * limit[i]), way);
        }
    }

    @Override
    public int firstBlocked(double[] value, double[] low, double[] high, double sign, double[] rate, int length) {
        int first = -1;
        double greatest = 0;
        for (int i = 0; i < length; i++) {
            double urgency =
                    Math.abs(rate[i]) / (Math.abs((sign * rate[i] > 0 ? high[i] : low[i]) - value[i]) + TOUCHING);
            if (urgency > greatest) {
                greatest = urgency;
                first = i;
            }
        }
        return first;
    }

    @Override
    public void sweep(Sweep sweep, double[] table) {
        double[] sum = new double[LANES];
        for (int step = 0; step < sweep.target.length; step++) {
            evaluate(sweep, step, table, sum);
            System.arraycopy(sum, 0, table, Kernels.at(sweep.target[step], 0), LANES);
        }
    }

    @Override
    public void addSquares(Sweep residuals, double[] table, double[] error) {
        double[] sum = new double[LANES];
        for (int step = 0; step < residuals.target.length; step++) {
            evaluate(residuals, step, table, sum);
            for (int lane = 0; lane < LANES; lane++) {
                error[lane] += sum[lane] * sum[lane];
            }
        }
    }

    private static void evaluate(Sweep sweep, int step, double[] table, double[] sum) {
        Arrays.fill(sum, sweep.constant[step]);
        for (int term = step == 0 ? 0 : sweep.end[step - 1]; term < sweep.end[step]; term++) {
            int at = Kernels.at(sweep.source[term], 0);
            double weight = sweep.weight[term];
            for (int lane = 0; lane < LANES; lane++) {
                sum[lane] += weight * table[at + lane];
            }
        }
    }

    @Override
    public void addSquares(Complements pairs, double[] table, double[] error) {
        for (int i = 0; i < pairs.quantity.length; i++) {
            for (int lane = 0; lane < LANES; lane++) {
                error[lane] += Complements.error(
                        table[Kernels.at(pairs.quantity[i], lane)],
                        i < pairs.pushed ? table[Kernels.at(pairs.margin[i], lane)] : 0,
                        pairs.low[i],
                        pairs.high[i],
                        pairs.confined[i]);
            }
        }
    }

    @Override
    public boolean tally(double[] row, double[] blank, double centre, Tally tally, int shift, long[] bins) {
        for (int lane = 0; lane < LANES; lane++) {
            if (Math.abs(row[lane] + blank[lane] - centre) >= Tally.NEAR) {
                return false;
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            double value = row[lane] + blank[lane];
            double distance = Double.isNaN(value) ? 0 : value - centre;
            tally.include(value);
            tally.add(distance, lane);
            bins[lane] = Tally.bin(distance, shift);
        }
        return true;
    }
}
