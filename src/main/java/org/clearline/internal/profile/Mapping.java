package org.clearline.internal.profile;

import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.grid.Grid;

/**
 * How profiles drive a grid.
 *
 * @param peakMw where present, all load is rescaled so that the system's greatest is this
 * @param curtailable whether wind and solar are offers at zero instead of negative load
 */
public record Mapping(List<Assignment> assignments, OptionalDouble peakMw, boolean curtailable) {
    public Mapping {
        assignments = List.copyOf(assignments);
    }

    /** What the user should know about how the profiles were read, each under its file's name. */
    public List<String> notices() {
        return assignments.stream()
                .flatMap(it -> it.profile().notices().stream()
                        .map(notice -> it.profile().name() + ": " + notice))
                .distinct()
                .toList();
    }

    /** The synthetic year as it comes. */
    public static Mapping synthetic(Grid grid) {
        return new Mapping(SyntheticYear.assignments(grid), OptionalDouble.empty(), false);
    }
}
