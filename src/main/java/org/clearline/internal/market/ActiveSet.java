package org.clearline.internal.market;

import java.util.Arrays;
import org.clearline.internal.grid.Offer;
import org.jspecify.annotations.Nullable;

/**
 * Which limits bind: a side for each branch and a position for each resource. Position 2s is the lower end of the
 * resource's {@link Resource#segments() segment} s, and 2s + 1 is its inside. So a unit with a smooth offer is at its
 * minimum (0), free (1) or at its maximum (2).
 */
public final class ActiveSet {
    private final byte[] sides;
    private final int[] positions;

    /**
     * Copies both arrays.
     *
     * @param sides by branch: 1 at the from-to limit, -1 at the other, 0 for neither
     * @param positions by resource
     */
    public ActiveSet(byte[] sides, int[] positions) {
        this.sides = sides.clone();
        this.positions = positions.clone();
    }

    /** The branches that have a shadow price in a solution, and where its resources stand. */
    public static ActiveSet of(Solution solution) {
        byte[] sides = new byte[solution.flowMw().size()];
        solution.bindingBranches()
                .forEach(k ->
                        sides[k] = (byte) Math.signum(solution.shadowPrice().get(k)));
        int[] positions = new int[solution.outputMw().size()];
        Arrays.setAll(
                positions,
                j -> position(
                        solution.market().resources().get(j),
                        solution.outputMw().get(j),
                        solution.scenario()));
        return new ActiveSet(sides, positions);
    }

    public int side(int branch) {
        return sides[branch];
    }

    public int position(int resource) {
        return positions[resource];
    }

    /** Whether the resource is marginal: held at no limit and no kink. */
    public boolean isFree(int resource) {
        return positions[resource] % 2 == 1;
    }

    public byte[] sides() {
        return sides.clone();
    }

    public int[] positions() {
        return positions.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ActiveSet that
                && Arrays.equals(sides, that.sides)
                && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(sides) + Arrays.hashCode(positions);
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
