package org.clearline.internal.cli;

import org.clearline.internal.job.Method;
import picocli.CommandLine.Option;

/** {@code --method}. */
final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "certified (the default), opf (a general solver) or paper (the learned shortcut, unchecked).")
    Method method = Method.CERTIFIED;
}
