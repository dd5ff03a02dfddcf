package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.List;
import org.clearline.internal.support.Values;

/**
 * A linear function of a commitment: {@code base} plus the term of each unit on.
 *
 * @param isLimit whether a commitment is ruled out where it is positive; otherwise it is a lower bound on cost
 */
record LinearBound(double base, Values terms, boolean isLimit) {
    /** A limit may be passed by this many MW, for rounding. */
    static final double SLACK = 1e-7;

    static LinearBound limit(double base, Values terms) {
        return new LinearBound(base, terms, true);
    }

    double at(BitSet on) {
        double value = base;
        for (int i = on.nextSetBit(0); i >= 0; i = on.nextSetBit(i + 1)) {
            value += terms.get(i);
        }
        return value;
    }

    /** The best bound on a commitment's cost that some rows give; infinite if they rule it out. */
    static double bound(List<LinearBound> rows, BitSet on) {
        double bound = Double.NEGATIVE_INFINITY;
        for (LinearBound row : rows) {
            double value = row.at(on);
            if (row.isLimit && value > SLACK) {
                return Double.POSITIVE_INFINITY;
            }
            bound = row.isLimit ? bound : Math.max(bound, value);
        }
        return bound;
    }

    /** This limit, eased just enough for a commitment to meet it. */
    LinearBound easedFor(BitSet on) {
        return limit(base - Math.max(0, at(on)), terms);
    }
}
