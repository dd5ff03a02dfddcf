package org.clearline.internal.ui.commit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.Commitment;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** Commits the mapped profiles in the background, and tells which of the ranked configurations is in use. */
final class CommitModel {
    private static final CommitSettings USUAL = new CommitSettings(
            CommitSettings.USUAL_MARGIN,
            CommitSettings.USUAL_TOP,
            CommitSettings.USUAL_GAP_HOURS,
            Runtime.getRuntime().availableProcessors());

    private final Workspace workspace;
    private final Document document;
    private final MappingModel profiles;
    private final Job job;
    private final Latest previewing;
    private final ReadOnlyObjectWrapper<CommitSettings> settings = new ReadOnlyObjectWrapper<>(USUAL);
    private final ReadOnlyObjectWrapper<Optional<Finished>> finished = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Preview> preview =
            new ReadOnlyObjectWrapper<>(new Preview(Values.EMPTY, List.of(), List.of()));
    private final ObjectBinding<Request> request;
    private final BooleanBinding hoursStale;
    private final BooleanBinding stale;
    private final ObjectBinding<Optional<RankedConfiguration>> inUse;

    /** All that decides a commitment. */
    record Request(Grid grid, Rules rules, Mapping mapping, CommitSettings settings) {}

    /** A result with what it answers. */
    record Finished(Request request, CommitmentResult result) {}

    /**
     * What the mapping gives before any unit is committed.
     *
     * @param netLoadMw by hour, the load less wind and sun; empty if the mapping cannot be used
     * @param notices those of the files and the mapping, or why it cannot be used
     */
    record Preview(Values netLoadMw, List<String> times, List<String> notices) {
        /** The index of a configuration's real hour; -1 if it comes from another profile. */
        int hourOf(RankedConfiguration ranked) {
            int hour = times.indexOf(ranked.time());
            return hour >= 0 && netLoadMw.get(hour) == HourlyDemand.netMw(ranked.configuration()) ? hour : -1;
        }
    }

    CommitModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        profiles = new MappingModel(workspace);
        job = workspace.jobs().create("The commitment");
        previewing = workspace.jobs().latest();
        request = Bindings.createObjectBinding(this::request, document.inputs(), profiles.mapping(), settings);
        hoursStale = Bindings.createBooleanBinding(
                () -> finished.get()
                        .filter(it -> !it.request().equals(request.get()))
                        .isPresent(),
                finished,
                request);
        stale = hoursStale.or(document.rankingStale());
        inUse = Bindings.createObjectBinding(this::findInUse, document.inputs(), document.ranking());
        restore();
        document.viewWork().join(this::addTo);
        document.onOpen(() -> {
            restore();
            refreshPreview(profiles.mapping().get());
        });
        profiles.mapping().subscribe(this::refreshPreview);
    }

    MappingModel profiles() {
        return profiles;
    }

    Job job() {
        return job;
    }

    ReadOnlyObjectProperty<CommitSettings> settings() {
        return settings.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Finished>> finished() {
        return finished.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** Whether the grid, the mapping or the settings have changed since the configurations were ranked. */
    ObservableValue<Boolean> stale() {
        return stale;
    }

    /** Whether the hours were committed under other inputs or settings. */
    ObservableValue<Boolean> hoursStale() {
        return hoursStale;
    }

    /** The line above the configurations, which a saved study keeps. */
    Phrase headline() {
        KeptRanking ranking = document.ranking().get();
        if (ranking.headline().isEmpty()) {
            return Phrase.of("Press Commit to commit the units in each hour and rank the configurations that result.");
        }
        boolean sound = ranking.notices().isEmpty() && !ranking.outdated();
        return Phrase.of(ranking.headline() + (ranking.notices().isEmpty() ? "" : " See the notices."))
                .in(sound ? Tone.ACCENT : Tone.WARNING);
    }

    /** The ranked configuration that the market is set to, edited or not. */
    ObservableValue<Optional<RankedConfiguration>> inUse() {
        return inUse;
    }

    /** Those of the result, then those of the mapping and the files. */
    List<String> notices() {
        return Stream.concat(document.ranking().get().notices().stream(), preview.get().notices().stream())
                .distinct()
                .toList();
    }

    void setReservePercent(double percent) {
        if (percent < 0 || percent > 100) {
            throw new InputException("The capacity margin must be from 0 to 100%.");
        }
        CommitSettings now = settings.get();
        settings.set(new CommitSettings(percent / 100, now.top(), now.gapHours(), now.threads()));
        document.touch();
    }

    void setTop(double count) {
        if (count != (int) count) {
            throw new InputException("The number of configurations to keep must be a whole number.");
        }
        CommitSettings now = settings.get();
        settings.set(new CommitSettings(now.margin(), (int) count, now.gapHours(), now.threads()));
        document.touch();
    }

    /** Chooses among the units that the case has in service, on the grid as the user has changed it. */
    void commit() {
        Request asked = request.get();
        Inputs inputs = document.inputs().get();
        job.start(
                run -> Commitment.run(
                        Market.of(asked.grid(), Configuration.of(asked.grid()), asked.rules()),
                        asked.mapping(),
                        asked.settings(),
                        run),
                result -> {
                    finished.set(Optional.of(new Finished(asked, result)));
                    document.setRanking(document.ranking().get().after(result, inputs));
                    workspace
                            .jobs()
                            .say("Committed " + result.committedHours() + " of "
                                    + Profile.hoursText(result.hours().size()));
                });
    }

    void choose(RankedConfiguration ranked) {
        if (!inUse.get().equals(Optional.of(ranked))) {
            document.choose(ranked.configuration());
        }
    }

    private void restore() {
        SavedViews saved = document.viewWork().opened();
        settings.set(saved.profiles().map(SavedViews.Profiles::settings).orElse(USUAL));
        finished.set(saved.commitment()
                .map(it -> new Finished(new Request(it.grid(), it.rules(), it.mapping(), it.settings()), it.result())));
    }

    /** The synthetic year as it comes is not worth saving. */
    private SavedViews addTo(SavedViews views) {
        boolean untouched = finished.get().isEmpty() && settings.get().equals(USUAL) && profiles.isAsItComes();
        return views.withCommitment(
                untouched ? Optional.empty() : Optional.of(profiles.saved(settings.get())),
                finished.get()
                        .map(it -> new SavedViews.Commitment(
                                it.request().grid(),
                                it.request().rules(),
                                it.request().mapping(),
                                it.request().settings(),
                                it.result())));
    }

    private Request request() {
        Inputs inputs = document.inputs().get();
        return new Request(inputs.grid(), inputs.rules(), profiles.mapping().get(), settings.get());
    }

    private Optional<RankedConfiguration> findInUse() {
        Configuration now = document.inputs().get().configuration();
        return document.ranking()
                .get()
                .sourceOf(now)
                .filter(it -> !now.name()
                        .equals(document.opened().get().configuration().name()));
    }

    private void refreshPreview(Mapping mapping) {
        Grid grid = document.grid();
        List<String> read =
                mapping.notices().stream().map(MappingModel::inWindowWords).toList();
        previewing.submit(
                () -> {
                    HourlyDemand demand = new HourlyDemand(grid, Configuration.of(grid), mapping);
                    return new Preview(
                            demand.netLoadMw(),
                            IntStream.range(0, demand.hours())
                                    .mapToObj(demand::time)
                                    .toList(),
                            Stream.concat(demand.notices().stream(), read.stream())
                                    .toList());
                },
                preview::set,
                message -> preview.set(new Preview(
                        Values.EMPTY,
                        List.of(),
                        Stream.concat(Stream.of(message), read.stream()).toList())));
    }
}
