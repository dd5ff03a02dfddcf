package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --sigma}. */
final class SigmaOption {
    @Option(
            names = "--sigma",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "Standard deviation of each bus's load, as a share of it (default: ${DEFAULT-VALUE}).")
    double sigma = 0.05;
}
