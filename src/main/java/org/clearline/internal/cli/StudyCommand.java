package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.PartFolder;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ResultTables;
import org.clearline.internal.io.results.StudyFiles;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.MismatchCdf.Quantity;
import org.clearline.internal.plot.StudyFigure;
import org.clearline.internal.study.experiment.Experiment;
import org.clearline.internal.study.experiment.LossTrial;
import org.clearline.internal.study.experiment.MethodTables;
import org.clearline.internal.study.experiment.PartStore;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.study.experiment.StudySettings;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clearline study}. */
@Command(
        name = "study",
        description = "Runs the paper's whole experiment. The same command resumes a study that was stopped.")
final class StudyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    OptionalCaseOptions source;

    @Mixin
    OutOption out;

    @Option(names = "--quick", description = "A small study: three configurations and half the samples.")
    boolean quick;

    @Mixin
    CommitOptions commitment;

    @Mixin
    CorrelationOptions correlation;

    @Mixin
    SeedOption seed;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        StudySettings settings = (quick ? StudySettings.quick(seed.seed) : StudySettings.full(seed.seed))
                .withCorrelation(correlation.value());
        OpenedCase opened = source.open();
        Path folder = out.folder();
        Progress progress = new ConsoleProgress(spec);
        List<RankedConfiguration> ranked = commitment.ranked(source, opened, threads.count(), progress);
        if (spec.commandLine().getParseResult().hasMatchedOption("--top")) {
            settings = settings.withConfigurations(ranked.size());
        }
        Experiment experiment = new Experiment(opened.grid(), opened.rules(), ranked, settings);
        PartStore store = new PartFolder(folder.resolve("parts"), experiment.fingerprint());
        int kept = experiment.saved(store).outcomes().size();
        if (kept > 0) {
            source.notice(
                    "Resuming: " + kept + " finished parts of this study are in " + folder.resolve("parts") + ".");
        }
        StudyResult result = experiment.run(store, threads.count(), progress, partial -> {});
        result.notices().forEach(source::notice);
        write(
                folder,
                result,
                Stream.concat(opened.notices().stream(), result.notices().stream())
                        .toList());
        PrintWriter printed = spec.commandLine().getOut();
        printed.println(ResultTables.markdown(MethodTables.overall(result)));
        printed.println(LossTrial.verdict(result));
        printed.println("The results are in " + folder + "; start with tables.md.");
        return 0;
    }

    private static void write(Path folder, StudyResult result, List<String> notices) {
        try (ResultFolder files = new ResultFolder(folder)) {
            files.add("figure.png", FigureFiles.png(StudyFigure.of(result, List.of(Quantity.values())), 1100, 680));
            files.add(
                    "lmp-mismatch-cdf.png", FigureFiles.png(StudyFigure.of(result, List.of(Quantity.LMP)), 1100, 400));
            files.add(
                    "dispatch-mismatch-cdf.png",
                    FigureFiles.png(StudyFigure.of(result, List.of(Quantity.DISPATCH)), 1100, 400));
            StudyFiles.addTo(files, result, notices);
            files.commit();
        }
    }
}
