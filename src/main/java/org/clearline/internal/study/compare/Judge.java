package org.clearline.internal.study.compare;

import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Solution;
import org.clearline.internal.opf.OptimalDispatches;
import org.clearline.internal.opf.OptimalPrices;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Measures answers to one scenario against the nearest optimum, which it finds from the reference's. An answer's own
 * certificate counts for nothing here. Not thread-safe.
 */
final class Judge {
    private final Solution reference;
    private @Nullable Uniqueness unique;
    private @Nullable OptimalPrices prices;
    private @Nullable OptimalDispatches dispatches;

    Judge(Solution reference) {
        this.reference = reference;
    }

    Mismatch errors(Solution answer) {
        return between(answer, nearest(answer));
    }

    /** Any optimal dispatch goes with any optimal prices, so each is sought alone. */
    Solution nearest(Solution answer) {
        Solution priced = reference;
        if (furthest(answer.lmp(), reference.lmp()) >= 0 && !unique().prices()) {
            prices = prices == null ? new OptimalPrices(reference) : prices;
            priced = prices.nearest(answer.lmp());
        }
        Solution dispatched = reference;
        if (furthest(answer.unitOutputMw(), reference.unitOutputMw()) >= 0 && !unique().dispatch()) {
            dispatches = dispatches == null ? new OptimalDispatches(reference) : dispatches;
            dispatched = dispatches.nearest(answer.unitOutputMw());
        }
        return dispatched.withPrices(priced.lmp(), priced.shadowPrices());
    }

    /** The largest differences of an answer from one optimum. */
    static Mismatch between(Solution answer, Solution optimum) {
        Values output = answer.unitOutputMw();
        Values rightOutput = optimum.unitOutputMw();
        int bus = furthest(answer.lmp(), optimum.lmp());
        int unit = furthest(output, rightOutput);
        return Mismatch.of(
                bus < 0 ? 0 : Math.abs(answer.lmp().get(bus) - optimum.lmp().get(bus)),
                bus,
                unit < 0 ? 0 : Math.abs(output.get(unit) - rightOutput.get(unit)),
                unit);
    }

    private Uniqueness unique() {
        unique = unique == null ? Uniqueness.of(reference) : unique;
        return unique;
    }

    /** Where two rows differ most, passing over NaN and rounding; -1 if nowhere. */
    private static int furthest(Values one, Values other) {
        int where = -1;
        double most = Certificate.TOLERANCE;
        for (int i = 0; i < one.size(); i++) {
            double difference = Math.abs(one.get(i) - other.get(i));
            if (difference > most) {
                most = difference;
                where = i;
            }
        }
        return where;
    }
}
