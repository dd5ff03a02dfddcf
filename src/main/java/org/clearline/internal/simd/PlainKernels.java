package org.clearline.internal.simd;

/** The kernels as plain loops. */
final class PlainKernels implements Kernels {
    @Override
    public void addScaled(double[] out, double[] base, double scale, double[] step, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = base[i] + scale * step[i];
        }
    }

    @Override
    public double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length) {
        double worst = 0;
        for (int i = 0; i < length; i++) {
            worst = Math.max(worst, Math.max(low[i] - value[i], value[i] - high[i]) * weight[i]);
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
            double urgency = Math.abs(rate[i])
                    / (Math.abs((sign * rate[i] > 0 ? high[i] : low[i]) - value[i]) + Double.MIN_NORMAL);
            if (urgency > greatest) {
                greatest = urgency;
                first = i;
            }
        }
        return first;
    }

    @Override
    public void sweep(Sweep sweep, double[] table, int firstRow, int lanes) {
        for (int step = 0; step < sweep.target.length; step++) {
            for (int lane = 0; lane < lanes; lane++) {
                int offset = firstRow * lanes + lane;
                table[offset + sweep.target[step] * lanes] = evaluate(sweep, step, table, offset, lanes);
            }
        }
    }

    @Override
    public void addSquares(Sweep residuals, double[] table, double[] error, int lanes) {
        for (int step = 0; step < residuals.target.length; step++) {
            for (int lane = 0; lane < lanes; lane++) {
                double residual = evaluate(residuals, step, table, lane, lanes);
                error[lane] += residual * residual;
            }
        }
    }

    @Override
    public void addSquares(Complements pairs, double[] table, double[] error, int lanes) {
        for (int i = 0; i < pairs.quantity.length; i++) {
            for (int lane = 0; lane < lanes; lane++) {
                double x = table[pairs.quantity[i] * lanes + lane];
                double high = pairs.highRow[i] < 0 ? pairs.high[i] : table[pairs.highRow[i] * lanes + lane];
                double residual = Math.min(high - x, Math.max(pairs.low[i] - x, table[pairs.margin[i] * lanes + lane]));
                error[lane] += residual * residual;
            }
        }
    }

    private static double evaluate(Sweep sweep, int step, double[] table, int offset, int lanes) {
        double sum = sweep.constant[step];
        for (int term = step == 0 ? 0 : sweep.end[step - 1]; term < sweep.end[step]; term++) {
            sum += sweep.weight[term] * table[offset + sweep.source[term] * lanes];
        }
        return sum;
    }
}
