package org.clearline.internal.its;

import java.util.Arrays;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.simd.Kernels;

/**
 * Turns any working set into the optimal one by Lemke's complementary pivoting (Management Science 11, 1965).
 *
 * <p>The values of the first guess are shifted until all lie inside their ranges, and the shift is then wound back to
 * zero. Whenever a value reaches the end of its range, its entry changes side and the entry's other half starts to
 * move. For a convex market this ends at the optimum or on a ray that proves there is none. Flat offers and dependent
 * limits need no special case: they give steps on which the shift stands still. The shifts all differ, so ties do
 * not cycle.
 *
 * <p>Each step is a rank-one update, kept in product form beside the shared {@link Tableau}; step r costs r times the
 * number of entries. Nothing is allocated once the buffers have grown. One instance serves one thread.
 */
final class Repair {
    /** How far a step may push a value past its limit, which buys a choice of well-sized pivots. */
    private static final double SLACK = 1e-9;

    /** A breach this small needs no repair; it is well inside the certificate's tolerance. */
    private static final double NEGLIGIBLE = 5e-8;

    private static final double SMALLEST_PIVOT = 1e-10;
    /** In $/MWh: more than any price that a market is likely to need. */
    private static final double LONG_STEP = 1e5;

    /** After a longer step too few digits would be left to meet the tolerance. */
    private static final double ENDLESS_STEP = 1e9;

    private static final Kernels KERNELS = Kernels.BEST;

    /** How a run ended. */
    enum End {
        SOLVED,
        /** Some entry can move for ever; see {@link #ray}. */
        RAY,
        /**
         * The next step is so long that what ends it may be rounding. Try its {@link #ray} as a proof before going on
         * with {@link #persist()}.
         */
        LONG_STEP,
        /** The product form is full. The sides and values are a point from which a fresh tableau can resume. */
        PAUSED,
        LOST
    }

    final byte[] side;
    final double[] value;
    private final int length;
    private final int patience;
    private final double[] min;
    private final double[] max;
    private final double[] low;
    private final double[] high;
    private final double[] zeros;
    private final double[] ones;
    private final double[][] pivotColumn;
    private final double[] pivotInverse;
    private final int[] pivotAt;
    private final int[] pivotSwap;

    private Tableau tableau;
    private int pivots;
    private int steps;

    /** The entry that is changing side. The remaining shift takes its place among the values. */
    private int moving;

    private double direction;

    /** Sized for tableaus like this one; a run pauses after about {@code patience} pivots. */
    Repair(Tableau like, int patience) {
        tableau = like;
        length = like.length;
        this.patience = patience;
        side = new byte[like.set.size()];
        value = new double[length];
        min = new double[length];
        max = new double[length];
        low = new double[length];
        high = new double[length];
        zeros = new double[length];
        ones = new double[length];
        Arrays.fill(ones, 1);
        pivotColumn = new double[2 * patience][];
        pivotInverse = new double[pivotColumn.length];
        pivotAt = new int[pivotColumn.length];
        pivotSwap = new int[pivotColumn.length];
    }

    /** The least value that an entry may have on this side. */
    static double low(byte side, double min, double max) {
        if (side == WorkingSet.FREE) {
            return min - SLACK;
        }
        return side == WorkingSet.LOWER && min < max ? -SLACK : -Variables.ENDLESS;
    }

    static double high(byte side, double min, double max) {
        if (side == WorkingSet.FREE) {
            return max + SLACK;
        }
        return side == WorkingSet.UPPER && min < max ? SLACK : Variables.ENDLESS;
    }

    /** Starts from a tableau's own scenario; {@link #limit} then moves to another. */
    void begin(Tableau start) {
        tableau = start;
        pivots = 0;
        steps = 0;
        System.arraycopy(start.set.side, 0, side, 0, side.length);
        System.arraycopy(start.values, 0, value, 0, length);
        System.arraycopy(start.min, 0, min, 0, length);
        System.arraycopy(start.max, 0, max, 0, length);
        System.arraycopy(start.low, 0, low, 0, length);
        System.arraycopy(start.high, 0, high, 0, length);
    }

