package org.clearline.internal.ui.keep;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.FaultLog;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** What is remembered between runs. Failing to store it is worth a line in the status bar and no more. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Workspace workspace;
    private final AppFolders folders;
    private final Latest writing;
    private final ReadOnlyObjectWrapper<List<Path>> recent;
    private UserSettings stored;

    public Preferences(Workspace workspace, AppFolders folders, UserSettings stored) {
        this.workspace = workspace;
        this.folders = folders;
        this.stored = stored;
        writing = workspace.jobs().latest();
        recent = new ReadOnlyObjectWrapper<>(stored.recentFiles().stream()
                .flatMap(name -> path(name).stream())
                .toList());
        workspace.dark().set(stored.dark());
        workspace.dark().addListener((property, was, is) -> store());
    }

    public Optional<Path> lastFolder() {
        return path(stored.lastFolder());
    }

    /** Stores the window's last state at once, since the program is about to end. */
    public void storeFinally(UserSettings.Window window, List<Double> dividers, Optional<Path> folder) {
        writing.abandon();
        stored = current(
                Optional.of(window), dividers, folder.map(Path::toString).orElse(""));
        try {
            stored.save(folders);
        } catch (InputException e) {
            FaultLog.write(e);
        }
    }

    AppFolders folders() {
        return folders;
    }

    ReadOnlyObjectProperty<List<Path>> recent() {
        return recent.getReadOnlyProperty();
    }

    void noteRecent(Path file) {
        recent.set(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        store();
    }

    private void store() {
        UserSettings now = current(stored.window(), stored.dividers(), stored.lastFolder());
        writing.run(() -> now.save(folders), workspace.jobs()::say);
    }

    private UserSettings current(Optional<UserSettings.Window> window, List<Double> dividers, String lastFolder) {
        return new UserSettings(
                workspace.dark().get(),
                window,
                dividers,
                recent.get().stream().map(Path::toString).toList(),
                lastFolder);
    }

    private static Optional<Path> path(String name) {
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
