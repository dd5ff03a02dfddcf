package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best schedule of a window so far, the best bound, and what each would have to reach to close the gap. */
final class Incumbent {
    /** The gap that counts as none. */
    private static final double ROUNDING = 1e-8;

    private final Window window;
    private final double gap;
    private final Map<List<List<BitSet>>, Double> costs = new HashMap<>();
    private double bound = Double.NEGATIVE_INFINITY;
    private double cost = Double.POSITIVE_INFINITY;
    private @Nullable Dispatch dispatch;
    private @Nullable Candidate candidate;

    Incumbent(Window window, double gap) {
        this.window = window;
        this.gap = gap;
    }

    Optional<Dispatch> dispatch() {
        return Optional.ofNullable(dispatch);
    }

    @Nullable
    Candidate candidate() {
        return candidate;
    }

    /** Infinite while there is none. */
    double cost() {
        return cost;
    }

    double bound() {
        return bound;
    }

    void raiseBound(double proved) {
        bound = Math.max(bound, proved);
        reportGap();
    }

    boolean isClosed() {
        return dispatch != null && bound >= neededBound();
    }

    /** The least bound that would close the gap. */
    double neededBound() {
        return dispatch == null ? cost : cost - Math.max(gap, ROUNDING) * Math.max(1, Math.abs(cost));
    }

    /** The greatest cost that would close it. */
    double neededCost() {
        return bound > 0 ? bound / (1 - gap) : bound / (1 + gap);
    }

    /** Dispatches a commitment, keeps it if it is the best, and returns its cost: infinite if it has no dispatch. */
    double consider(Candidate other) {
        return costs.computeIfAbsent(List.of(other.on().running(), other.charging()), unused -> {
            Optional<Dispatch> found =
                    window.holdsMargins(other.on()) ? DispatchModel.solve(window, other) : Optional.empty();
            double price = found.map(Dispatch::cost).orElse(Double.POSITIVE_INFINITY);
            if (price < cost) {
                cost = price;
                dispatch = found.orElseThrow();
                candidate = other;
                reportGap();
            }
            return price;
        });
    }

    private void reportGap() {
        if (dispatch != null && !isClosed()) {
            double share = (cost - bound) / Math.max(1, Math.abs(cost));
            window.progress.report(String.format(Locale.ROOT, "gap %.2f%%", 100 * share), 0);
        }
    }
}
