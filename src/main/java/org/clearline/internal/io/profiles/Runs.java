package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the second run of an hour that repeats from the first, by the zones or marks of its rows. */
final class Runs {
    private final Map<LocalDateTime, List<Span>> spansByHour = new HashMap<>();

    /** The first and last times that have one zone within an hour. */
    private record Span(String zone, LocalDateTime first, LocalDateTime last) {
        Span with(LocalDateTime time) {
            return new Span(zone, time.isBefore(first) ? time : first, time.isAfter(last) ? time : last);
        }
    }

    Runs(List<Stamp> stamps) {
        for (Stamp stamp : stamps) {
            List<Span> spans = spansByHour.computeIfAbsent(stamp.hour(), unused -> new ArrayList<>());
            spans.replaceAll(span -> span.zone().equals(stamp.zone()) ? span.with(stamp.time()) : span);
            if (spans.size() < 2 && spans.stream().noneMatch(span -> span.zone().equals(stamp.zone()))) {
                spans.add(new Span(stamp.zone(), stamp.time(), stamp.time()));
            }
        }
        spansByHour.values().stream().filter(spans -> spans.size() == 2).forEach(Runs::settle);
    }

    Set<LocalDateTime> hours() {
        return spansByHour.keySet();
    }

    /** Whether zones or marks part an hour into two runs. */
    boolean isMarked(LocalDateTime hour) {
        return spansByHour.getOrDefault(hour, List.of()).size() > 1;
    }

    boolean isSecond(Stamp stamp) {
        List<Span> spans = spansByHour.getOrDefault(stamp.hour(), List.of());
        return spans.size() > 1 && !spans.get(0).zone().equals(stamp.zone());
    }

    /** Summer time comes first in whatever order the rows are. A zone named only beside a change makes no second run. */
    private static void settle(List<Span> spans) {
        Span one = spans.get(0);
        Span other = spans.get(1);
        Optional<ZoneOffset> first = Zones.offset(one.zone());
        Optional<ZoneOffset> second = Zones.offset(other.zone());
        if (first.isPresent() && second.isPresent()) {
            if (first.get().getTotalSeconds() < second.get().getTotalSeconds()) {
                Collections.reverse(spans);
            }
        } else if (one.last().isBefore(other.first()) || other.last().isBefore(one.first())) {
            spans.remove(1);
        }
    }
}
