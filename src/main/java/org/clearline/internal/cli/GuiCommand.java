package org.clearline.internal.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.clearline.internal.ui.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code clearline gui}. */
@Command(name = GuiCommand.NAME, description = "Opens the workbench; so does clearline alone.")
final class GuiCommand implements Callable<Integer> {
    static final String NAME = "gui";

    private static final String COMMANDS_WORK = " The other commands need no window: see 'clearline --help'.";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A case or a saved study (default: the bundled ieee118).")
    @Nullable
    String file;

    @Override
    public Integer call() {
        boolean linux = System.getProperty("os.name", "").startsWith("Linux");
        if (linux
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
            throw new InputException("there is no display for the window: DISPLAY is not set. Start Clearline from a"
                    + " desktop, over 'ssh -X', or under xvfb-run (on Debian: apt install xvfb)." + COMMANDS_WORK);
        }
        System.getProperties()
                .putIfAbsent(
                        "javafx.cachedir",
                        AppFolders.current().caches().resolve("javafx").toString());
        // JavaFX warns that it is on the class path, where it works. Loggers are weakly held, so this one is kept.
        Logger javafx = Logger.getLogger("javafx");
        javafx.setLevel(Level.SEVERE);
        try {
            Workbench.launch(Optional.ofNullable(file));
            return 0;
        } catch (RuntimeException | LinkageError e) {
            explainToolkitFailure(e);
            throw e;
        } finally {
            javafx.setLevel(null);
        }
    }

    private static void explainToolkitFailure(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.contains("Unable to open DISPLAY")) {
                throw new InputException(
                        "the display " + System.getenv("DISPLAY") + " cannot be opened. Check DISPLAY,"
                                + " or use xvfb-run (on Debian: apt install xvfb)." + COMMANDS_WORK,
                        fault);
            }
            if (cause instanceof UnsatisfiedLinkError
                    || Stream.of("GTK", "No toolkit found").anyMatch(message::contains)) {
                throw new InstallationException(
                        "the window's libraries cannot be loaded. On Linux install GTK 3 and"
                                + " Xtst (on Debian: apt install libgtk-3-0 libxtst6)." + COMMANDS_WORK,
                        fault);
            }
        }
    }
}
