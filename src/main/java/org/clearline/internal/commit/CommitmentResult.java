package org.clearline.internal.commit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.clearline.internal.profile.Profile;

/**
 * A profile, committed.
 *
 * @param top the most frequent configurations, in rank order
 * @param distinct how many configurations there are in all
 * @param gaps the sampled hours that have both a commitment and an answer from the MILP
 * @param notices what the user should know, in whole sentences
 */
public record CommitmentResult(
        List<CommittedHour> hours,
        List<RankedConfiguration> top,
        int distinct,
        List<GapSample> gaps,
        List<String> notices) {
    /** How many hours have this {@link CommittedHour.Outcome#status() status}. */
    public long count(String status) {
        return hours.stream()
                .filter(hour -> hour.outcome().status().equals(status))
                .count();
    }

    public long committedHours() {
        return hours.stream().filter(hour -> hour.committed().isPresent()).count();
    }

    public OptionalDouble meanGap() {
        return gaps.stream().mapToDouble(GapSample::gap).average();
    }

    public OptionalDouble worstGap() {
        return gaps.stream().mapToDouble(GapSample::gap).max();
    }

    /** The result in a sentence or three. */
    public String headline() {
        String text = String.format(
                Locale.ROOT,
                "Committed %d of %s. Configurations: %d distinct; the top %d cover %s.",
                committedHours(),
                Profile.hoursText(hours.size()),
                distinct,
                top.size(),
                Profile.hoursText(
                        top.stream().mapToInt(RankedConfiguration::hours).sum()));
        return gaps.isEmpty()
                ? text
                : text
                        + String.format(
                                Locale.ROOT,
                                " Cost above the MILP's in %s sampled: mean %.3f%%, worst %.3f%%.",
                                Profile.hoursText(gaps.size()),
                                percent(meanGap()),
                                percent(worstGap()));
    }

    /** Rounds first, so that rounding error never shows as a negative zero. */
    private static double percent(OptionalDouble share) {
        return Math.round(1e5 * share.orElseThrow()) / 1e3;
    }
}
