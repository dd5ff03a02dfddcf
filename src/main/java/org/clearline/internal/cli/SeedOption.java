package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Numbers.Whole.class,
            description = "The same seed gives the same results (default: ${DEFAULT-VALUE}).")
    long seed = 1;
}
