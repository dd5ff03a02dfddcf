package org.clearline.internal.cli;

import java.util.Locale;
import picocli.CommandLine.Option;

/** {@code --method}. */
final class MethodOption {
    /** The ways to clear a market. */
    enum Method {
        CERTIFIED,
        PAPER,
        OPF;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "certified (the default), opf (a general solver) or paper (the learned shortcut, unchecked).")
    Method method = Method.CERTIFIED;
}
