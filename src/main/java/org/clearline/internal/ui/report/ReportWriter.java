package org.clearline.internal.ui.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** Writes the report of the open study from the window. */
public final class ReportWriter {
    private static final FileType PAGE = FileType.of("Web page, with a workbook beside it", "html");

    private final Workspace workspace;
    private final Session session;
    private final Job job;

    public ReportWriter(Workspace workspace, Session session) {
        this.workspace = workspace;
        this.session = session;
        job = workspace.jobs().create("The report");
    }

    /** A study's or a case's name without its extension. */
    public static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "");
    }

    public void write() {
        String name = stem(session.name());
        workspace
                .dialogs()
                .chooseSave("Write a report", name + "-report.html", PAGE)
                .ifPresent(page -> {
                    String stem = stem(String.valueOf(page.getFileName()));
                    Path workbook = page.toAbsolutePath().resolveSibling(stem + ".xlsx");
                    if (!Files.exists(workbook)
                            || workspace
                                    .dialogs()
                                    .ask(
                                            "Replace " + workbook.getFileName() + "?",
                                            "The report's tables go into a workbook of that name.",
                                            "Replace")
                                    .isPresent()) {
                        SavedStudy study = session.work().snapshot();
                        job.start(
                                run -> StudyReport.of(name, study, run)
                                        .write(Objects.requireNonNull(workbook.getParent()), stem),
                                files -> workspace
                                        .jobs()
                                        .say("Wrote " + files.get(0) + " and " + workbook.getFileName()));
                    }
                });
    }
}
