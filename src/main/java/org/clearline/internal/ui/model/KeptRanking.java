package org.clearline.internal.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;

/**
 * The most frequent configurations of a profile, with what was said of that commitment.
 *
 * @param headline the commitment in a few sentences; empty where that is not known
 * @param ranOn the inputs, of which only the grid and the value of lost load count
 * @param outdated whether it is stale whatever the inputs, as when a later commitment served no hour
 */
public record KeptRanking(
        List<RankedConfiguration> configurations,
        String headline,
        List<String> notices,
        Inputs ranOn,
        boolean outdated) {
    /** What the configuration that the case came with is called. */
    public static final String CASES_OWN = "Opening configuration";

    private static final String EDITED_LOADS = "Edited loads";

    public KeptRanking {
        configurations = List.copyOf(configurations);
        notices = List.copyOf(notices);
    }

    /** Configurations with nothing said of them. */
    public static KeptRanking of(List<RankedConfiguration> configurations, Inputs ranOn) {
        return new KeptRanking(configurations, "", List.of(), ranOn, false);
    }

    /** A configuration with other loads. A ranked one then no longer stands for its hour, and loses its name. */
    public static Configuration withEditedLoads(Configuration now, Values loadMw) {
        boolean ranked = now.name().replaceFirst("\\d+$", "1").equals(RankedConfiguration.nameOf(1));
        return new Configuration(ranked ? EDITED_LOADS : now.name(), loadMw, now.units(), now.renewables());
    }

    /** What a commitment leaves. One that ranks nothing keeps the earlier configurations, as stale. */
    public KeptRanking after(CommitmentResult result, Inputs inputs) {
        boolean kept = result.top().isEmpty() && !configurations.isEmpty();
        return new KeptRanking(
                kept ? configurations : result.top(),
                kept
                        ? "Committed 0 of " + Profile.hoursText(result.hours().size())
                                + ", so the configurations below are those of an earlier ranking."
                        : result.headline() + relief(result),
                result.notices(),
                inputs,
                kept);
    }

    public boolean isStaleFor(Inputs inputs) {
        return !configurations.isEmpty()
                && (outdated
                        || !ranOn.grid().equals(inputs.grid())
                        || !ranOn.rules().equals(inputs.rules()));
    }

    /** The entry whose hour a configuration has, whatever it was called when it was chosen. */
    public Optional<RankedConfiguration> sourceOf(Configuration chosen) {
        return configurations.stream()
                .filter(it -> it.configuration().nominal().equals(chosen.nominal()))
                .min(Comparator.comparing(it -> !it.configuration().units().equals(chosen.units())));
    }

    /** What to call a configuration. It has a rank's name only while this ranking gives that rank to its hour. */
    public String nameOf(Configuration now, Configuration own) {
        if (now.name().equals(own.name())) {
            return CASES_OWN + (now.equals(own) ? "" : ", edited");
        }
        if (ScheduleWork.timeOf(now).isPresent()) {
            return now.name();
        }
        return sourceOf(now)
                .map(RankedConfiguration::configuration)
                .map(it -> it.name()
                        + (it.units().equals(now.units()) && it.renewables().equals(now.renewables())
                                ? ""
                                : ", edited"))
                .orElse(now.name().equals(EDITED_LOADS) ? EDITED_LOADS : "From an earlier ranking");
    }

    private static String relief(CommitmentResult result) {
        return hours(result, CommittedHour.Committed::shedMw, " Load is shed in ")
                + hours(result, CommittedHour.Committed::curtailedMw, " Wind or sun is curtailed in ");
    }

    private static String hours(CommitmentResult result, ToDoubleFunction<CommittedHour.Committed> mw, String opening) {
        int hours = (int) result.hours().stream()
                .flatMap(hour -> hour.committed().stream())
                .filter(it -> mw.applyAsDouble(it) > Certificate.TOLERANCE)
                .count();
        return hours == 0 ? "" : opening + Profile.hoursText(hours) + ".";
    }
}
