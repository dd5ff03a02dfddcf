package org.clearline.internal.cli;

import java.io.Serializable;
import java.util.Objects;
import org.clearline.internal.cluster.Cluster;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.job.Method;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code --spark}. */
final class SparkOption {
    /** A job's result reaches the driver as one array of bytes, which cannot pass 2 GB. */
    private static final long MOST_BAND_BYTES = 1L << 30;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description =
                    "Clear on Apache Spark, such as local[2] or spark://HOST:7077. No table then has a row for each scenario.")
    @Nullable
    String master;

    boolean isGiven() {
        return master != null;
    }

    /** If a cluster is asked for, refuses what it cannot do and names the options that it sets aside. */
    void check(Approach approach) {
        if (!isGiven()) {
            return;
        }
        cluster();
        ParseResult given = command.commandLine().getParseResult();
        if (given.hasMatchedOption("--loads")) {
            throw new InputException("--loads cannot go with --spark: executors draw their own scenarios, and read no"
                    + " files. Clear the table without --spark.");
        }
        if (approach.method() == Method.PAPER
                || (approach.method() == Method.CERTIFIED && approach.identifier() == IdentifierChoice.NETWORK)) {
            throw new InputException((approach.method() == Method.PAPER ? "--method paper" : "--identifier network")
                    + " cannot go with --spark: it trains a network, and executors have no training library. Leave"
                    + " out one of the two.");
        }
        if (!given.hasMatchedOption("--summary-only") && !given.hasMatchedOption("--schedule")) {
            notice("A run on Spark writes no table with a row for each scenario, as with --summary-only.");
        }
        if (given.hasMatchedOption("--threads")) {
            notice("On Spark, --threads does nothing. The master decides the cores, as in local[4].");
        }
    }

    /** If a cluster is asked for, refuses a schedule's bands by bus that are too large to come back from it. */
    void checkBands(long bytes) {
        if (isGiven() && bytes > MOST_BAND_BYTES) {
            throw new InputException("A band for every bus in every hour takes " + (bytes >> 20) + " MB, and --spark"
                    + " brings back at most " + (MOST_BAND_BYTES >> 20) + " MB. Add --summary-only, with --hubs for the"
                    + " places that matter.");
        }
    }

    /** Clears all of a job on the cluster that was given. */
    <S extends Serializable, P extends Serializable> P run(Divisible<S, P> job, Progress progress) {
        return cluster().run(Objects.requireNonNull(master), job, progress);
    }

    private Cluster cluster() {
        return ((Main) command.root().userObject())
                .cluster()
                .orElseThrow(() -> new InputException("--spark needs Apache Spark, which this Clearline does not"
                        + " include. In a checkout of Clearline's source, give the same command to ./clearline"
                        + " (clearline.cmd on Windows): it fetches Spark, and builds the jar for spark-submit too. See"
                        + " docs/cluster.md."));
    }

    private void notice(String sentence) {
        command.commandLine().getErr().println("Note: " + sentence);
    }
}
