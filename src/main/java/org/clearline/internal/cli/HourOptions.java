package org.clearline.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give one configuration its wind, sun or load from profiles: their mean, or one hour's. */
final class HourOptions extends ProfileOptions {
    @Option(
            names = "--at",
            paramLabel = "HOUR",
            description =
                    "The hour of the profiles to take, as '2020-07-05 17:00' or by its number (default: their mean).")
    @Nullable
    String at;

    /** Whether any of these options is given. */
    boolean isGiven() {
        return hasFiles() || at != null || hasSettings();
    }

    /** The case with what the profiles give. Their wind and sun replace a saved study's. */
    OpenedCase applyTo(OpenedCase opened, MarketOptions source) {
        if (!hasFiles()) {
            if (isGiven()) {
                throw new InputException(
                        "The options that pick, scale or map a profile need one. Add --wind, --solar or --profile.");
            }
            return opened;
        }
        Configuration base = opened.configuration();
        Mapping mapping = mapping(source, opened.grid(), List.of());
        boolean replaced =
                mapping.assignments().stream().anyMatch(it -> it.role().isRenewable());
        HourlyDemand demand = new HourlyDemand(
                opened.grid(),
                replaced ? new Configuration(base.name(), base.loadMw(), base.units(), List.of()) : base,
                mapping);
        demand.notices().forEach(source::notice);
        Configuration taken = at == null ? demand.mean() : demand.configuration(hour(demand, at.strip()));
        source.notice(describe(
                taken,
                at == null
                        ? "The mean of " + Profile.hoursText(demand.hours())
                        : "At " + taken.name() + " the profile"));
        return opened.withConfiguration(taken);
    }

    private static int hour(HourlyDemand demand, String text) {
        String time = text.replace('T', ' ');
        return IntStream.range(0, demand.hours())
                .filter(hour -> demand.time(hour).equals(time)
                        || String.valueOf(demand.number(hour)).equals(text))
                .findFirst()
                .orElseThrow(() -> new InputException("--at " + InputFile.quote(text)
                        + " is not an hour in which every profile has a value. Those run from '" + demand.time(0)
                        + "' to '"
                        + demand.time(demand.hours() - 1) + "'."));
    }

    private static String describe(Configuration taken, String subject) {
        List<Renewable> sources = taken.renewables();
        return String.format(
                Locale.ROOT,
                "%s gives %.1f MW of load, and %.1f MW of wind and solar with a standard deviation of %.1f MW in all.",
                subject,
                taken.loadMw().sum(),
                sources.stream().mapToDouble(Renewable::nominalMw).sum(),
                Math.sqrt(sources.stream()
                        .mapToDouble(it -> Math.pow(it.sigma() * it.nominalMw(), 2))
                        .sum()));
    }
}
