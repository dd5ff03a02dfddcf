package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --train}. */
final class TrainOption {
    @Option(
            names = "--train",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Scenarios to train on (default: ${DEFAULT-VALUE}).")
    int size = 200;
}
