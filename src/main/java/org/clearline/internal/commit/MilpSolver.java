package org.clearline.internal.commit;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.clearline.internal.support.Progress;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerSolver;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/** Runs ojAlgo's branch and bound so that it is repeatable and can be cancelled: one worker, and no limit on time. */
final class MilpSolver {
    static final int NODES = 4000;
    private static final int POLL_MILLIS = 100;

    /** Any other order of nodes makes ojAlgo add a second worker. No fraction is over a half, so there are no cuts. */
    @SuppressWarnings("unchecked") // ojAlgo takes its node orders as generic varargs.
    private static final IntegerStrategy.ConfigurableStrategy ONE_WORKER = IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withPriorityDefinitions(NodeKey.MIN_OBJECTIVE)
            .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5));

    private MilpSolver() {}

    /** Minimises the model's objective plus a constant, which makes the tolerance a share of the whole cost. */
    static Optimisation.Result minimise(ExpressionsBasedModel model, double constant, Progress progress) {
        int one = model.indexOf(model.addVariable().level(1).weight(constant));
        model.options.integer(ONE_WORKER.withModelStrategyFactory((simplified, unused) -> {
            disarmCutoff(simplified, one);
            return ONE_WORKER.newModelStrategy(simplified);
        }));
        // ojAlgo drops a whole branch whose answer misses this tolerance; the engine checks the answer anyway.
        model.options.feasibility = NumberContext.of(6, 3);
        model.options.iterations_abort = NODES;
        model.options.time_suffice = Long.MAX_VALUE;
        model.options.time_abort = Long.MAX_VALUE;
        // After finding a better answer, ojAlgo may stop with its best node unexplored. A run that starts from the last
        // answer and finds none better has no such flaw.
        Optimisation.Result best = run(model, model::minimise, progress);
        while (best.getState().isOptimal()) {
            Optimisation.Result start = best;
            Optimisation.Result next =
                    run(model, () -> IntegerSolver.newSolver(model).solve(start), progress);
            if (!next.getState().isFeasible()
                    || next.getValue() > best.getValue() - 1e-6 * (1 + Math.abs(best.getValue()))) {
                return next.getState() == Optimisation.State.FEASIBLE ? best.withState(next.getState()) : best;
            }
            best = next;
        }
        return best;
    }

    /**
     * Makes the row that holds the cost below the best so far always true. ojAlgo files it under a random key, so its
     * place among the rows, and with it the answer, could change from one run to the next.
     */
    private static void disarmCutoff(ExpressionsBasedModel model, int one) {
        Expression cutoff = model.limitObjective(null, null);
        List.copyOf(cutoff.getLinearKeySet()).forEach(variable -> cutoff.set(variable.index, 0));
        cutoff.set(one, -1e15);
    }

    /** Solves on another thread, since ojAlgo never calls back while it works. */
    private static Optimisation.Result run(
            ExpressionsBasedModel model, Callable<Optimisation.Result> solve, Progress progress) {
        FutureTask<Optimisation.Result> task = new FutureTask<>(solve);
        Thread thread = new Thread(task, "clearline-milp");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive() && !progress.cancelled()) {
                thread.join(POLL_MILLIS);
            }
            if (!progress.cancelled()) {
                return task.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new IllegalStateException("ojAlgo failed on a commitment.", e.getCause());
        }
        model.options.iterations_abort = 0;
        throw new CancellationException();
    }
}
