package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.SolveFiles;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.Identified;
import org.clearline.internal.study.IdentifierChoice;
import org.clearline.internal.study.Method;
import org.clearline.internal.study.Methods;
import org.clearline.internal.study.Training;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code clearline solve}. */
@Command(name = "solve", description = "Clears a case's own load: prices, dispatch and flows.")
final class SolveCommand implements Callable<Integer> {
    private static final int INFEASIBLE = 3;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Mixin
    MethodOption method;

    @Mixin
    SigmaOption sigma;

    @Mixin
    SeedOption seed;

    @Mixin
    IdentifierOption identifier;

    @Mixin
    TrainOption train;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        OpenedCase opened = source.open();
        Market market = source.market(opened);
        Path folder = out.folder();
        SolveFiles files = new SolveFiles(folder, opened, method.method.toString());
        Clearing clearing = clear(market);
        if (clearing instanceof Clearing.Infeasible infeasible) {
            Diagnosis diagnosis = Infeasibility.diagnose(market, market.nominal());
            files.infeasible(infeasible, diagnosis);
            spec.commandLine().getErr().println("The market is infeasible. " + diagnosis.explanation());
            return INFEASIBLE;
        }
        if (clearing instanceof Clearing.Optimal optimal) {
            Uniqueness uniqueness = Uniqueness.of(optimal.solution());
            files.optimal(optimal, uniqueness);
            noticeTies(uniqueness);
        } else if (clearing instanceof Clearing.Unchecked unchecked) {
            files.unchecked(unchecked);
        }
        Solution solution = clearing.priced().orElseThrow();
        spec.commandLine()
                .getOut()
                .format(
                        Locale.ROOT,
                        "%s: cost %.2f $/h, binding branches %d, load shed %.1f MW. The results are in %s%n",
                        clearing.status(),
                        solution.cost(),
                        solution.bindingBranches().size(),
                        solution.shedMw().sum(),
                        folder);
        return 0;
    }

    private Clearing clear(Market market) {
        Clearer exact = method.method == Method.OPF ? Methods.opf(market) : Methods.certified(market);
        Clearing verdict = exact.clear(market.nominal());
        // An infeasible market leaves nothing to train on, so every method reports it alike.
        if (verdict instanceof Clearing.Infeasible) {
            return verdict;
        }
        Progress progress = new ConsoleProgress(spec);
        if (method.method == Method.PAPER) {
            return Training.paper(market, sigma.sigma, seed.seed, train.size, progress)
                    .clear(market.nominal());
        }
        if (method.method == Method.CERTIFIED && identifier.choice == IdentifierChoice.NETWORK) {
            Identified.Lesson lesson = new Identified.Lesson(sigma.sigma, seed.seed, train.size);
            return Identified.of(market, identifier.choice, lesson, 1, progress)
                    .clearer()
                    .clear(market.nominal());
        }
        return verdict;
    }

    private void noticeTies(Uniqueness uniqueness) {
        if (!uniqueness.prices()) {
            source.notice("The prices are not unique: others are just as optimal.");
        }
        if (!uniqueness.dispatch()) {
            source.notice("The dispatch is not unique: others cost just the same.");
        }
    }
}
