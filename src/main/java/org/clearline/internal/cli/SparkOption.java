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
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Clear on Apache Spark, such as local[2] or spark://HOST:7077. Implies --summary-only.")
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
        if (!given.hasMatchedOption("--summary-only")) {
            notice("--spark implies --summary-only, so no table has a row for each scenario.");
        }
        if (given.hasMatchedOption("--threads")) {
            notice("--threads does nothing with --spark. The master decides the cores, as in local[4].");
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
