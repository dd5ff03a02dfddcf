package org.clearline.internal.ui.frame;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.clearline.internal.support.FaultLog;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.jspecify.annotations.Nullable;

/** What the user is told of an unexpected error. */
record FaultReport(String heading, String message, String trace) {
    /** Logs a fault, if the disk allows, and words it. */
    static FaultReport logged(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String rest = "Your open work is intact and can still be saved.\n\n"
                + FaultLog.write(fault)
                        .map(log -> "The log is " + log)
                        .orElse("The log cannot be written, so copy the details below if you report this.");
        if (fault instanceof InstallationException || fault instanceof InputException) {
            return new FaultReport("That could not be done", fault.getMessage() + "\n\n" + rest, trace.toString());
        }
        if (isOutOfMemory(fault)) {
            return new FaultReport(
                    "Clearline ran out of memory",
                    "It is limited to " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Try fewer samples, or allow more"
                            + " by setting CLEARLINE_OPTS to, say, -Xmx8g before starting it. " + rest,
                    trace.toString());
        }
        String what =
                Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
        return new FaultReport("Something went wrong", what + "\n\nThe last action stopped. " + rest, trace.toString());
    }

    private static boolean isOutOfMemory(@Nullable Throwable fault) {
        return fault != null && (fault instanceof OutOfMemoryError || isOutOfMemory(fault.getCause()));
    }
}
