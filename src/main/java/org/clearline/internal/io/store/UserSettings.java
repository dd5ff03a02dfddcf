package org.clearline.internal.io.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;

/**
 * What the workbench remembers between runs.
 *
 * @param window empty until a window has been shown
 * @param dividers the positions of the split panes' dividers, from 0 to 1
 * @param recentFiles the latest first
 * @param lastFolder where the last file dialog ended; empty if there has been none
 */
public record UserSettings(
        boolean dark, Optional<Window> window, List<Double> dividers, List<String> recentFiles, String lastFolder) {
    public static final UserSettings DEFAULT = new UserSettings(false, Optional.empty(), List.of(), List.of(), "");

    private static final Json.Stamp STAMP = new Json.Stamp("clearline-settings", 1);

    public UserSettings {
        dividers = List.copyOf(dividers);
        recentFiles = List.copyOf(recentFiles);
    }

    /** A window's place on the screen when it is not maximised. */
    public record Window(double x, double y, double width, double height, boolean maximised) {}

    /** The settings in these folders; the defaults if the file is missing, damaged or from a newer release. */
    public static UserSettings load(AppFolders folders) {
        return read(folders, Form.class)
                .filter(form -> STAMP.equals(new Json.Stamp(form.format(), form.version())))
                .map(Form::restore)
                .orElse(DEFAULT);
    }

    /** Saves atomically, unless a newer release keeps its settings there. A failure is an {@link InputException}. */
    public void save(AppFolders folders) {
        if (read(folders, Json.Stamp.class)
                .filter(stamp -> stamp.version() > STAMP.version())
                .isEmpty()) {
            AtomicFile.write(
                    file(folders),
                    out -> Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, Form.of(this)));
        }
    }

    private static Path file(AppFolders folders) {
        return folders.settings().resolve("settings.json");
    }

    private static <T> Optional<T> read(AppFolders folders, Class<T> type) {
        try {
            return Optional.ofNullable(
                    Json.MAPPER.readValue(TextFile.read(file(folders)).text(), type));
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
    }

    /** The stored form. The component names are the format: change none. {@code window} has one item or none. */
    record Form(
            String format,
            int version,
            String theme,
            List<WindowForm> window,
            List<Double> dividers,
            List<String> recentFiles,
            String lastFolder) {
        static Form of(UserSettings it) {
            List<WindowForm> window = it.window().stream()
                    .map(at -> new WindowForm(at.x(), at.y(), at.width(), at.height(), at.maximised()))
                    .toList();
            return new Form(
                    STAMP.format(),
                    STAMP.version(),
                    it.dark() ? "dark" : "light",
                    window,
                    it.dividers(),
                    it.recentFiles(),
                    it.lastFolder());
        }

        UserSettings restore() {
            Optional<Window> place = window.stream()
                    .filter(at -> Double.isFinite(at.x() + at.y() + at.width() + at.height())
                            && at.width() > 0
                            && at.height() > 0)
                    .map(at -> new Window(at.x(), at.y(), at.width(), at.height(), at.maximised()))
                    .findFirst();
            boolean sound = dividers.stream().allMatch(at -> at >= 0 && at <= 1);
            return new UserSettings(theme.equals("dark"), place, sound ? dividers : List.of(), recentFiles, lastFolder);
        }
    }

    record WindowForm(double x, double y, double width, double height, boolean maximised) {}
}
