package org.clearline.internal.ui.results;

import java.util.Optional;
import java.util.function.Function;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Workspace;

/** The view models of the Market view, wired together. */
public record Results(Nominal nominal, Runner runner, Scenarios scenarios, Baseline baseline) {
    public static Results of(Workspace workspace) {
        Nominal nominal = new Nominal(workspace);
        Runner runner = new Runner(workspace);
        return new Results(nominal, runner, new Scenarios(workspace, nominal, runner), new Baseline(workspace));
    }

    public ClearedScenario shown() {
        return scenarios.shown().get();
    }

    /** Whether what is on show belongs to a stale comparison. */
    public boolean showsStale() {
        return shown().compared().isPresent() && runner.stale().get();
    }

    /** The scenario's title, with a mark if it is stale. */
    public String caption() {
        return shown().title() + (showsStale() ? " (stale)" : "");
    }

    /** What the scenario on show is set against: the baseline, but never for a test scenario. */
    public Optional<ClearedScenario> against() {
        return baseline.outcome().get().filter(pinned -> shown().compared().isEmpty());
    }

    /** By how much a figure on show exceeds the baseline's; NaN if there is nothing to set it against. */
    public double change(Function<Readings, Values> figure, int index) {
        return against()
                .map(pinned -> figure.apply(shown().readings()).get(index)
                        - figure.apply(pinned.readings()).get(index))
                .orElse(Double.NaN);
    }

    /** Runs a view's refresh now, and whenever what is on show changes. */
    public void watch(Runnable refresh) {
        scenarios.shown().addListener((property, was, is) -> refresh.run());
        baseline.outcome().addListener((property, was, is) -> refresh.run());
        runner.finished().addListener((property, was, is) -> refresh.run());
        runner.stale().addListener((property, was, is) -> refresh.run());
        refresh.run();
    }
}
