package org.clearline.internal.market;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import org.clearline.internal.grid.Offer;
import org.jspecify.annotations.Nullable;

/**
 * Which limits bind and where each resource stands. Position 2s is the lower end of the resource's
 * {@link Resource#segments() segment} s, and 2s + 1 is its inside. So a unit with a smooth offer is at its minimum (0),
 * free (1) or at its maximum (2).
 */
public final class ActiveSet {
    private final SortedSet<Limit.Id> binding;
    private final int[] positions;

    /**
     * Copies both.
     *
     * @param binding each with the side of the bound at which it binds
     * @param positions by resource
     */
    public ActiveSet(Collection<Limit.Id> binding, int[] positions) {
        this.binding = Collections.unmodifiableSortedSet(new TreeSet<>(binding));
        this.positions = positions.clone();
    }

    /** The limits that have a shadow price in a solution, and where its resources stand. */
    public static ActiveSet of(Solution solution) {
        int[] positions = new int[solution.outputMw().size()];
        Arrays.setAll(
                positions,
                j -> position(
                        solution.market().resources().get(j),
                        solution.outputMw().get(j),
                        solution.scenario()));
        return new ActiveSet(solution.shadowPrices().bindingSides(), positions);
    }

    /** Each with the side of the bound at which it binds. */
    public SortedSet<Limit.Id> binding() {
        return binding;
    }

    /** 1 if a limit binds at its upper bound, -1 at its lower, and 0 if it does not or has no such bound. */
    public int side(Limit limit) {
        for (int side : new int[] {1, -1}) {
            if (Double.isFinite(limit.boundMw(side))
                    && binding.contains(limit.id().onSide(side))) {
                return side;
            }
        }
        return 0;
    }

    public int position(int resource) {
        return positions[resource];
    }

    /** Whether the resource is marginal: held at no limit and no kink. */
    public boolean isFree(int resource) {
        return positions[resource] % 2 == 1;
    }

    public int[] positions() {
        return positions.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ActiveSet that
                && binding.equals(that.binding)
                && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return 31 * binding.hashCode() + Arrays.hashCode(positions);
    }

    private static int position(Resource resource, double mw, Scenario scenario) {
        int position = 0;
        for (Offer.Segment segment : resource.segments()) {
            double end = resource.capInput() < 0 ? segment.toMw() : resource.maxMw(scenario);
            if (mw > segment.fromMw() + Certificate.TOLERANCE) {
                position += mw < end - Certificate.TOLERANCE ? 1 : 2;
            }
        }
        return position;
    }
}
