package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --train}. */
final class TrainOption {
    @Option(
            names = "--train",
            paramLabel = "N",
            converter = Numbers.Count.class,
            description = "Scenarios to train on (default: ${DEFAULT-VALUE}).")
    int size = 200;
}
