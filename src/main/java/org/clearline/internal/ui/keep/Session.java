package org.clearline.internal.ui.keep;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** Opens, saves and closes. Nothing unsaved is dropped unasked, and a file that cannot be read changes nothing. */
public final class Session {
    private static final FileType STUDY = FileType.of("Clearline study", StudyFile.EXTENSION);
    private static final FileType OPENABLE = new FileType(
            "Cases and studies",
            Stream.concat(Stream.of(StudyFile.EXTENSION, "txt"), Cases.EXTENSIONS.stream())
                    .toList());

    private final Workspace workspace;
    private final Document document;
    private final Preferences preferences;
    private final OpenWork work;
    private final Attachments attachments;
    private final Autosave autosave;
    private final Job opening;
    private final Job saving;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());

    public Session(Workspace workspace, Results results, Preferences preferences, Loaded first) {
        this.workspace = workspace;
        this.preferences = preferences;
        document = workspace.document();
        work = new OpenWork(workspace, results);
        attachments = new Attachments(workspace, work);
        autosave = new Autosave(
                workspace,
                work,
                file,
                new RecoveryFolder(preferences.folders().settings().resolve("recovery")));
        opening = workspace.jobs().create("Opening the file");
        saving = workspace.jobs().create("Saving");
        work.load(first);
        sayOpened();
    }

    public OpenWork work() {
        return work;
    }

    public Attachments attachments() {
        return attachments;
    }

    public Autosave autosave() {
        return autosave;
    }

    public ReadOnlyObjectProperty<List<Path>> recent() {
        return preferences.recent();
    }

    /** The window's title, with a star while there is unsaved work. */
    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> name() + (document.dirty().get() ? "*" : "") + " – Clearline",
                file,
                document.opened(),
                document.dirty());
    }

    public void open() {
        workspace
                .dialogs()
                .chooseOpen("Open a case or a saved study", OPENABLE, STUDY)
                .ifPresent(chosen -> open(chosen.toString()));
    }

    public void openFolder() {
        workspace.dialogs().chooseFolder("Open an RTS-GMLC folder").ifPresent(chosen -> open(chosen.toString()));
    }

    /** Opens a path, or the bundled case by its name. Unsaved work is asked about only once the file has been read. */
    public void open(String name) {
        ComparisonSettings settings = workspace.settings().get();
        opening.start(run -> Loaded.read(name, settings), loaded -> leave(() -> show(name, loaded), () -> open(name)));
    }

    /** Takes a file dropped on the window. */
    public void drop(Path dropped) {
        if (Attachments.isTable(dropped)) {
            attachments.attachEither(dropped);
        } else {
            open(dropped.toString());
        }
    }

    public void save() {
        saveThen(file.get().or(this::chooseFile), () -> {});
    }

    public void saveAs() {
        saveThen(chooseFile(), () -> {});
    }

    /** Runs {@code exit} unless the user would rather keep unsaved work open, or it cannot be saved. */
    public void close(Runnable exit) {
        leave(
                () -> {
                    workspace.jobs().cancelAll();
                    autosave.close();
                    exit.run();
                },
                () -> close(exit));
    }

    private void show(String name, Loaded loaded) {
        work.load(loaded);
        Optional<Path> path = name.equalsIgnoreCase(Cases.BUNDLED)
                ? Optional.empty()
                : Optional.of(Path.of(name).toAbsolutePath());
        file.set(path.filter(StudyFile::isStudy));
        path.ifPresent(preferences::noteRecent);
        autosave.update();
        sayOpened();
    }

    private void sayOpened() {
        workspace
                .jobs()
                .say("Opened " + name() + ". "
                        + document.notices().get().stream()
                                .findFirst()
                                .map(Words::onScreen)
                                .orElse(""));
    }

    private void leave(Runnable proceed, Runnable afterSaving) {
        if (!document.dirty().get()) {
            proceed.run();
            return;
        }
        workspace
                .dialogs()
                .ask(
                        "Save your work on " + name() + "?",
                        "Changes and results that are not saved will be lost.",
                        "Save",
                        "Don't save")
                .ifPresent(answer -> {
                    if (answer == 0) {
                        saveThen(file.get().or(this::chooseFile), afterSaving);
                    } else {
                        proceed.run();
                    }
                });
    }

    private Optional<Path> chooseFile() {
        return workspace
                .dialogs()
                .chooseSave(
                        "Save the study", file.get().isPresent() ? name() : name() + "." + StudyFile.EXTENSION, STUDY);
    }

    private void saveThen(Optional<Path> target, Runnable next) {
        target.ifPresent(path -> {
            SavedStudy study = work.snapshot();
            long revision = document.revision();
            saving.start(run -> StudyFile.save(path, study), caveat -> {
                file.set(target);
                preferences.noteRecent(path);
                if (document.revision() == revision) {
                    document.markSaved();
                    autosave.update();
                }
                workspace.jobs().say("Saved " + path);
                caveat.ifPresent(text -> workspace.dialogs().show(new TextDialog("Saved in part", List.of(text))));
                next.run();
            });
        });
    }

    /** The study's file name, or else the case's name. */
    public String name() {
        return Origin.of(file.get(), document.grid()).name();
    }
}
