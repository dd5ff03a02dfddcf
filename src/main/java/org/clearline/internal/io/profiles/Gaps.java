package org.clearline.internal.io.profiles;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;

/** Finds the hours and values that a profile lacks, tells them from clock changes, and leaves, fills or refuses them. */
final class Gaps {
    private static final int MOST_FILLED_HOURS = 8784;
    private static final String ADVICE =
            " --gaps fill draws a straight line across gaps, and --gaps refuse stops at them.";

    private final Header header;
    private final Timing timing;
    private final List<ClockHour> hours;
    private final List<Instant> instants;
    private final List<Row> rows;

    /** Takes the hours that have any value, in order, their instants if known, and the first row of each. */
    Gaps(Header header, Timing timing, List<ClockHour> hours, List<Instant> instants, List<Row> rows) {
        this.instants = instants;
        this.header = header;
        this.timing = timing;
        this.hours = hours;
        this.rows = rows;
    }

    Profile settle(String name, List<Profile.Series> series, ReadOptions.Gaps policy, List<String> notices) {
        long[] missingBefore = missingBefore(notices);
        long missing = Arrays.stream(missingBefore).sum();
        boolean fill = policy == ReadOptions.Gaps.FILL;
        if (missing > 0) {
            int at = IntStream.range(0, hours.size())
                    .filter(h -> missingBefore[h] > 0)
                    .findFirst()
                    .orElseThrow();
            String gap = Profile.hoursText(missing) + " missing, first after " + timing.label(hours.get(at - 1));
            if (policy == ReadOptions.Gaps.REFUSE
                    || (fill && (missing > MOST_FILLED_HOURS || missing * series.size() > Hours.MOST_VALUES))) {
                throw header.error(
                        rows.get(at),
                        "there is a gap before this row: " + gap + ". Check the dates, or use --gaps skip.");
            }
            notices.add("Gaps: " + gap
                    + (fill ? ". They were filled with straight lines." : ". They are left out." + ADVICE));
        }
        List<Profile.Series> judged = judgeBlanks(series, policy, notices);
        judged.stream()
                .flatMap(it -> it.fault().map(fault -> "'" + it.name() + "' cannot be used: " + fault).stream())
                .limit(5)
                .forEach(notices::add);
        List<String> times = new ArrayList<>();
        List<Integer> sources = new ArrayList<>();
        for (int h = 0; h < hours.size(); h++) {
            for (long back = fill ? missingBefore[h] : 0; back > 0; back--) {
                times.add(timing.label(new ClockHour(hours.get(h).start().minusHours(back), false)));
                sources.add(-1);
            }
            times.add(timing.label(hours.get(h)));
            sources.add(h);
        }
        List<Profile.Series> settled =
                fill ? judged.stream().map(it -> filled(it, sources)).toList() : judged;
        return new Profile(name, times, instants.isEmpty() ? instants : instantsOf(sources), settled, notices);
    }

    /** An hour that was filled in comes an hour before the next. */
    private List<Instant> instantsOf(List<Integer> sources) {
        Instant[] all = new Instant[sources.size()];
        for (int i = all.length - 1; i >= 0; i--) {
            all[i] = sources.get(i) < 0 ? all[i + 1].minusSeconds(3600) : instants.get(sources.get(i));
        }
        return List.of(all);
    }

    private long[] missingBefore(List<String> notices) {
        long[] missing = new long[hours.size()];
        for (int h = 1; h < missing.length; h++) {
            missing[h] = Math.max(
                    0,
                    ChronoUnit.HOURS.between(
                                    hours.get(h - 1).start(), hours.get(h).start())
                            - 1);
        }
        Set<LocalDateTime> changes = timing.changes() && instants.isEmpty()
                ? ClockChanges.skipped(
                        hours,
                        IntStream.range(0, missing.length)
                                .filter(h -> missing[h] == 1)
                                .mapToObj(h -> hours.get(h).start().minusHours(1))
                                .toList())
                : Set.of();
        for (int h = 1; h < missing.length; h++) {
            LocalDateTime skipped = hours.get(h).start().minusHours(1);
            boolean forward = instants.isEmpty()
                    ? changes.contains(skipped)
                    : ChronoUnit.HOURS.between(instants.get(h - 1), instants.get(h)) <= missing[h];
            if (missing[h] > 0 && forward) {
                missing[h]--;
                notices.add("There is no hour from " + Profile.label(skipped) + ", as when the clocks go forward.");
            }
        }
        return missing;
    }

    /** Where gaps are refused, a blank is a fault of its series alone. */
    private List<Profile.Series> judgeBlanks(
            List<Profile.Series> series, ReadOptions.Gaps policy, List<String> notices) {
        List<Profile.Series> judged = new ArrayList<>();
        List<String> blanks = new ArrayList<>();
        for (Profile.Series it : series) {
            int[] blank = IntStream.range(0, hours.size())
                    .filter(h -> Double.isNaN(it.values().get(h)))
                    .toArray();
            Optional<String> fault = it.fault();
            if (blank.length > 0 && fault.isEmpty()) {
                String text = "'" + it.name() + "' has no value in " + Profile.hoursText(blank.length) + ", first at "
                        + timing.label(hours.get(blank[0]));
                if (policy == ReadOptions.Gaps.REFUSE) {
                    fault = Optional.ofNullable(header.error(
                                    rows.get(blank[0]),
                                    text + ". Complete the file, or use --gaps skip or --gaps fill.")
                            .getMessage());
                } else {
                    blanks.add(text);
                }
            }
            judged.add(new Profile.Series(it.name(), it.values(), fault));
        }
        if (!blanks.isEmpty()) {
            notices.add("Gaps: " + blanks.stream().limit(5).collect(Collectors.joining("; "))
                    + (blanks.size() > 5 ? "; and so for " + (blanks.size() - 5) + " more series" : "")
                    + (policy == ReadOptions.Gaps.FILL ? ". They were filled with straight lines." : "." + ADVICE));
        }
        return judged;
    }

    /** Before its first value and after its last, a series stays level. */
    private static Profile.Series filled(Profile.Series series, List<Integer> sources) {
        double[] values = sources.stream()
                .mapToDouble(h -> h < 0 ? Double.NaN : series.values().get(h))
                .toArray();
        int known = -1;
        for (int next = 0; next <= values.length; next++) {
            if (next == values.length ? known >= 0 : !Double.isNaN(values[next])) {
                double from = values[known < 0 ? next : known];
                double to = values[next == values.length ? known : next];
                for (int h = known + 1; h < next; h++) {
                    values[h] = from + (to - from) * (h - known) / (next - known);
                }
                known = next;
            }
        }
        return new Profile.Series(series.name(), Values.of(values), series.fault());
    }
}
