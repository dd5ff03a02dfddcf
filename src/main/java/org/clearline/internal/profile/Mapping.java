package org.clearline.internal.profile;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;

/**
 * How profiles drive a grid.
 *
 * @param peakMw where present, all load is rescaled so that the system's greatest is this
 * @param curtailable whether wind and solar are offers at zero instead of negative load
 */
public record Mapping(List<Assignment> assignments, OptionalDouble peakMw, boolean curtailable) {
    public static final String MULTIPLES =
            "The load lies between 0 and 2, so it is read as multiples of the nominal load.";

    public Mapping {
        assignments = List.copyOf(assignments);
    }

    /** What the user should know about how the profiles were read, each under its file's name. */
    public List<String> notices() {
        Stream<String> read = assignments.stream()
                .flatMap(it -> it.profile().notices().stream()
                        .map(notice -> it.profile().name() + ": " + notice));
        Stream<String> multiples = assignments.stream()
                .filter(Assignment::looksLikeMultiples)
                .map(it -> it.profile().name() + ": " + MULTIPLES + " If it is in MW, say so with --map 'NAME=mw'.");
        return Stream.concat(multiples, read).distinct().toList();
    }

    /** The synthetic year as it comes. */
    public static Mapping synthetic(Grid grid) {
        return new Mapping(SyntheticYear.assignments(grid), OptionalDouble.empty(), false);
    }
}
