package org.clearline.internal.market;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clearline.internal.support.Values;

/**
 * How often each limit on flow binds, in either direction.
 *
 * @param all those that ever do, the most frequent first
 * @param byBranch the share of the most frequent of the limits that restrain it; 0 where there is none
 */
public record BindingShares(List<Frequent> all, Values byBranch) {
    /** A limit, and the share of scenarios in which it binds. */
    public record Frequent(Limit limit, double share) {}

    /** Looks each limit up, which takes a sparse solve for one that holds after an outage. */
    public static BindingShares of(Market market, Map<Limit.Id, Double> shares) {
        Map<Limit.Id, Frequent> merged = new TreeMap<>();
        shares.forEach((id, share) -> market.limits()
                .find(id)
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.CONGESTION)
                .ifPresent(limit -> merged.merge(
                        id.onSide(0),
                        new Frequent(limit, share),
                        (one, other) -> new Frequent(one.limit(), one.share() + other.share()))));
        double[] most = new double[market.grid().branches().size()];
        merged.values().forEach(it -> it.limit().branches().forEach(k -> most[k] = Math.max(most[k], it.share())));
        return new BindingShares(
                merged.values().stream()
                        .sorted(Comparator.comparingDouble(it -> -it.share()))
                        .toList(),
                Values.of(most));
    }
}
