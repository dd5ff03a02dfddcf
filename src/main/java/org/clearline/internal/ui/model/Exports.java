package org.clearline.internal.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.clearline.internal.support.Progress;

/** The register of all that "Export all" writes. */
public final class Exports {
    private final List<Supplier<Optional<Export>>> sources = new ArrayList<>();
    private final Jobs jobs;
    private final Dialogs dialogs;

    Exports(Jobs jobs, Dialogs dialogs) {
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    /** Registers a figure or table. The source is asked on the window's thread, and is empty while it has nothing. */
    public void add(Supplier<Optional<Export>> source) {
        sources.add(source);
    }

    /** Asks for a file and writes one export to it. */
    public void saveOne(Export export, FileType type) {
        dialogs.chooseSave("Export", export.fileName(), type)
                .ifPresent(file -> jobs.create("The export")
                        .start(
                                run -> {
                                    export.writer().accept(file);
                                    return "Exported " + file;
                                },
                                jobs::say));
    }

    /** Asks for a folder and writes everything there, after asking about files that it would replace. */
    public void saveAll() {
        dialogs.chooseFolder("Export all figures and tables").ifPresent(folder -> {
            // Two views may show the same table.
            Set<String> names = new HashSet<>();
            List<Export> all = sources.stream()
                    .flatMap(source -> source.get().stream())
                    .filter(it -> names.add(it.fileName()))
                    .toList();
            if (mayReplace(all, folder)) {
                jobs.create("The export").start(run -> write(all, folder, run), jobs::say);
            }
        });
    }

    private boolean mayReplace(List<Export> all, Path folder) {
        List<String> present = all.stream()
                .map(Export::fileName)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        return present.isEmpty()
                || dialogs.ask("Replace files in " + folder + "?", String.join(", ", present), "Replace")
                        .isPresent();
    }

    private static String write(List<Export> all, Path folder, Progress progress) {
        for (int i = 0; i < all.size(); i++) {
            Export export = all.get(i);
            progress.checkCancelled();
            progress.report(export.fileName(), (double) i / all.size());
            export.writer().accept(folder.resolve(export.fileName()));
        }
        return "Exported " + all.size() + " files to " + folder;
    }
}
