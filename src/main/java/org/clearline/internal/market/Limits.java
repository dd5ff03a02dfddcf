package org.clearline.internal.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A market's limits: those that are listed, and the families that make theirs on demand. Thread-safe. */
public final class Limits {
    private final List<Limit> listed;
    private final List<LimitFamily> families;

    Limits(List<Limit> listed, List<LimitFamily> families) {
        this.listed = listed.stream().sorted().toList();
        this.families = List.copyOf(families);
    }

    /** In the order of their ids. */
    public List<Limit> listed() {
        return listed;
    }

    public List<LimitFamily> families() {
        return families;
    }

    /** The limit that has this id, or, for one side of a limit with two, that limit. */
    public Optional<Limit> find(Limit.Id id) {
        return findListed(id)
                .or(() -> findListed(id.onSide(0)))
                .or(() -> families.stream()
                        .flatMap(family -> family.find(id).stream())
                        .findFirst());
    }

    /** The limits that a point breaks by more than a tolerance, as {@link LimitFamily#broken} gives them. */
    public List<Limit> broken(OperatingPoint point, double toleranceMw) {
        List<Limit> broken = listedBeyond(point, toleranceMw);
        families.forEach(family -> broken.addAll(family.broken(point, toleranceMw)));
        return broken;
    }

    /** The limits that a point comes within a tolerance of, whether or not they bind. */
    public List<Limit> reached(OperatingPoint point, double toleranceMw) {
        List<Limit> reached = listedBeyond(point, -toleranceMw);
        families.forEach(family -> reached.addAll(family.reached(point, toleranceMw)));
        return reached;
    }

    private List<Limit> listedBeyond(OperatingPoint point, double excessMw) {
        List<Limit> found = new ArrayList<>();
        for (Limit limit : listed) {
            if (!(limit.excessMw(point) <= excessMw)) {
                found.add(limit);
            }
        }
        return found;
    }

    private Optional<Limit> findListed(Limit.Id id) {
        int place = Limit.placeOf(id, listed);
        return place < 0 ? Optional.empty() : Optional.of(listed.get(place));
    }
}
