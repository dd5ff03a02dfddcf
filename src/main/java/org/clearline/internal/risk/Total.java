package org.clearline.internal.risk;

import java.io.Serializable;
import java.math.BigDecimal;
import org.clearline.internal.batch.Estimate;

/** A sum of independent estimates and of their variances. Nothing is rounded, so the order of adding changes nothing. */
record Total(BigDecimal sum, BigDecimal variance, boolean errorKnown) implements Serializable {
    static final Total ZERO = new Total(BigDecimal.ZERO, BigDecimal.ZERO, true);

    /** An estimate that is NaN adds nothing. */
    static Total of(Estimate it) {
        if (Double.isNaN(it.value())) {
            return ZERO;
        }
        boolean known = !Double.isNaN(it.standardError());
        return new Total(
                BigDecimal.valueOf(it.value()),
                known ? BigDecimal.valueOf(it.standardError() * it.standardError()) : BigDecimal.ZERO,
                known);
    }

    Total plus(Total other) {
        return new Total(sum.add(other.sum), variance.add(other.variance), errorKnown && other.errorKnown);
    }

    Estimate estimate() {
        return new Estimate(sum.doubleValue(), errorKnown ? Math.sqrt(variance.doubleValue()) : Double.NaN);
    }
}
