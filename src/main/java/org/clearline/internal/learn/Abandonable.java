package org.clearline.internal.learn;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.clearline.internal.support.Progress;

/** Makes work that cannot be interrupted, such as native code, answer a cancel at once. */
public final class Abandonable {
    private static final long POLL_MILLIS = 50;

    private Abandonable() {}

    /**
     * Runs the work on a daemon thread and waits for it. On a cancel it throws {@link CancellationException} without
     * waiting, and the work runs on until it next checks the same progress.
     */
    public static <T> T call(Progress progress, Supplier<T> work) {
        progress.checkCancelled();
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "clearline-learn");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                progress.checkCancelled();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
