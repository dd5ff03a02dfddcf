package org.clearline.internal.ui.results;

import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.market.Market;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.study.compare.Comparison;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** The Run button's work: the comparison of the three methods, in the background. */
public final class Runner {
    private final Workspace workspace;
    private final Job job;
    private final ReadOnlyObjectWrapper<Optional<Finished>> finished = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Values> liveLoss = new ReadOnlyObjectWrapper<>(Values.EMPTY);
    private final BooleanBinding stale;
    private final BooleanBinding blocked;

    Runner(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("The comparison");
        blocked = job.running().or(workspace.document().problem().isNotEmpty());
        stale = Bindings.createBooleanBinding(
                () -> finished.get().filter(it -> !isCurrent(it)).isPresent(),
                finished,
                workspace.document().inputs(),
                workspace.settings());
    }

    public Job job() {
        return job;
    }

    /** The last comparison that ran to its end. A cancelled or failed run leaves it. */
    public ReadOnlyObjectProperty<Optional<Finished>> finished() {
        return finished.getReadOnlyProperty();
    }

    /** The loss after each epoch so far of the run under way. */
    public ReadOnlyObjectProperty<Values> liveLoss() {
        return liveLoss.getReadOnlyProperty();
    }

    /** Whether the comparison and its trained classifier come from other inputs or settings than the present ones. */
    public BooleanExpression stale() {
        return stale;
    }

    /** Whether a run is under way, or the inputs make no market. */
    public BooleanExpression blocked() {
        return blocked;
    }

    public void cancel() {
        job.cancel();
        workspace.jobs().say("The comparison was cancelled");
    }

    public void run() {
        Inputs inputs = workspace.document().inputs().get();
        ComparisonSettings settings = workspace.settings().get();
        long start = System.nanoTime();
        liveLoss.set(Values.EMPTY);
        workspace.jobs().say("");
        job.start(
                run -> {
                    Market market = inputs.market();
                    return Finished.of(
                            inputs,
                            market,
                            Comparison.run(market, settings, run, (epoch, loss) -> run.publish(() -> addLoss(loss))));
                },
                done -> {
                    set(Optional.of(done));
                    workspace.document().touch();
                    workspace
                            .jobs()
                            .say("Compared the three methods on " + settings.testSize() + " test scenarios in "
                                    + NumberText.fixed((System.nanoTime() - start) / 1e9, 1) + " s");
                });
    }

    public void set(Optional<Finished> comparison) {
        finished.set(comparison);
    }

    private void addLoss(double loss) {
        liveLoss.set(Values.of(DoubleStream.concat(liveLoss.get().stream(), DoubleStream.of(loss))
                .toArray()));
    }

    private boolean isCurrent(Finished it) {
        return it.inputs().equals(workspace.document().inputs().get())
                && it.result().settings().equals(workspace.settings().get());
    }
}
