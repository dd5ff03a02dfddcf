package org.clearline.internal.io.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.tables.Position;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;

/**
 * Everything that the workbench keeps in a {@link StudyFile}.
 *
 * @param opened the case as it was read, with the user's hubs
 * @param current the case with the user's changes
 * @param positions by bus index; empty for the automatic layout
 */
public record SavedStudy(
        OpenedCase opened,
        State current,
        List<RankedConfiguration> configurations,
        ComparisonSettings settings,
        Map<Integer, Position> positions,
        Optional<State> baseline,
        Optional<Results> results,
        CommitmentNotes commitment,
        SavedViews views,
        SavedScreen screen) {
    public SavedStudy {
        configurations = List.copyOf(configurations);
        positions = Map.copyOf(positions);
    }

    /** A study that does not say where the user was. */
    public SavedStudy(
            OpenedCase opened,
            State current,
            List<RankedConfiguration> configurations,
            ComparisonSettings settings,
            Map<Integer, Position> positions,
            Optional<State> baseline,
            Optional<Results> results,
            CommitmentNotes commitment,
            SavedViews views) {
        this(
                opened,
                current,
                configurations,
                settings,
                positions,
                baseline,
                results,
                commitment,
                views,
                SavedScreen.NONE);
    }

    /** A study of the Market view alone. */
    public SavedStudy(
            OpenedCase opened,
            State current,
            List<RankedConfiguration> configurations,
            ComparisonSettings settings,
            Map<Integer, Position> positions,
            Optional<State> baseline,
            Optional<Results> results,
            CommitmentNotes commitment) {
        this(opened, current, configurations, settings, positions, baseline, results, commitment, SavedViews.NONE);
    }

    /** A study that says nothing of how its configurations were ranked. */
    public SavedStudy(
            OpenedCase opened,
            State current,
            List<RankedConfiguration> configurations,
            ComparisonSettings settings,
            Map<Integer, Position> positions,
            Optional<State> baseline,
            Optional<Results> results) {
        this(
                opened,
                current,
                configurations,
                settings,
                positions,
                baseline,
                results,
                new CommitmentNotes("", List.of(), false));
    }

    /** What was said of the last commitment, and whether the configurations were ranked on other inputs. */
    public record CommitmentNotes(String headline, List<String> notices, boolean stale) {}

    /** All that decides a market; {@code loadLevel} is a factor on the configuration's loads. */
    public record State(Grid grid, Configuration configuration, double loadLevel, Rules rules) {
        /** The configuration at the load level. */
        public Configuration scaled() {
            return configuration.withLoadMw(configuration.loadMw().map(mw -> mw * loadLevel));
        }
    }

    /** A comparison, with its trained network, and what it ran on. */
    public record Results(State ranOn, ComparisonResult comparison) {}

    /** With no comparison and no risk run, the largest of what can be computed again. */
    SavedStudy withoutResults() {
        return new SavedStudy(
                opened,
                current,
                configurations,
                settings,
                positions,
                baseline,
                Optional.empty(),
                commitment,
                views.withRisk(Optional.empty())
                        .withScheduleRisk(
                                new SavedScheduleRisk(views.scheduleRisk().plan(), Optional.empty())),
                screen);
    }
}
