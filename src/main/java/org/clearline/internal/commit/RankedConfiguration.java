package org.clearline.internal.commit;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.market.Configuration;

/**
 * A distinct pair of units on and units free, with one of its real hours as the nominal load.
 *
 * @param rank from 1, the most frequent first
 * @param hours how many hours of the profile have this pair
 * @param hour the real hour's number in the profile, from 1: of those hours, the one of median load
 * @param time the real hour's label
 * @param freeUnits indices of the units strictly between their limits in that hour, in order
 */
public record RankedConfiguration(
        int rank, Configuration configuration, int hours, int hour, String time, List<Integer> freeUnits) {
    public RankedConfiguration {
        freeUnits = List.copyOf(freeUnits);
    }

    /** What the configuration of this rank is called. */
    public static String nameOf(int rank) {
        return "Configuration " + rank;
    }

    /** Whether an hour has these units on and these free. */
    public boolean covers(CommittedHour other) {
        return other.committed()
                .filter(it -> it.unitsFree().stream().boxed().toList().equals(freeUnits)
                        && it.unitsOn().stream().boxed().toList().equals(unitsOn()))
                .isPresent();
    }

    /** Indices of the running units, in order. */
    public List<Integer> unitsOn() {
        return IntStream.range(0, configuration.units().size())
                .filter(configuration::isRunning)
                .boxed()
                .toList();
    }
}
