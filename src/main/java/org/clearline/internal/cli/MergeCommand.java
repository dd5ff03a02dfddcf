package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.clearline.internal.batch.RangeSummary;
import org.clearline.internal.io.results.PartFile;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ScenarioTables;
import org.clearline.internal.io.results.SummaryFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clearline merge}. */
@Command(name = "merge", description = "Merges the summaries of scenario ranges that were cleared apart.")
final class MergeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PART", description = "Folders that clear --first or merge wrote.")
    List<Path> parts;

    @Mixin
    OutOption out;

    @Override
    public Integer call() {
        RangeSummary whole = PartFile.read(parts.get(0));
        for (Path next : parts.subList(1, parts.size())) {
            whole = whole.plus(PartFile.read(next), next.toString());
        }
        Path folder = out.folder();
        try (ResultFolder files = new ResultFolder(folder)) {
            ScenarioTables.omit(files);
            SummaryFiles.add(files, whole, true);
            files.commit();
        }
        ClearReport.print(spec, whole.summary(), folder);
        return 0;
    }
}
