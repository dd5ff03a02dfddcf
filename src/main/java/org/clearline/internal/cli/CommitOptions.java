package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.Commitment;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.profiles.BundledConfigurations;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.Misfit;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.profile.SyntheticYear;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a profile, map it to the grid and commit it. */
final class CommitOptions {
    private static final int MAPPINGS_SHOWN = 40;

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "Hourly load, as CSV, xlsx or xls (default: the bundled synthetic year).")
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

    @Option(
            names = "--reserve",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "The capacity margin: capacity on line must exceed load by this share (default: 0.15).")
    double reserve = CommitSettings.USUAL_MARGIN;

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Configurations to keep (default: 15).")
    int top = CommitSettings.USUAL_TOP;

    /** The most frequent configurations: at once for the bundled case and year, and otherwise by committing them. */
    List<RankedConfiguration> ranked(MarketOptions source, OpenedCase opened, int threads, Progress progress) {
        Grid grid = opened.grid();
        boolean usual = profile == null
                && peak == null
                && wind.isEmpty()
                && solar.isEmpty()
                && rules.isEmpty()
                && reserve == CommitSettings.USUAL_MARGIN
                && top <= CommitSettings.USUAL_TOP
                && opened.rules().equals(Rules.NONE);
        if (usual && BundledConfigurations.suit(grid)) {
            return BundledConfigurations.top(grid).subList(0, top);
        }
        CommitmentResult result =
                commit(source, opened, mapping(source, grid), new CommitSettings(reserve, top, 0, threads), progress);
        if (result.top().isEmpty()) {
            throw new InputException(
                    "No hour of the profile has a feasible commitment, so there are no configurations.");
        }
        return result.top();
    }

    /** Commits among the units that the case has in service, and prints the notices. */
    CommitmentResult commit(
            MarketOptions source, OpenedCase opened, Mapping mapping, CommitSettings settings, Progress progress) {
        Grid grid = opened.grid();
        CommitmentResult result =
                Commitment.run(Market.of(grid, Configuration.of(grid), opened.rules()), mapping, settings, progress);
        result.notices().forEach(source::notice);
        return result;
    }

    /** Reads the profiles, matches them to the grid, applies the user's changes and prints the outcome. */
    Mapping mapping(MarketOptions source, Grid grid) {
        IdentityHashMap<Profile, Assignment.Role> roles = new IdentityHashMap<>();
        List<Assignment> matched = new ArrayList<>(
                profile == null ? SyntheticYear.assignments(grid) : match(grid, profile, Assignment.Role.LOAD, roles));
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
