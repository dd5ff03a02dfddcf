package org.clearline.internal.cli;

import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
    private static final int MOST_FOR_A_CORE = 8;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Threads to use (default: every core). The results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** As asked, up to a number beyond which threads only cost memory. */
    int count() {
        return Math.min(threads, MOST_FOR_A_CORE * Runtime.getRuntime().availableProcessors());
    }
}
