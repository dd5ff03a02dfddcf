package org.clearline.internal.cli;

import java.io.PrintWriter;
import org.clearline.internal.support.FaultLog;
import org.clearline.internal.support.InputException;
import picocli.CommandLine;

/** Turns what went wrong into one message and an exit code. */
final class Faults {
    static final int OURS = 1;
    static final int BAD_INPUT = 2;

    private Faults() {}

    static int usage(CommandLine.ParameterException e, PrintWriter err) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        err.println("clearline: " + e.getMessage() + ". See '" + command + " --help'.");
        return BAD_INPUT;
    }

    static int report(Throwable fault, PrintWriter err) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println("clearline: " + cause.getMessage());
                return BAD_INPUT;
            }
        }
        err.println("clearline: a fault in Clearline stopped the command: " + fault
                + FaultLog.write(fault)
                        .map(log -> ". The details are in " + log)
                        .orElse(""));
        return OURS;
    }
}
