package org.clearline.internal.ui.keep;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** Keeps a copy of unsaved work, and offers back the copy that a crashed window left. */
public final class Autosave {
    private static final long NO_COPY = -1;

    private final Workspace workspace;
    private final OpenWork work;
    private final ObjectProperty<Optional<Path>> file;
    private final RecoveryFolder folder;
    private final Latest writing;
    private long copied = NO_COPY;

    Autosave(Workspace workspace, OpenWork work, ObjectProperty<Optional<Path>> file, RecoveryFolder folder) {
        this.file = file;
        this.workspace = workspace;
        this.work = work;
        this.folder = folder;
        writing = workspace.jobs().latest();
    }

    /** Brings the copy up to date in the background, or removes it if nothing is unsaved. Call it every few seconds. */
    public void update() {
        Document document = workspace.document();
        long wanted = document.dirty().get() ? document.revision() : NO_COPY;
        if (wanted != copied) {
            copied = wanted;
            Optional<SavedStudy> study = wanted == NO_COPY ? Optional.empty() : Optional.of(work.snapshot());
            Origin origin = origin();
            writing.run(
                    () -> study.ifPresentOrElse(it -> folder.write(it, origin), folder::clear),
                    why -> workspace.jobs().say("Autosave failed: " + why));
        }
    }

    /** Asks about the newest work that a crash left, if there is any. True if the user chose to recover it. */
    public boolean offerRecovery() {
        Optional<RecoveryFolder.Left> left = folder.newestLeft();
        if (left.isEmpty()) {
            return false;
        }
        Path copy = left.get().file();
        String when = DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH)
                .format(left.get().time().atZone(ZoneId.systemDefault()));
        Optional<Origin> origin = left.get().origin();
        Optional<Path> savedIn = origin.flatMap(Origin::file);
        OptionalInt answer = workspace
                .dialogs()
                .ask(
                        "Recover unsaved work"
                                + origin.map(it -> " on " + it.name()).orElse("") + "?",
                        "Clearline did not close properly. A copy of the work was kept on " + when
                                + savedIn.map(path -> ". Saving it will replace " + path)
                                        .orElse("") + ". Cancel keeps it for the next time.",
                        "Recover",
                        "Discard");
        if (answer.equals(OptionalInt.of(0))) {
            recover(copy, savedIn);
            return true;
        }
        answer.ifPresent(discard -> folder.discard(copy));
        return false;
    }

    void close() {
        writing.abandon();
        folder.close();
    }

    private Origin origin() {
        return Origin.of(file.get(), workspace.document().grid());
    }

    private void recover(Path copy, Optional<Path> savedIn) {
        workspace
                .jobs()
                .create("The recovery")
                .start(run -> Loaded.read(copy.toString(), ComparisonSettings.DEFAULT), loaded -> {
                    work.load(loaded);
                    file.set(savedIn);
                    Origin origin = origin();
                    workspace.document().touch();
                    copied = workspace.document().revision();
                    writing.run(() -> folder.adopt(copy, origin), workspace.jobs()::say);
                    workspace.jobs().say("Recovered the unsaved work. Save it to keep it.");
                });
    }
}
