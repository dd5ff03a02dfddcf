package org.clearline.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The limits that bind. One taken from a {@link Optimal#activeSet() result} also remembers on which piece of its offer
 * each unit stands, and the state of DC lines, shed load and limits other than ratings, so it makes the better guess.
 */
public final class ActiveSet {
    /** No branch and no unit at a limit. */
    public static final ActiveSet NONE = new ActiveSet(new TreeMap<>(), new TreeMap<>(), Map.of(), List.of());

    private final SortedMap<Integer, Limit> branches;
    private final SortedMap<Integer, Limit> units;
    private final Map<Element, Integer> positions;
    private final List<org.clearline.internal.market.Limit.Id> otherLimits;

    private ActiveSet(
            SortedMap<Integer, Limit> branches,
            SortedMap<Integer, Limit> units,
            Map<Element, Integer> positions,
            List<org.clearline.internal.market.Limit.Id> otherLimits) {
        this.otherLimits = otherLimits;
        this.branches = Collections.unmodifiableSortedMap(branches);
        this.units = Collections.unmodifiableSortedMap(units);
        this.positions = positions;
    }

    /** Which end of its range an element is at. */
    public enum Limit {
        /** A unit's minimum, or a branch's limit on flow to-from. */
        LOWER,
        /** A unit's maximum, or a branch's limit on flow from-to. */
        UPPER
    }

    /** These branches and units, by number, are at a limit, and all others are free. */
    public static ActiveSet of(Map<Integer, Limit> branches, Map<Integer, Limit> units) {
        return new ActiveSet(new TreeMap<>(branches), new TreeMap<>(units), Map.of(), List.of());
    }

    /** The branches at a limit, by number. */
    public SortedMap<Integer, Limit> branches() {
        return branches;
    }

    /** The units at a limit, by number. */
    public SortedMap<Integer, Limit> units() {
        return units;
    }

    /** Equal sets have the same branches and units at the same limits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ActiveSet that && branches.equals(that.branches) && units.equals(that.units);
    }

    @Override
    public int hashCode() {
        return 31 * branches.hashCode() + units.hashCode();
    }

    @Override
    public String toString() {
        return "branches " + branches + ", units " + units;
    }

    private record Element(Resource.Kind kind, int index) {}

    static ActiveSet at(Solution solution) {
        var found = org.clearline.internal.market.ActiveSet.of(solution);
        SortedMap<Integer, Limit> branches = new TreeMap<>();
        found.binding().stream()
                .filter(Ratings::isRating)
                .forEach(id -> branches.put(id.element() + 1, id.side() > 0 ? Limit.UPPER : Limit.LOWER));
        SortedMap<Integer, Limit> units = new TreeMap<>();
        Map<Element, Integer> positions = new HashMap<>();
        for (int j = 0; j < solution.outputMw().size(); j++) {
            Resource resource = solution.market().resources().get(j);
            int position = found.position(j);
            positions.put(new Element(resource.kind(), resource.element()), position);
            if (resource.kind() == Resource.Kind.UNIT && (position == 0 || position == top(resource))) {
                units.put(resource.element() + 1, position == 0 ? Limit.LOWER : Limit.UPPER);
            }
        }
        return new ActiveSet(
                branches,
                units,
                positions,
                found.binding().stream().filter(id -> !Ratings.isRating(id)).toList());
    }

    org.clearline.internal.market.ActiveSet in(Market market, Numbering numbering) {
        List<org.clearline.internal.market.Limit.Id> sides = new ArrayList<>(otherLimits);
        branches.forEach((branch, limit) ->
                sides.add(Ratings.id(numbering.branch(branch)).onSide(limit == Limit.UPPER ? 1 : -1)));
        units.keySet().forEach(numbering::unit);
        return new org.clearline.internal.market.ActiveSet(
                sides, market.resources().stream().mapToInt(this::position).toArray());
    }

    private int position(Resource resource) {
        Limit limit = resource.kind() == Resource.Kind.UNIT ? units.get(resource.element() + 1) : null;
        if (limit != null) {
            return limit == Limit.LOWER ? 0 : top(resource);
        }
        int unknown = resource.kind() == Resource.Kind.SHED || resource.isOnCall() ? 0 : 1;
        return positions.getOrDefault(new Element(resource.kind(), resource.element()), unknown);
    }

    private static int top(Resource resource) {
        return 2 * resource.segments().size();
    }
}
