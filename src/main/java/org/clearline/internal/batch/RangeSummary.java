package org.clearline.internal.batch;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clearline.internal.support.InputException;

/**
 * The summary of some ranges of one experiment's scenarios, with what it takes to merge it safely with others.
 *
 * @param fingerprint equal for parts of the same case, configuration, volatility, seed and method
 * @param seconds the time spent clearing, added over merged parts
 */
public record RangeSummary(
        String fingerprint,
        String method,
        String identifier,
        List<Integer> busNumbers,
        List<Range> ranges,
        double seconds,
        BatchSummary summary)
        implements Serializable {
    /** The scenarios numbered {@code first} to {@code last}, both included. */
    public record Range(long first, long last) implements Serializable {}

    public RangeSummary {
        busNumbers = List.copyOf(busNumbers);
        ranges = List.copyOf(ranges);
    }

    /**
     * Both parts as one. This part's summary takes in the other's.
     *
     * @param otherName names the other part in a refusal
     * @throws InputException if they are from different experiments, or share a scenario
     */
    public RangeSummary plus(RangeSummary other, String otherName) {
        if (fingerprint.equals(other.fingerprint)
                && !Set.copyOf(summary.followed()).equals(Set.copyOf(other.summary.followed()))) {
            throw new InputException(
                    otherName + " has other hubs than the parts before it. Clear every range with the same --hubs.");
        }
        if (fingerprint.equals(other.fingerprint)
                && !summary.payoffs().portfolio().equals(other.summary.payoffs().portfolio())) {
            throw new InputException(otherName
                    + " has other positions than the parts before it. Clear every range with the same --positions.");
        }
        if (!fingerprint.equals(other.fingerprint) || !summary.matches(other.summary)) {
            throw new InputException(
                    otherName + " is from another case, configuration, volatility, correlation, seed, method or"
                            + " identifier than the parts before it. Clear every range with the same options.");
        }
        List<Range> joined = new ArrayList<>();
        for (Range next : Stream.concat(ranges.stream(), other.ranges.stream())
                .sorted(Comparator.comparingLong(Range::first))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.first() <= joined.get(last).last()) {
                throw new InputException(otherName + " holds scenario " + next.first()
                        + ", and so does a part before it. Merge ranges that do not overlap.");
            } else if (last >= 0 && next.first() == joined.get(last).last() + 1) {
                joined.set(last, new Range(joined.get(last).first(), next.last()));
            } else {
                joined.add(next);
            }
        }
        if (summary.counts().scenarios() + other.summary.counts().scenarios() > BatchSummary.MOST_SCENARIOS) {
            throw new InputException(otherName + " takes the total past " + BatchSummary.MOST_SCENARIOS
                    + " scenarios, the most that a summary holds.");
        }
        summary.add(other.summary);
        return new RangeSummary(fingerprint, method, identifier, busNumbers, joined, seconds + other.seconds, summary);
    }
}
