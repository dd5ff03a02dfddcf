package org.clearline.internal.io.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.Position;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;

/**
 * A study's {@code study.json}. The component names are the format: change none. Each distinct grid is held once, the
 * case as it was read first; {@code baseline}, {@code results}, {@code views} and {@code screen} have one item or
 * none.
 */
record StoredStudy(
        List<StoredGrid> grids,
        StoredConfiguration opening,
        List<String> notices,
        StateForm current,
        List<RankedForm> configurations,
        StoredComparison.SettingsForm settings,
        List<PositionForm> positions,
        List<StateForm> baseline,
        List<ResultsForm> results,
        @Added String commitmentHeadline,
        @Added List<String> commitmentNotices,
        @Added boolean configurationsStale,
        @Added List<StoredRules> defined,
        @Added List<StoredHub> hubs,
        @Added List<StoredViews> views,
        @Added List<SavedScreen> screen) {

    static StoredStudy of(SavedStudy study) {
        List<Grid> grids = new ArrayList<>(List.of(study.opened().grid()));
        StateForm current = StateForm.of(study.current(), grids);
        List<StateForm> baseline = study.baseline().map(state -> StateForm.of(state, grids)).stream()
                .toList();
        List<ResultsForm> results = study
                .results()
                .map(it -> new ResultsForm(
                        StateForm.of(it.ranOn(), grids),
                        StoredComparison.of(it.comparison(), it.ranOn().grid())))
                .stream()
                .toList();
        List<StoredViews> views = List.of(StoredViews.of(study.views(), grids));
        List<PositionForm> positions = new ArrayList<>();
        new TreeMap<>(study.positions()).forEach((bus, at) -> positions.add(new PositionForm(bus, at.x(), at.y())));
        return new StoredStudy(
                Stored.each(grids, StoredGrid::of),
                StoredConfiguration.of(study.opened().configuration()),
                study.opened().notices(),
                current,
                Stored.each(study.configurations(), RankedForm::of),
                StoredComparison.SettingsForm.of(study.settings()),
                positions,
                baseline,
                results,
                study.commitment().headline(),
                study.commitment().notices(),
                study.commitment().stale(),
                StoredRules.of(study.opened().defined()),
                Stored.each(study.opened().hubs(), StoredHub::of),
                views,
                List.of(study.screen()));
    }

    /** The study, given the file's other parts by name. */
    SavedStudy restore(Function<String, byte[]> parts) {
        List<Grid> all = Stored.each(grids, StoredGrid::restore);
        Grid grid = all.get(0);
        Stored.check(all.stream()
                .allMatch(other -> other.buses().size() == grid.buses().size()
                        && other.branches().size() == grid.branches().size()
                        && other.units().size() == grid.units().size()));
        Map<Integer, Position> places = new HashMap<>();
        for (PositionForm at : positions) {
            Stored.check(Double.isFinite(at.x() + at.y()));
            places.put(Objects.checkIndex(at.bus(), grid.buses().size()), new Position(at.x(), at.y()));
        }
        return new SavedStudy(
                new OpenedCase(
                        grid,
                        opening.restore(grid),
                        notices,
                        Rules.NONE,
                        StoredRules.restore(defined, grid),
                        Stored.each(hubs, hub -> hub.restore(grid))),
                current.restore(all),
                Stored.each(configurations, ranked -> ranked.restore(grid)),
                settings.restore(),
                places,
                baseline.stream().findFirst().map(state -> state.restore(all)),
                results.stream()
                        .findFirst()
                        .map(it -> new SavedStudy.Results(
                                it.ranOn().restore(all), it.comparison().restore(grid, parts))),
                new SavedStudy.CommitmentNotes(commitmentHeadline, commitmentNotices, configurationsStale),
                views.stream().findFirst().map(it -> it.restore(all, parts)).orElse(SavedViews.NONE),
                screen.stream().findFirst().orElse(SavedScreen.NONE));
    }

    /** {@code lostLoadPrice} is NaN where no load may be shed. */
    record StateForm(
            int grid,
            StoredConfiguration configuration,
            double loadLevel,
            double lostLoadPrice,
            @Added List<StoredRules> rules) {
        static StateForm of(SavedStudy.State state, List<Grid> grids) {
            if (!grids.contains(state.grid())) {
                grids.add(state.grid());
            }
            return new StateForm(
                    grids.indexOf(state.grid()),
                    StoredConfiguration.of(state.configuration()),
                    state.loadLevel(),
                    state.rules().shedsLoad() ? state.rules().lostLoadPrice() : Double.NaN,
                    StoredRules.of(state.rules()));
        }

        /** For a result that depends on no configuration. */
        static StateForm of(Grid grid, Rules rules, List<Grid> grids) {
            return of(new SavedStudy.State(grid, Configuration.of(grid), 1, rules), grids);
        }

        SavedStudy.State restore(List<Grid> grids) {
            Stored.check(Double.isFinite(loadLevel));
            Rules kept = StoredRules.restore(rules, grids.get(grid));
            return new SavedStudy.State(
                    grids.get(grid),
                    configuration.restore(grids.get(grid)),
                    loadLevel,
                    Double.isNaN(lostLoadPrice) ? kept : kept.withLostLoadAt(lostLoadPrice));
        }
    }

    record RankedForm(
            int rank, StoredConfiguration configuration, int hours, int hour, String time, List<Integer> freeUnits) {
        static RankedForm of(RankedConfiguration it) {
            return new RankedForm(
                    it.rank(),
                    StoredConfiguration.of(it.configuration()),
                    it.hours(),
                    it.hour(),
                    it.time(),
                    it.freeUnits());
        }

        RankedConfiguration restore(Grid grid) {
            Stored.check(freeUnits.stream()
                    .allMatch(unit -> unit >= 0 && unit < grid.units().size()));
            return new RankedConfiguration(rank, configuration.restore(grid), hours, hour, time, freeUnits);
        }
    }

    record PositionForm(int bus, double x, double y) {}

    record ResultsForm(StateForm ranOn, StoredComparison comparison) {}
}
