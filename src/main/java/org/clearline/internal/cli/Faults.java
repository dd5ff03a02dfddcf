package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import org.clearline.internal.support.FaultLog;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Turns what went wrong into one message and an exit code. */
final class Faults {
    private static final int OURS = 1;
    private static final int BAD_INPUT = 2;

    private Faults() {}

    static int usage(CommandLine.ParameterException e, PrintWriter err) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        String likely = e instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions().stream()
                        .findFirst()
                        .map(it -> " Did you mean '" + it + "'?")
                        .orElse("")
                : "";
        return tell(
                err,
                BAD_INPUT,
                String.valueOf(e.getMessage()).replaceFirst("\\.$", "") + "." + likely + " See '" + command
                        + " --help'.");
    }

    static int report(Throwable fault, PrintWriter err) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                return tell(err, BAD_INPUT, cause.getMessage());
            }
            if (cause instanceof InstallationException) {
                return tell(err, OURS, cause.getMessage() + logged(fault));
            }
            if (cause instanceof InvalidPathException path) {
                return tell(err, BAD_INPUT, unusable(path));
            }
            if (cause instanceof OutOfMemoryError) {
                return tell(
                        err,
                        OURS,
                        "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Allow more,"
                                + " for example by setting CLEARLINE_OPTS to -Xmx8g. Earlier results are unchanged.");
            }
        }
        return tell(err, OURS, "a fault in Clearline stopped the command (" + fault + ")." + logged(fault));
    }

    /** Java takes the encoding of file names from the locale, and the C locale has no accents. */
    static String unusable(InvalidPathException path) {
        String reason = path.getReason().contains("unmappable")
                ? "the locale cannot spell it. Start Clearline with LC_ALL=C.UTF-8"
                : path.getReason();
        return path.getInput() + " cannot be used as a path: " + reason + ".";
    }

    private static String logged(Throwable fault) {
        return FaultLog.write(fault).map(log -> " The details are in " + log).orElse("");
    }

    private static int tell(PrintWriter err, int exitCode, @Nullable String message) {
        err.println("clearline: " + message);
        return exitCode;
    }
}