    /** Starts from a tableau, in any scenario. */
    void begin(Tableau start, Limits limits) {
        begin(start);
        for (int entry = 0; entry < side.length; entry++) {
            limit(entry, limits.min(start.set.item(entry)), limits.max(start.set.item(entry)));
        }
    }

    void limit(int entry, double least, double most) {
        min[entry] = least;
        max[entry] = most;
        setRange(entry);
        if (side[entry] != WorkingSet.FREE) {
            double change = quantity(entry) - tableau.heldMw[entry];
            if (change != 0) {
                KERNELS.addScaled(value, value, change, tableau.column(entry), length);
            }
        }
    }

    End run() {
        double reach = 1.5 * KERNELS.worstExcess(value, low, high, tableau.inverseCover, length);
        if (reach == 0 || (reach < 1 && KERNELS.worstExcess(value, low, high, ones, length) <= NEGLIGIBLE)) {
            return End.SOLVED;
        }
        double[] shift = buffer();
        KERNELS.towardsMiddle(shift, value, low, high, reach, tableau.cover, length);
        return unwind(shift, reach);
    }

    /** Continues the path of a run that paused at these values, from the tableau of the sides that it reached. */
    End resume(double[] paused) {
        double[] shift = buffer();
        KERNELS.addScaled(shift, paused, -1, value, length);
        return unwind(shift, Arrays.stream(shift).map(Math::abs).max().orElse(0));
    }

    /** Takes the long step at which a run stopped, and goes on. */
    End persist() {
        return follow(true);
    }

    /** Changes of side in the last run. */
    int steps() {
        return steps;
    }

    double quantity(int entry) {
        return side[entry] == WorkingSet.FREE
                ? value[entry]
                : side[entry] == WorkingSet.LOWER ? min[entry] : max[entry];
    }

    double multiplier(int entry) {
        return side[entry] == WorkingSet.FREE ? 0 : value[entry];
    }

    /** After {@link End#RAY}: the rate at which an entry's multiplier grows along the ray. */
    double ray(int entry) {
        return side[entry] == WorkingSet.FREE ? 0 : alongRay(entry);
    }

    /** After {@link End#RAY}: the rate at which an entry's quantity grows along the ray. */
    double runaway(int entry) {
        return side[entry] == WorkingSet.FREE ? alongRay(entry) : 0;
    }

    private double alongRay(int entry) {
        return entry == moving ? direction : direction * pivotColumn[pivots][entry];
    }

