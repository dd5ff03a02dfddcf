package org.clearline.internal.testing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;

/** Small profiles and mappings for tests. */
public final class TestProfiles {
    public static final CommitSettings NO_MARGIN = new CommitSettings(0, 15, 0, 1);

    private TestProfiles() {}

    public static Profile.Series series(String name, double... values) {
        return new Profile.Series(name, Values.of(values));
    }

    public static Profile profile(Profile.Series... series) {
        List<String> times = IntStream.rangeClosed(1, series[0].values().size())
                .mapToObj(hour -> "hour " + hour)
                .toList();
        return new Profile("test.csv", times, List.of(series), List.of());
    }

    public static Assignment assign(Assignment.Role role, Place place, double... values) {
        Profile profile = profile(series(role.word(), values));
        return Assignment.of(profile, profile.series().get(0), role, place);
    }

    public static Assignment load(double... mw) {
        return assign(Assignment.Role.LOAD, Place.SYSTEM, mw);
    }

    public static Mapping mapping(Assignment... assignments) {
        return new Mapping(List.of(assignments), OptionalDouble.empty(), false);
    }
}
