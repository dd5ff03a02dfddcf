package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Resource;
import org.clearline.internal.profile.Profile;

/** Tells the user of the hours that got less than was asked. */
final class Shortfalls {
    private Shortfalls() {}

    static List<String> notices(List<CommittedHour> hours, List<GapSample> gaps, List<Band> bands) {
        Fleet fleet = bands.get(0).fleet();
        List<String> notices = new ArrayList<>();
        tell(hours, "infeasible", "No commitment is feasible in ", notices);
        if (!notices.isEmpty()
                && fleet.market().configuration().renewables().stream().anyMatch(it -> !it.curtailable())) {
            notices.add("Wind and solar output must all be taken. Allowing curtailment may make those hours feasible.");
        }
        tell(hours, "undecided", "No feasible commitment was found, though one may exist, in ", notices);
        tell(
                hours,
                "short_of_reserve",
                "As much capacity is on line as can be, but less than the capacity margin asks, in ",
                notices);
        double peakMw = hours.stream()
                .mapToDouble(hour -> hour.loadMw() - hour.renewableMw())
                .max()
                .orElseThrow();
        double capacityMw = fleet.market().resources().stream()
                .filter(resource -> resource.kind() == Resource.Kind.UNIT)
                .mapToDouble(Resource::maxMw)
                .sum();
        if (peakMw > capacityMw || (peakMw < capacityMw / 100 && Double.isFinite(capacityMw))) {
            notices.add(String.format(
                    Locale.ROOT,
                    "The load peaks at %.1f MW and the units can give %.1f MW. If the profile is from another system or is not in MW, scale it to a peak.",
                    peakMw,
                    capacityMw));
        }
        long shed = hours.stream()
                .flatMap(hour -> hour.committed().stream())
                .filter(it -> it.shedMw() > Certificate.TOLERANCE)
                .count();
        if (shed > 0) {
            notices.add("Load is shed in " + Profile.hoursText(shed) + ".");
        }
        long overloaded = hours.stream()
                .flatMap(hour -> hour.committed().stream())
                .filter(it -> it.overloadMw() > Certificate.TOLERANCE)
                .count();
        if (overloaded > 0) {
            notices.add("Limits are overloaded in " + Profile.hoursText(overloaded) + ".");
        }
        long lossless = bands.stream()
                .filter(Band::lacksLosses)
                .flatMap(band -> band.hours().stream())
                .filter(hour -> hours.get(hour).committed().isPresent())
                .count();
        if (lossless > 0) {
            notices.add("No losses are counted in " + Profile.hoursText(lossless)
                    + ": the search found no commitment near that load to take them about.");
        }
        notices.addAll(fleet.market().notices());
        long unproved = gaps.stream().filter(sample -> !sample.finished()).count();
        if (unproved > 0) {
            notices.add("The MILP reached its limit on nodes in " + unproved
                    + " of the sampled hours; there the gap is to the best that it found.");
        }
        if (!Milp.suits(fleet)) {
            notices.add(
                    "The case is too large for the MILP, so every hour comes from the search alone and the gap is not measured.");
        }
        return notices;
    }

    private static void tell(List<CommittedHour> hours, String status, String opening, List<String> notices) {
        List<CommittedHour> found = hours.stream()
                .filter(hour -> hour.outcome().status().equals(status))
                .toList();
        if (!found.isEmpty()) {
            CommittedHour first = found.get(0);
            String reason = first.outcome() instanceof CommittedHour.Uncommitted it ? " " + it.explanation() : "";
            notices.add(
                    (opening + Profile.hoursText(found.size()) + ", first at " + first.time() + "." + reason).strip());
        }
    }
}
