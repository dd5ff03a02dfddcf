package org.clearline.internal.its;

import java.util.Arrays;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.simd.Kernels;

/**
 * Turns any working set into the optimal one by Lemke's complementary pivoting (Management Science 11, 1965). The names
 * are those of docs/methods.md: the values are {@code w = w0 + T z + t d}.
 *
 * <p>The covering vector d moves every value of the first guess inside its range, and the parameter t is then brought
 * back to zero. Whenever a value reaches the end of its range, its entry changes side and becomes the driver: its z
 * starts to move. For a convex market this ends at the optimum or on a ray that proves there is none. Flat offers and
 * dependent limits need no special case: they give steps on which t stands still.
 *
 * <p>Each pivot is a rank-one update, kept as an eta vector beside the shared {@link Tableau}; pivot r costs r times
 * the number of entries. Nothing is allocated once the buffers have grown. One instance serves one thread.
 */
final class Repair {
    /** How far a step may push a value past its range, which buys a choice of well-sized pivots. */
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
        /** The eta vectors are many. The sides and values are a point from which a fresh tableau can resume. */
        PAUSED,
        LOST
    }

    final byte[] side;

    /** w by entry, and then t. The driver's place is empty. */
    final double[] value;

    /** The place of t among the values. */
    private final int t;

    private final int length;
    private final int patience;
    private final double[] min;
    private final double[] max;
    private final double[] low;
    private final double[] high;
    private final double[] zeros;
    private final double[] ones;

    /** Where an entry's quantity and multiplier are, from the lower side to the upper. No branch could be predicted. */
    private final double[][] quantityBySide;

    private final double[][] multiplierBySide;

    /** By pivot: the driver's column then, the entry whose value left, and one over that entry's rate. */
    private final double[][] eta;

    private final int[] left;
    private final double[] inverseRate;
    private final double[] pendingScale = new double[4];
    private final double[][] pendingVector = new double[4][];
    private int pending;
    private Tableau tableau;
    private int pivots;
    private int steps;
    private int driver;

    /** 1 if the driver's z rises, and -1 if it falls. */
    private double direction;

    /** For tableaus of the same equations as this one. */
    Repair(Tableau like) {
        tableau = like;
        length = like.length;
        t = like.set.size();
        patience = patience(like);
        side = like.set.side.clone();
        value = new double[length];
        min = like.min;
        max = like.max.clone();
        low = like.low.clone();
        high = like.high.clone();
        zeros = new double[length];
        ones = new double[length];
        Arrays.fill(ones, 1);
        quantityBySide = new double[][] {min, value, max};
        multiplierBySide = new double[][] {value, zeros, value};
        eta = new double[2 * patience][];
        inverseRate = new double[eta.length];
        left = new int[eta.length];
    }

    /** The pivots after which a run pauses: about when the eta vectors cost more than a fresh tableau's columns. */
    private static int patience(Tableau like) {
        long columnCost = 24L * like.set.equations.all.flows.terms();
        return (int) Math.max(150, Math.min(Math.min(columnCost, 2 << 20) / like.length, 600));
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

    /** Starts from a tableau, in the scenario of a table; see {@link Equations#offset}. */
    void begin(Tableau start, double[] table, int lanes, int first) {
        System.arraycopy(start.values, 0, value, 0, length);
        Equations equations = start.set.equations;
        for (int entry = equations.variables; entry < t; entry++) {
            double change = equations.offset(entry, table, lanes, first) - start.offsets[entry];
            if (start.set.side[entry] == WorkingSet.FREE) {
                value[entry] += change;
            } else if (change != 0) {
                add(value, -change, start.column(entry));
            }
        }
        reset(start, table, lanes, first);
    }

    /** As {@link #begin}, in a lane of a block on which the tableau's {@link Tableau#start} has run. */
    void beginStarted(Tableau start, double[] table, int firstRow, int lane) {
        for (int entry = 0; entry < t; entry++) {
            value[entry] = table[Kernels.at(firstRow + entry, lane)];
        }
        value[t] = 0;
        reset(start, table, Kernels.LANES, Kernels.at(0, lane));
    }

    /** Takes the tableau's sides, and the scenario's caps. After a run from the same one, only what moved is put back. */
    private void reset(Tableau start, double[] table, int lanes, int first) {
        if (start == tableau) {
            for (int p = 0; p < pivots; p++) {
                side[left[p]] = start.set.side[left[p]];
                setRange(left[p]);
            }
        } else {
            tableau = start;
            System.arraycopy(start.set.side, 0, side, 0, side.length);
            System.arraycopy(start.low, 0, low, 0, length);
            System.arraycopy(start.high, 0, high, 0, length);
        }
        pivots = 0;
        steps = 0;
        for (int entry : start.set.equations.capped()) {
            max[entry] = start.set.equations.cap(entry, table, lanes, first);
            setRange(entry);
            if (side[entry] == WorkingSet.UPPER && max[entry] != start.max[entry]) {
                add(value, max[entry] - start.max[entry], start.column(entry));
            }
        }
        addPending(value);
    }

    /** Adds a multiple of a vector, once a few have gathered: each pass over a long vector then does more. */
    private void add(double[] to, double scale, double[] vector) {
        pendingScale[pending] = scale;
        pendingVector[pending++] = vector;
        if (pending == pendingScale.length) {
            addPending(to);
        }
    }

    private void addPending(double[] to) {
        KERNELS.addScaled(to, pendingScale, pendingVector, pending, length);
        pending = 0;
    }

    End run() {
        double reach = 1.5 * KERNELS.worstExcess(value, low, high, tableau.inverseCover, length);
        if (reach == 0 || (reach < 1 && KERNELS.worstExcess(value, low, high, ones, length) <= NEGLIGIBLE)) {
            return End.SOLVED;
        }
        double[] covering = buffer();
        KERNELS.towardsMiddle(covering, value, low, high, reach, tableau.cover, length);
        return unwind(covering, reach);
    }

    /** Continues the path of a run that paused at these values, from the tableau of the sides that it reached. */
    End resume(double[] paused) {
        double[] covering = buffer();
        KERNELS.addScaled(covering, paused, -1, value, length);
        return unwind(covering, Arrays.stream(covering).map(Math::abs).max().orElse(0));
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
        return quantityBySide[side[entry] - WorkingSet.LOWER][entry];
    }

    double multiplier(int entry) {
        return multiplierBySide[side[entry] - WorkingSet.LOWER][entry];
    }

    /** Writes the variables, the islands' prices and the shadow prices to a lane of a block's table. */
    void report(double[] table, int lane) {
        Equations equations = tableau.set.equations;
        int first = Kernels.at(equations.rows.quantities(), lane);
        for (int v = 0; v < equations.variables; v++) {
            table[first + v * Kernels.LANES] = quantity(v);
        }
        for (int entry = equations.variables; entry < equations.firstLimit; entry++) {
            table[Kernels.at(equations.referenceRow(entry - equations.variables), lane)] = multiplier(entry);
        }
        first = Kernels.at(equations.rows.shadowPrices() - equations.firstLimit, lane);
        for (int entry = equations.firstLimit; entry < t; entry++) {
            table[first + entry * Kernels.LANES] = -multiplier(entry);
        }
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
        return entry == driver ? direction : direction * eta[pivots][entry];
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

    /** Takes the first step, on which t itself is the driver, and then follows the path. {@code covering} is t0 d. */
    private End unwind(double[] covering, double t0) {
        int blocked = -1;
        KERNELS.addScaled(value, value, 1, covering, length);
        if (t0 > 0) {
            blocked = KERNELS.firstBlocked(value, low, high, -1, covering, length);
        }
        double step = blocked < 0 ? 1 : Math.min(1, distance(blocked, -covering[blocked]));
        KERNELS.addScaled(value, value, -step, covering, length);
        if (step == 1) {
            return End.SOLVED;
        }
        double rate = -covering[blocked];
        // t is measured in MW, so that its rates compare with the others'.
        KERNELS.addScaled(covering, zeros, 1 / t0, covering, length);
        driver = t;
        value[t] = t0 * (1 - step);
        pivot(covering, blocked, rate);
        return follow(false);
    }

    /** Moves the driver until t is zero (the optimum), it reaches its other bound, or another value blocks it. */
    private End follow(boolean warned) {
        int warnedAt = warned ? steps : -1;
        while (steps < 4 * eta.length && pivots < eta.length) {
            double[] column = driverColumn();
            boolean free = side[driver] == WorkingSet.FREE;
            double start = !free ? 0 : direction > 0 ? min[driver] : max[driver];
            double fallOfT = -direction * column[t];
            if (pivots >= patience && fallOfT > 1e-3) {
                return stop(End.PAUSED, start);
            }
            int blocked = KERNELS.firstBlocked(value, low, high, direction, column, length);
            boolean endless = blocked < 0 || blocked == t || Math.abs(column[blocked]) < SMALLEST_PIVOT;
            double rate = endless ? 0 : direction * column[blocked];
            double step = endless ? Variables.ENDLESS : distance(blocked, rate);
            double range = free ? max[driver] - min[driver] : Variables.ENDLESS;
            double furthest = Math.min(range, endless ? step : step + SLACK / Math.abs(rate));
            if (fallOfT > SMALLEST_PIVOT && value[t] <= furthest * fallOfT) {
                step = Math.max(0, value[t]) / fallOfT;
                KERNELS.addScaled(value, value, direction * step, column, length);
                return stop(End.SOLVED, start + direction * step);
            }
            if (Math.min(step, range) > ENDLESS_STEP) {
                return stop(value[t] < 4 * NEGLIGIBLE ? End.SOLVED : End.RAY, start);
            }
            if (!free && step > LONG_STEP && steps != warnedAt && value[t] >= 4 * NEGLIGIBLE) {
                return End.LONG_STEP;
            }
            KERNELS.addScaled(value, value, direction * Math.min(step, range), column, length);
            if (range <= step) {
                hold(driver, direction);
            } else {
                value[driver] = start + direction * step;
                setRange(driver);
                pivot(column, blocked, rate);
            }
        }
        return End.LOST;
    }

    private End stop(End end, double driverValue) {
        value[t] = 0;
        value[driver] = driverValue;
        setRange(driver);
        return end;
    }

    /** How far a step can go before a value that changes at this rate reaches the end of its range. */
    private double distance(int entry, double rate) {
        return Math.max(0, ((rate > 0 ? high[entry] - SLACK : low[entry] + SLACK) - value[entry]) / rate);
    }

    /** The driver joins the values. The entry that blocked it changes side, and is the next driver. */
    private void pivot(double[] column, int blocked, double rate) {
        column[driver] = 1;
        inverseRate[pivots] = 1 / column[blocked];
        left[pivots++] = blocked;
        if (side[blocked] == WorkingSet.FREE) {
            hold(blocked, rate);
        } else {
            direction = -side[blocked];
            side[blocked] = WorkingSet.FREE;
            steps++;
        }
        driver = blocked;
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

    /** How the values answer the driver's z: its column in the tableau, brought up to date by each eta vector. */
    private double[] driverColumn() {
        double[] column = buffer();
        if ((side[driver] == WorkingSet.FREE) != (tableau.set.side[driver] == WorkingSet.FREE)) {
            System.arraycopy(tableau.column(driver), 0, column, 0, length);
        } else {
            Arrays.fill(column, 0);
            column[driver] = -1;
        }
        for (int p = 0; p < pivots; p++) {
            double rate = column[left[p]];
            for (int i = 0; i < pending; i++) {
                rate += pendingScale[i] * pendingVector[i][left[p]];
            }
            if (rate != 0) {
                add(column, -rate * inverseRate[p], eta[p]);
            }
        }
        addPending(column);
        column[driver] = 0;
        return column;
    }

    private double[] buffer() {
        if (eta[pivots] == null) {
            eta[pivots] = new double[length];
        }
        return eta[pivots];
    }
}
