package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.ScreenFiles;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outages;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code clearline screen}. */
@Command(
        name = "screen",
        description = "Clears a case without contingencies, and lists what each outage would overload.")
final class ScreenCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Override
    public Integer call() {
        source.rules.assumeEveryBranch();
        OpenedCase opened = source.open();
        Contingencies tried = opened.rules().find(Contingencies.class).orElseThrow();
        Engine engine = Engine.of(source.job(
                opened.withRules(opened.rules().without(Contingencies.class)), Noise.NONE, Approach.CERTIFIED));
        Market market = source.noticing(engine.market());
        Path folder = out.folder();
        Solution solution = engine.clearNominal(Progress.NONE).priced().orElse(null);
        if (solution == null) {
            spec.commandLine()
                    .getErr()
                    .println("The market is infeasible even before any outage. "
                            + Infeasibility.diagnose(market, market.nominal()).explanation());
            return SolveCommand.INFEASIBLE;
        }
        Outages outages = tried.on(market);
        List<String> unenforced = Contingencies.notices(outages, market.grid());
        unenforced.forEach(source::notice);
        List<Contingencies.Violation> violations = tried.violations(solution);
        ScreenFiles.write(
                folder,
                solution,
                outages,
                violations,
                Stream.of(opened.notices(), market.notices(), unenforced)
                        .flatMap(List::stream)
                        .toList());
        spec.commandLine()
                .getOut()
                .println(
                        "outages tried " + outages.with(Outages.Status.ENFORCED).size() + ", branches overloaded "
                                + violations.size() + ". The results are in " + folder);
        return 0;
    }
}
