package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.SolveFiles;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code clearline solve}. */
@Command(name = "solve", description = "Clears a case's own load: prices, dispatch and flows.")
final class SolveCommand implements Callable<Integer> {
    static final int INFEASIBLE = 3;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Mixin
    HubsOption hubs;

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
        Engine engine = Engine.of(source.job(
                opened,
                new Noise(sigma.sigma, seed.seed),
                new Approach(method.method, identifier.choice, train.size, 1)));
        Market market = source.noticing(engine.market());
        List<Hub> priced = hubs.of(opened, market, source::notice);
        Path folder = out.folder(List.of(SolveFiles.HUBS_TABLE));
        SolveFiles files = new SolveFiles(folder, market, priced, method.method.toString(), opened.notices());
        Clearing clearing = engine.clearNominal(new ConsoleProgress(spec));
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

    private void noticeTies(Uniqueness uniqueness) {
        if (!uniqueness.prices()) {
            source.notice("The prices are not unique: others are just as optimal.");
        }
        if (!uniqueness.dispatch()) {
            source.notice("The dispatch is not unique: others cost just the same.");
        }
    }
}