    /** Whether some value rests at the end of its range, so that other optimal answers may exist. */
    boolean isDegenerate() {
        for (int entry = 0; entry < side.length; entry++) {
            if (Math.min(value[entry] - low[entry], high[entry] - value[entry]) < Certificate.TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** Takes the first step, on which the shift itself moves, and then follows the path. */
    private End unwind(double[] shift, double size) {
        int blocked = -1;
        KERNELS.addScaled(value, value, 1, shift, length);
        if (size > 0) {
            blocked = KERNELS.firstBlocked(value, low, high, -1, shift, length);
        }
        double step = blocked < 0 ? 1 : Math.min(1, distance(blocked, -shift[blocked]));
        KERNELS.addScaled(value, value, -step, shift, length);
        if (step == 1) {
            return End.SOLVED;
        }
        double rate = -shift[blocked];
        // The shift is measured in MW, so that its rates compare with the others'.
        KERNELS.addScaled(shift, zeros, 1 / size, shift, length);
        moving = blocked;
        record(shift, blocked);
        leave(blocked, rate, size * (1 - step));
        return follow(false);
    }

    private End follow(boolean warned) {
        int warnedAt = warned ? steps : -1;
        while (steps < 4 * pivotColumn.length && pivots < pivotColumn.length) {
            double[] column = movingColumn();
            boolean free = side[moving] == WorkingSet.FREE;
            double start = !free ? 0 : direction > 0 ? min[moving] : max[moving];
            double shiftRate = -direction * column[moving];
            if (pivots >= patience && shiftRate > 1e-3) {
                return stop(End.PAUSED, start);
            }
            int blocked = KERNELS.firstBlocked(value, low, high, direction, column, length);
            boolean endless = blocked < 0 || Math.abs(column[blocked]) < SMALLEST_PIVOT;
            double rate = endless ? 0 : direction * column[blocked];
            double step = endless ? Variables.ENDLESS : distance(blocked, rate);
            double range = free ? max[moving] - min[moving] : Variables.ENDLESS;
            double furthest = Math.min(range, endless ? step : step + SLACK / Math.abs(rate));
            if (shiftRate > SMALLEST_PIVOT && value[moving] <= furthest * shiftRate) {
                step = Math.max(0, value[moving]) / shiftRate;
                KERNELS.addScaled(value, value, direction * step, column, length);
                return stop(End.SOLVED, start + direction * step);
            }
            if (Math.min(step, range) > ENDLESS_STEP) {
                return value[moving] < 4 * NEGLIGIBLE ? stop(End.SOLVED, start) : End.RAY;
            }

            if (!free && step > LONG_STEP && steps != warnedAt && value[moving] >= 4 * NEGLIGIBLE) {
                return End.LONG_STEP;
            }
            KERNELS.addScaled(value, value, direction * Math.min(step, range), column, length);
            if (range <= step) {
                hold(moving, direction);
            } else {
                double shift = value[moving];
                value[moving] = start + direction * step;
                setRange(moving);
                record(column, blocked);
                leave(blocked, rate, shift);
            }
        }
        return End.LOST;
    }

    private End stop(End end, double movingValue) {
        value[moving] = movingValue;
        setRange(moving);
        return end;
    }

    /** How far a step can go before a value that changes at this rate reaches its limit. */
    private double distance(int entry, double rate) {
        return Math.max(0, ((rate > 0 ? high[entry] - SLACK : low[entry] + SLACK) - value[entry]) / rate);
    }

    /** An entry's value has reached its limit: the entry changes side, and the shift takes its place. */
    private void leave(int entry, double rate, double shift) {
        if (side[entry] == WorkingSet.FREE) {
            hold(entry, rate);
        } else {
            direction = -side[entry];
            side[entry] = WorkingSet.FREE;
            steps++;
        }
        moving = entry;
        value[entry] = shift;
        low[entry] = -Variables.ENDLESS;
        high[entry] = Variables.ENDLESS;
    }

    private void hold(int entry, double rate) {
        side[entry] = rate > 0 ? WorkingSet.UPPER : WorkingSet.LOWER;
        direction = -side[entry];
        steps++;
    }

    private void setRange(int entry) {
        low[entry] = low(side[entry], min[entry], max[entry]);
        high[entry] = high(side[entry], min[entry], max[entry]);
    }

    private void record(double[] column, int at) {
        pivotInverse[pivots] = 1 / column[at];
        pivotAt[pivots] = at;
        pivotSwap[pivots++] = moving;
    }

    /** The tableau's column for the half of the moving entry that has started to move, brought up to date. */
    private double[] movingColumn() {
        double[] column = buffer();
        if ((side[moving] == WorkingSet.FREE) != (tableau.set.side[moving] == WorkingSet.FREE)) {
            System.arraycopy(tableau.column(moving), 0, column, 0, length);
        } else {
            Arrays.fill(column, 0);
            column[moving] = -1;
        }
        for (int p = 0; p < pivots; p++) {
            double entering = -column[pivotAt[p]] * pivotInverse[p];
            if (entering != 0) {
                KERNELS.addScaled(column, column, entering, pivotColumn[p], length);
            }
            column[pivotAt[p]] = column[pivotSwap[p]];
            column[pivotSwap[p]] = entering;
        }
        return column;
    }

    private double[] buffer() {
        if (pivotColumn[pivots] == null) {
            pivotColumn[pivots] = new double[length];
        }
        return pivotColumn[pivots];
    }
}
