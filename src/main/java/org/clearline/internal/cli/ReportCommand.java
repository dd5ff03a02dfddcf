package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.keep.Loaded;
import org.clearline.internal.ui.report.ReportWriter;
import org.clearline.internal.ui.report.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clearline report}. */
@Command(name = "report", description = "Writes a saved study's report: a web page and a workbook.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "A saved study. A case file, or ieee118, gives a report of the case as it is.")
    String source;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for NAME-report.html and NAME-report.xlsx (default: the study's own).")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        Path file = InputFile.path(source).toAbsolutePath();
        SavedStudy study = Loaded.read(source, ComparisonSettings.DEFAULT).study();
        String name = ReportWriter.stem(String.valueOf(file.getFileName()));
        List<Path> written = StudyReport.of(name, study, new ConsoleProgress(spec))
                .write(out == null ? Objects.requireNonNull(file.getParent()) : out, name + "-report");
        spec.commandLine().getOut().println("The report is in " + written.get(0) + " and " + written.get(1));
        return 0;
    }
}
