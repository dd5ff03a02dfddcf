package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = NumberConverters.Whole.class,
            description = "The same seed gives the same results (default: ${DEFAULT-VALUE}).")
    long seed = 1;
}
