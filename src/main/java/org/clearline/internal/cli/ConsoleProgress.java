package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Model.CommandSpec;

/** Progress on standard error: a line every two seconds at most, and none for work that ends sooner. */
final class ConsoleProgress implements Progress {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final PrintWriter err;
    private long shownAtNanos = System.nanoTime();
    private String shown = "";

    ConsoleProgress(CommandSpec command) {
        err = command.commandLine().getErr();
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        if (System.nanoTime() - shownAtNanos >= INTERVAL_NANOS) {
            String line = String.format(Locale.ROOT, "%3d%% %s", (int) (100 * fraction), stage);
            if (!line.equals(shown)) {
                err.println(line);
            }
            shown = line;
            shownAtNanos = System.nanoTime();
        }
    }
}
