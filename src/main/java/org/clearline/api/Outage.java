package org.clearline.api;

import java.util.Arrays;
import java.util.List;

/**
 * Branches that are lost together.
 *
 * @param name may be empty; the outage is then known by its branches
 * @param branches by number
 */
public record Outage(String name, List<Integer> branches) {
    /** There must be at least one branch. */
    public Outage {
        branches = List.copyOf(branches);
        Configuration.require(!branches.isEmpty(), "An outage needs at least one branch");
    }

    /** An outage that is known by its branches. */
    public static Outage of(int... branches) {
        return new Outage("", Arrays.stream(branches).boxed().toList());
    }
}
