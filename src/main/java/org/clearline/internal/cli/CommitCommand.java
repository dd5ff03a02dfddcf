package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.profiles.CommitmentFiles;
import org.clearline.internal.profile.Mapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clearline commit}. */
@Command(name = "commit", description = "Commits units for each hour of a profile, and ranks the configurations.")
final class CommitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Mixin
    CommitOptions options;

    @Option(
            names = "--gap-hours",
            paramLabel = "N",
            description = "Hours to solve again by MILP, to measure the gap (default: 12).")
    int gapHours = CommitSettings.USUAL_GAP_HOURS;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        CommitSettings settings = new CommitSettings(options.reserve, options.top, gapHours, threads.count());
        OpenedCase opened = source.open();
        Mapping mapping = options.mapping(source, opened.grid());
        Path folder = out.folder();
        CommitmentResult result = options.commit(source, opened, mapping, settings, new ConsoleProgress(spec));
        CommitmentFiles.write(folder, opened, mapping, result);
        spec.commandLine().getOut().println(result.headline() + " The results are in " + folder);
        return 0;
    }
}
