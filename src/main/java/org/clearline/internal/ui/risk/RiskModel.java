package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Spread;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.whatif.WhatIf;
import org.jspecify.annotations.Nullable;

/** The state of the Risk view, with no window. A cancelled run keeps what it had cleared. */
final class RiskModel {

    /** In $/MWh; where empty, the results' usual one. */
    final ObjectProperty<OptionalDouble> threshold = new SimpleObjectProperty<>(OptionalDouble.empty());

    private final Workspace workspace;
    private final Job job;
    private final Job replay;
    private final LongProperty scenarios = new SimpleLongProperty(100_000);
    private final ReadOnlyObjectWrapper<Optional<Spread>> pair = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<PriceRisk>> prices = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<SpreadRisk>> spread = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final BooleanBinding running;
    private @Nullable RiskRun shown;
    private long asked;
    private final Latest restoring;
    /** The run as a study keeps it, with the spread that its summary followed. */
    private Optional<SavedViews.Risk> kept = Optional.empty();
    /** Whether the spread on show comes from a replay, since the user has chosen other buses than the run follows. */
    private boolean replayed;

    RiskModel(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("The risk run");
        replay = workspace.jobs().create("The spread");
        running = Bindings.or(job.running(), replay.running());
        restoring = workspace.jobs().latest();
        restore();
        threshold.addListener((property, before, now) -> workspace.document().touch());
        workspace.document().viewWork().join(views -> views.withRisk(kept.map(this::asShown)));
        workspace.document().onOpen(this::restore);
        workspace.document().inputs().addListener((property, before, now) -> review());
        workspace.settings().addListener((property, before, now) -> review());
    }

    ReadOnlyLongProperty scenarios() {
        return scenarios;
    }

