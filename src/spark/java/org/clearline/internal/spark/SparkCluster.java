package org.clearline.internal.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.ShutdownHookManager;
import org.clearline.internal.cluster.Cluster;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.clearline.internal.support.Progress;

/** Starts Spark for one job, waits for it, and turns whatever stops it into one message. */
final class SparkCluster implements Cluster {
    private static final long POLL_MILLIS = 100;

    /** Spark asks a standalone master again after 20 s, and gives up only after a minute. */
    private static final int ANSWER_SECONDS = 30;

    @Override
    public <S extends Serializable, P extends Serializable> P run(
            String address, Divisible<S, P> job, Progress progress) {
        SparkMaster master = new SparkMaster(address);
        Optional<Path> log = SparkLog.divert();
        try (JavaSparkContext spark = start(master, progress)) {
            SparkProgress events = new SparkProgress();
            spark.sc().addSparkListener(events);
            return await(() -> SparkTasks.run(spark, job), () -> {
                progress.checkCancelled();
                events.reportTo(progress);
            });
        } catch (ExecutionException e) {
            // After Ctrl-C, Spark's own hook fails the job. That is no fault to report, and the process is ending.
            while (ShutdownHookManager.inShutdown()) {
                LockSupport.park();
            }
            throw explained(Objects.requireNonNull(e.getCause()), master, log);
        }
    }

    private static JavaSparkContext start(SparkMaster master, Progress progress) throws ExecutionException {
        SparkConf conf = master.connect();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(ANSWER_SECONDS);
        return await(() -> new JavaSparkContext(conf), () -> {
            progress.report("Starting Spark", 0);
            if (master.isStandalone() && System.nanoTime() - deadline > 0) {
                throw new InputException("no Spark master answered at " + master.address() + " in " + ANSWER_SECONDS
                        + " s. Check that this is the master's own port, usually 7077, and that it runs Spark "
                        + org.apache.spark.package$.MODULE$.SPARK_VERSION() + ". For another release, use its"
                        + " spark-submit: see docs/cluster.md.");
            }
        });
    }

    /** Runs a step on a thread of its own, and {@code meanwhile} on this one now and then. */
    private static <T> T await(Callable<T> step, Runnable meanwhile) throws ExecutionException {
        FutureTask<T> result = new FutureTask<>(step);
        Thread thread = new Thread(result, "clearline-spark");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                meanwhile.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private static RuntimeException explained(Throwable fault, SparkMaster master, Optional<Path> log) {
        Throwable root = fault;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            root = cause;
            if (cause instanceof InputException input) {
                return input;
            }
            if (cause instanceof InstallationException) {
                return new InstallationException(
                        (master.isLocal() ? "" : "on an executor, ") + cause.getMessage(), fault);
            }
            if (cause instanceof OutOfMemoryError) {
                return new InstallationException(
                        "a task ran out of memory. " + master.moreMemory() + ". Earlier results are unchanged.", fault);
            }
        }
        String reason =
                root.toString().lines().findFirst().orElse("").replace(SparkException.class.getName() + ": ", "");
        return new InstallationException(
                "Spark could not finish the job (" + reason + "). Earlier results are unchanged."
                        + log.map(file -> " Spark's log is " + file + ".").orElse(""),
                fault);
    }
}
