package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.Misfit;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose profiles and map them to the grid. */
abstract class ProfileOptions {
    private static final int MAPPINGS_SHOWN = 40;

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description =
                    "Hourly load, as CSV, xlsx or xls (default: the bundled synthetic year; for clear, the case's load).")
    @Nullable
    Path profile;

    @Option(
            names = "--peak",
            paramLabel = "MW",
            converter = NumberConverters.Power.class,
            description = "Rescales the load so that the system's peak is this.")
    @Nullable
    Double peak;

    @Option(names = "--wind", paramLabel = "FILE", description = "Hourly wind output; may be repeated.")
    List<Path> wind = new ArrayList<>();

    @Option(names = "--solar", paramLabel = "FILE", description = "Hourly solar output; may be repeated.")
    List<Path> solar = new ArrayList<>();

    @Option(
            names = "--wind-sigma",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "Volatility of wind in scenarios (default: 0.2).")
    @Nullable
    Double windSigma;

    @Option(
            names = "--solar-sigma",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "Volatility of solar in scenarios (default: 0.1).")
    @Nullable
    Double solarSigma;

    @Option(names = "--curtail", description = "Wind and solar are offers at zero instead of negative load.")
    boolean curtail;

    @Option(
            names = "--map",
            paramLabel = "NAME=WORDS",
            description =
                    "Changes what a series stands for, as in 'North=area:2' or 'Farm*=wind,bus:12,peak:150'; may be repeated.")
    List<String> rules = new ArrayList<>();

    @Mixin
    ProfileReadOptions reading;

    final boolean hasFiles() {
        return profile != null || !wind.isEmpty() || !solar.isEmpty();
    }

    /** Whether any option changes what the files stand for. */
    final boolean hasSettings() {
        return peak != null || windSigma != null || solarSigma != null || curtail || !rules.isEmpty();
    }

    /** Reads the profiles, matches them to the grid beside some given series, applies the user's changes and prints the outcome. */
    final Mapping mapping(MarketOptions source, Grid grid, List<Assignment> given) {
        IdentityHashMap<Profile, Assignment.Role> roles = new IdentityHashMap<>();
        List<Assignment> matched = new ArrayList<>(given);
        if (profile != null) {
            matched.addAll(match(grid, profile, Assignment.Role.LOAD, roles));
        }
        wind.forEach(file -> matched.addAll(match(grid, file, Assignment.Role.WIND, roles)));
        solar.forEach(file -> matched.addAll(match(grid, file, Assignment.Role.SOLAR, roles)));
        List<Assignment> assignments = ruled(matched, roles);
        Mapping mapping =
                new Mapping(assignments, peak == null ? OptionalDouble.empty() : OptionalDouble.of(peak), curtail);
        mapping.notices().forEach(source::notice);
        assignments.stream()
                .sorted(Assignment.IN_USE_FIRST)
                .limit(MAPPINGS_SHOWN)
                .forEach(it -> source.notice(
                        "Mapping of " + it.profile().name() + ": " + it.series().name() + "=" + MappingWords.of(it)));
        if (assignments.size() > MAPPINGS_SHOWN) {
            source.notice("The mapping has " + (assignments.size() - MAPPINGS_SHOWN) + " more series.");
        }
        Misfit.of(grid, mapping)
                .ifPresent(misfit -> source.notice(
                        misfit.text() + " To scale it to the case, add --peak " + (long) misfit.fittingPeakMw() + "."));
        return mapping;
    }

    /** Small numbers were taken for multiples of the load where they stood. At one bus, or as wind or sun, they are MW. */
    private List<Assignment> ruled(List<Assignment> matched, IdentityHashMap<Profile, Assignment.Role> roles) {
        List<Assignment> asMatched = applyRules(matched.stream(), roles);
        List<Assignment> asMw =
                applyRules(matched.stream().map(it -> it.looksLikeMultiples() ? it.withScale(Scale.MW) : it), roles);
        return IntStream.range(0, matched.size())
                .mapToObj(i -> {
                    Assignment it = asMatched.get(i);
                    boolean moved = it.role().isRenewable()
                            || (it.place() instanceof Place.OneBus
                                    && !it.place().equals(matched.get(i).place()));
                    return moved ? asMw.get(i) : it;
                })
                .toList();
    }

    private List<Assignment> applyRules(Stream<Assignment> matched, IdentityHashMap<Profile, Assignment.Role> roles) {
        List<Assignment> assignments = matched.map(this::withGivenSigma).toList();
        for (String rule : rules) {
            assignments = MappingWords.apply(
                    rule,
                    assignments,
                    it -> NameMatcher.roleOf(
                            it.profile(), it.series(), roles.getOrDefault(it.profile(), Assignment.Role.LOAD)),
                    this::withGivenSigma);
        }
        return assignments;
    }

    private List<Assignment> match(
            Grid grid, Path file, Assignment.Role role, IdentityHashMap<Profile, Assignment.Role> roles) {
        Profile read = reading.read(file);
        roles.put(read, role);
        List<Assignment> matched = NameMatcher.match(grid, read, role);
        if (rules.isEmpty()
                && matched.stream().noneMatch(it -> it.isUsed() && it.role().isRenewable() == role.isRenewable())) {
            throw new InputException(file + ": the series " + MappingWords.names(matched) + " match no area or bus of "
                    + grid.name() + ". " + NameMatcher.advice(matched));
        }
        return matched;
    }

    private Assignment withGivenSigma(Assignment assignment) {
        Double sigma = assignment.role() == Assignment.Role.WIND
                ? windSigma
                : assignment.role() == Assignment.Role.SOLAR ? solarSigma : null;
        return sigma == null ? assignment : assignment.withSigma(sigma);
    }
}