    /** The two ends of the spread; empty until the first run proposes some. */
    ReadOnlyObjectProperty<Optional<Spread>> pair() {
        return pair.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<PriceRisk>> prices() {
        return prices.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<SpreadRisk>> spread() {
        return spread.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    ObservableValue<Boolean> anyInfeasible() {
        return prices.map(it ->
                it.filter(risk -> risk.summary().counts().infeasible() > 0).isPresent());
    }

    BooleanBinding running() {
        return running;
    }

    void setScenarios(double count) {
        scenarios.set(Typed.scenarios(count));
    }

    /** The index of the bus with this number. */
    int busNumbered(double number) {
        return busNumbered(workspace.document().grid(), number);
    }

    static int busNumbered(Grid grid, double number) {
        Integer bus = number == (int) number ? grid.busIndices().get((int) number) : null;
        if (bus == null) {
            throw new InputException("This case has no bus " + Typed.text(number) + ".");
        }
        return bus;
    }

    /** The number of the bus at one end of the spread; empty for a hub, and before there is a spread. */
    OptionalDouble busAt(boolean first) {
        Grid grid = workspace.document().grid();
        return pair.get().map(it -> first ? it.at() : it.less()).stream()
                .filter(end -> end.members().get(0).bus() < grid.buses().size()
                        && end.equals(Spread.end(grid, end.members().get(0).bus())))
                .mapToDouble(end -> grid.buses().get(end.members().get(0).bus()).number())
                .findFirst();
    }

    void chooseBus(boolean first, int bus) {
        choose(first, Spread.end(workspace.document().grid(), bus));
    }

    /** Changes one end of the spread, and clears the same scenarios again for it. The other results stay. */
    void choose(boolean first, Hub end) {
        Spread old = pair.get().orElse(new Spread(end, end));
        Spread chosen = first ? new Spread(end, old.less()) : new Spread(old.at(), end);
        pair.set(Optional.of(chosen));
        RiskRun run = shown;
        if (run != null && !chosen.equals(old)) {
            replay(run, chosen);
        }
    }

    void run() {
        cancel();
        RiskRun.Basis basis = basis();
        long count = scenarios.get();
        Optional<Spread> wanted = pair.get();
        List<Hub> hubs = workspace.document().named().get().hubs();
        Portfolio portfolio = workspace.document().named().get().portfolio();
        restoring.abandon();
        job.start(
                work -> {
                    work.report("Preparing", 0);
                    RiskRun run = new RiskRun(basis, portfolio);
                    Spread followed = wanted.orElseGet(() -> run.widest(work));
                    run.clear(count, followed, hubs, work, summary -> {
                        PriceRisk risk = PriceRisk.of(basis.inputs(), run.market(), summary);
                        work.publish(() -> {
                            show(run, count, followed, risk);
                            workspace.document().touch();
                        });
                    });
                    return count;
                },
                done -> {});
    }

    /** Whether the run on show left scenarios out that a value of lost load might price. */
    boolean wantsLostLoadPrice() {
        return prices.get()
                        .filter(risk -> risk.summary().counts().infeasible() > 0)
                        .isPresent()
                && !workspace.document().inputs().get().rules().shedsLoad();
    }

    /** Puts the usual value of lost load among the rules, and runs again. */
    void priceLostLoad() {
        new WhatIf(workspace.document()).setLostLoadPrice(OptionalDouble.of(Infeasibles.LOST_LOAD_PRICE));
        run();
    }

    void cancel() {
        job.cancel();
        replay.cancel();
    }

    double thresholdFor(PriceRisk risk) {
        return threshold.get().orElseGet(risk::usualThreshold);
    }

    /** What was cleared, how much of it was infeasible and whether anything gave way; empty before the first run. */
    String summary() {
        return kept.flatMap(run -> prices.get().map(risk -> risk.sentences(run)))
                .orElse("");
    }

    /** An alarm where load is shed or a limit overloaded, and a warning where output is curtailed or the figures leave scenarios out. */
    Tone tone() {
        if (prices.get().filter(risk -> risk.relief().fallsShort()).isPresent()) {
            return Tone.DANGER;
        }
        return prices.get()
                        .filter(risk -> risk.relief().has(ReliefTally.Kind.CURTAILED)
                                || risk.summary().counts().infeasible() > 0)
                        .isPresent()
                ? Tone.WARNING
                : Tone.PLAIN;
    }

    private void show(RiskRun run, long count, Spread followed, PriceRisk risk) {
        if (!run.equals(shown)) {
            shown = run;
            asked = count;
            replayed = false;
            replay.cancel();
            pair.set(pair.get().or(() -> Optional.of(followed)));
            pair.get().filter(chosen -> !chosen.equals(followed)).ifPresent(chosen -> replay(run, chosen));
        }
        kept = Optional.of(new SavedViews.Risk(
                run.basis().inputs().state(), run.basis().noise(), count, risk.summary(), followed, threshold.get()));
        prices.set(Optional.of(risk));
        if (!replayed) {
            spread.set(Optional.of(SpreadRisk.of(followed, run.market(), risk.summary())));
        }
        review();
    }

    private void replay(RiskRun run, Spread buses) {
        long cleared =
                prices.get().map(risk -> risk.summary().counts().scenarios()).orElse(asked);
        long count = job.running().get() ? asked : cleared;
        List<Hub> hubs = workspace.document().named().get().hubs();
        replayed = true;
        spread.set(Optional.empty());
        replay.start(
                work -> {
                    run.clear(
                            count,
                            buses,
                            hubs,
                            work,
                            summary -> work.publish(
                                    () -> spread.set(Optional.of(SpreadRisk.of(buses, run.market(), summary)))));
                    return count;
                },
                done -> workspace.document().touch());
    }

    /** A replay that has caught up has the same statistics as its run, and so can stand for it. */
    private SavedViews.Risk asShown(SavedViews.Risk run) {
        Optional<SpreadRisk> whole = spread.get()
                .filter(it -> it.summary().counts().scenarios()
                        == run.summary().counts().scenarios());
        return new SavedViews.Risk(
                run.ranOn(),
                run.noise(),
                run.asked(),
                whole.map(SpreadRisk::summary).orElse(run.summary()),
                whole.map(SpreadRisk::ends).orElse(run.spread()),
                threshold.get());
    }

    /** Shows the run that the open study holds, if it holds one. */
    private void restore() {
        forget();
        kept = workspace.document().viewWork().opened().risk();
        kept.ifPresent(saved -> {
            scenarios.set(saved.asked());
            threshold.set(saved.threshold());
            RiskRun.Basis basis = new RiskRun.Basis(Inputs.of(saved.ranOn()), saved.noise());
            restoring.submit(
                    () -> {
                        RiskRun run =
                                new RiskRun(basis, saved.summary().payoffs().portfolio());
                        return Map.entry(run, PriceRisk.of(basis.inputs(), run.market(), saved.summary()));
                    },
                    ready -> show(ready.getKey(), saved.asked(), saved.spread(), ready.getValue()),
                    workspace.jobs()::say);
        });
    }

    private void forget() {
        cancel();
        restoring.abandon();
        shown = null;
        pair.set(Optional.empty());
        prices.set(Optional.empty());
        spread.set(Optional.empty());
        threshold.set(OptionalDouble.empty());
        review();
    }

    /** Marks the results stale or not, and gives the map their binding frequencies only while they hold. */
    private void review() {
        stale.set(shown != null && !shown.basis().equals(basis()));
        workspace
                .riskBindingShare()
                .set(prices.get()
                        .filter(risk -> !stale.get())
                        .map(risk -> risk.bindingShares().byBranch()));
    }

    private RiskRun.Basis basis() {
        return new RiskRun.Basis(
                workspace.document().inputs().get(), workspace.settings().get().noise());
    }
}
