package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.profile.Forecasts;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.risk.NoiseEstimate;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.commit.SharedProfiles;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** Estimates the volatility and the correlation from forecasts and actuals, and offers them as the settings. */
final class NoiseEstimator {
    static final String USE = "Use these settings";
    static final String SECOND_FILE = "Choose the forecasts…";

    private final Workspace workspace;
    private final SharedProfiles profiles;
    private final Job job;

    NoiseEstimator(Workspace workspace) {
        this.workspace = workspace;
        profiles = new SharedProfiles(workspace);
        job = workspace.jobs().create("The estimate");
    }

    /** Asks for a profile, and for a second if the first has no forecasts. */
    void ask() {
        read("Open hourly actuals of load, with their forecasts", actuals -> {
            Forecasts paired;
            try {
                paired = Forecasts.within(actuals);
            } catch (InputException e) {
                workspace
                        .dialogs()
                        .ask("Are the forecasts in another file?", String.valueOf(e.getMessage()), SECOND_FILE)
                        .ifPresent(yes -> read(
                                "Open the forecasts",
                                other -> estimate(() -> Forecasts.between(actuals, other), other.notices())));
                return;
            }
            estimate(() -> paired, List.of());
        });
    }

    private void read(String title, Consumer<Profile> then) {
        ReadOptions options = profiles.options();
        workspace
                .dialogs()
                .chooseOpen(title, SharedProfiles.FILES)
                .ifPresent(file -> job.start(
                        run -> {
                            try {
                                return Profiles.read(file, options);
                            } catch (InputException e) {
                                String message = String.valueOf(e.getMessage());
                                String words = SharedProfiles.inWindowWords(message);
                                throw new InputException(
                                        words.equals(message)
                                                ? message
                                                : words + " That menu is in the Commitment view.",
                                        e);
                            }
                        },
                        then));
    }

    private void estimate(Supplier<Forecasts> forecasts, List<String> notices) {
        Inputs inputs = workspace.document().inputs().get();
        double sigma = workspace.settings().get().sigma();
        job.start(
                run -> NoiseEstimate.of(inputs.grid(), inputs.configuration().loadMw(), forecasts.get(), sigma),
                found -> workspace
                        .dialogs()
                        .ask(
                                "Use the estimated volatility and correlation?",
                                Stream.of(List.of(found.headline()), found.notices(), notices)
                                        .flatMap(List::stream)
                                        .map(SharedProfiles::inWindowWords)
                                        .collect(Collectors.joining("\n\n")),
                                USE)
                        .ifPresent(yes -> use(found)));
    }

    /** Rounding the shares' sum, and not each, keeps it within 1. */
    private void use(NoiseEstimate found) {
        ComparisonSettings now = workspace.settings().get();
        long system = Math.round(1000 * found.correlation().system());
        long area = Math.max(0, Math.round(1000 * (1 - found.correlation().own())) - system);
        workspace
                .settings()
                .set(new ComparisonSettings(
                        Math.rint(1e4 * found.sigma()) / 1e4,
                        now.seed(),
                        now.trainSize(),
                        now.samples(),
                        new Correlation(system / 1e3, area / 1e3)));
        workspace.document().touch();
        workspace.jobs().say(found.headline());
    }
}
