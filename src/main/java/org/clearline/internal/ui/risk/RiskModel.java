package org.clearline.internal.ui.risk;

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
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** The state of the Risk view, with no window. A cancelled run keeps what it had cleared. */
final class RiskModel {
    static final long MOST_SCENARIOS = 1_000_000;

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
    /** Whether the spread on show comes from a replay, since the user has chosen other buses than the run follows. */
    private boolean replayed;

    RiskModel(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("The risk run");
        replay = workspace.jobs().create("The spread");
        running = Bindings.or(job.running(), replay.running());
        workspace.document().onOpen(this::forget);
        workspace.document().inputs().addListener((property, before, now) -> review());
        workspace.settings().addListener((property, before, now) -> review());
    }

    ReadOnlyLongProperty scenarios() {
        return scenarios;
    }

    /** The two buses of the spread; empty until the first run proposes some. */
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

    BooleanBinding running() {
        return running;
    }

    void setScenarios(double count) {
        if (count < 1 || count > MOST_SCENARIOS || count != Math.rint(count)) {
            throw new InputException(
                    "Give a whole number of scenarios from 1 to 1,000,000. The clear command takes more.");
        }
        scenarios.set((long) count);
    }

    /** The index of the bus with this number. */
    int busNumbered(double number) {
        Integer bus = number == (int) number
                ? workspace.document().grid().busIndices().get((int) number)
                : null;
        if (bus == null) {
            throw new InputException("This case has no bus "
                    + java.math.BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + ".");
        }
        return bus;
    }

    /** Changes one end of the spread, and clears the same scenarios again for it. The other results stay. */
    void chooseBus(boolean first, int bus) {
        Spread old = pair.get().orElse(new Spread(bus, bus));
        Spread chosen = first ? new Spread(bus, old.minusBus()) : new Spread(old.bus(), bus);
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
        job.start(
                work -> {
                    RiskRun run = new RiskRun(basis, work);
                    Spread followed = wanted.orElse(run.widest());
                    run.clear(count, followed, work, summary -> {
                        PriceRisk risk = PriceRisk.of(basis.inputs(), run.market(), summary);
                        work.publish(() -> show(run, count, followed, risk));
                    });
                    return count;
                },
                done -> {});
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
        if (shown == null || prices.get().isEmpty()) {
            return "";
        }
        Counts counts = prices.get().orElseThrow().summary().counts();
        String cleared = NumberText.fixed((double) counts.scenarios(), 0)
                + (counts.scenarios() < asked ? " of " + NumberText.fixed((double) asked, 0) : "");
        String infeasible = counts.infeasible() == 0
                ? "none infeasible."
                : NumberText.fixed((double) counts.infeasible(), 0) + " infeasible ("
                        + NumberText.percent((double) counts.infeasible() / counts.scenarios())
                        + "), left out of the figures.";
        return cleared + " scenarios at σ = "
                + NumberText.significant(100 * shown.basis().sigma(), 4) + "%, seed "
                + shown.basis().seed() + ": " + infeasible
                + prices.get().orElseThrow().relief().sentences();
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
        prices.set(Optional.of(risk));
        if (!replayed) {
            spread.set(Optional.of(
                    new SpreadRisk(risk.grid(), followed, risk.summary().of(followed.price(risk.grid())))));
        }
        review();
    }

    private void replay(RiskRun run, Spread buses) {
        long cleared =
                prices.get().map(risk -> risk.summary().counts().scenarios()).orElse(asked);
        long count = job.running().get() ? asked : cleared;
        Grid grid = run.basis().inputs().grid();
        replayed = true;
        spread.set(Optional.empty());
        replay.start(
                work -> {
                    run.clear(
                            count,
                            buses,
                            work,
                            summary -> work.publish(() -> spread.set(
                                    Optional.of(new SpreadRisk(grid, buses, summary.of(buses.price(grid)))))));
                    return count;
                },
                done -> {});
    }

    private void forget() {
        cancel();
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
                workspace.document().inputs().get(),
                workspace.settings().get().sigma(),
                workspace.settings().get().seed());
    }
}
