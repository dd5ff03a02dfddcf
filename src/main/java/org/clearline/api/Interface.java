package org.clearline.api;

import java.util.List;
import org.clearline.internal.grid.Magnitude;

/**
 * Bounds on a signed sum of branch flows, which hold before any outage. Either bound may be infinite.
 *
 * @param branches by number, each once; a negative one counts its flow to-from
 */
public record Interface(String name, List<Integer> branches, double minMw, double maxMw) {
    /** There must be a name, at least one branch, and room between the bounds. */
    public Interface {
        branches = List.copyOf(branches);
        Configuration.require(!name.isBlank(), "An interface needs a name");
        Configuration.require(
                !branches.isEmpty()
                        && branches.stream().map(Math::abs).distinct().count() == branches.size(),
                "Interface " + name + " needs at least one branch, and none twice");
        Configuration.require(
                Magnitude.POWER, "The lower bound of interface " + name, minMw == Double.NEGATIVE_INFINITY ? 0 : minMw);
        Configuration.require(
                Magnitude.POWER, "The upper bound of interface " + name, maxMw == Double.POSITIVE_INFINITY ? 0 : maxMw);
        Configuration.require(minMw <= maxMw, "The lower bound of interface " + name + " is above the upper");
    }
}
