package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.store.CaseOrStudy;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Forecasts;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.risk.NoiseEstimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clearline estimate}. */
@Command(
        name = "estimate",
        description = "Estimates the volatility and correlations of load from forecasts and actuals.")
final class EstimateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CASE", description = "A case file, or ieee118 for the bundled case.")
    String source;

    @Option(
            names = "--profile",
            required = true,
            paramLabel = "FILE",
            description = "Hourly actual load, with each series' forecast beside it unless --forecasts is given.")
    Path profile;

    @Option(names = "--forecasts", paramLabel = "FILE", description = "The forecasts, named as the actuals are.")
    @Nullable
    Path forecasts;

    @Option(
            names = "--map",
            paramLabel = "NAME=WORDS",
            description = "Changes what a series of actuals stands for, as in 'North*=area:2'; may be repeated.")
    List<String> rules = new ArrayList<>();

    @Mixin
    SigmaOption sigma;

    @Mixin
    ProfileReadOptions reading;

    @Override
    public Integer call() {
        OpenedCase opened = CaseOrStudy.open(source);
        Profile read = reading.read(profile);
        Forecasts pairs = forecasts == null ? Forecasts.within(read) : between(read, reading.read(forecasts));
        List<Assignment> mapped = NameMatcher.matchSample(opened.grid(), pairs.actuals());
        for (String rule : rules) {
            mapped = MappingWords.apply(rule, mapped, it -> Assignment.Role.LOAD, UnaryOperator.identity());
        }
        NoiseEstimate estimate =
                NoiseEstimate.of(opened.grid(), opened.configuration().loadMw(), pairs, mapped, sigma.sigma);
        estimate.notices().forEach(this::notice);
        // Both shares may round up, and clear takes at most 1 together.
        BigDecimal system = rounded(estimate.correlation().system(), 3);
        BigDecimal area = rounded(estimate.correlation().area(), 3).min(BigDecimal.ONE.subtract(system));
        PrintWriter out = spec.commandLine().getOut();
        out.println(estimate.headline());
        out.println(
                "--sigma " + rounded(estimate.sigma(), 4) + " --correlation " + system + " --area-correlation " + area);
        return 0;
    }

    private Forecasts between(Profile actuals, Profile other) {
        other.notices().forEach(sentence -> notice(other.name() + ": " + sentence));
        return Forecasts.between(actuals, other);
    }

    private void notice(String sentence) {
        spec.commandLine().getErr().println("Note: " + sentence);
    }

    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }
}
