package org.clearline.internal.batch;

import java.util.concurrent.CancellationException;

/** Lets threads act in the order of their blocks. */
final class Turns {
    private long next;
    private boolean abandoned;

    /** Runs an action once all earlier places have had their turn, unless the run is abandoned first. */
    synchronized void take(long place, Runnable action) {
        while (next != place && !abandoned) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
        if (!abandoned) {
            action.run();
            next++;
            notifyAll();
        }
    }

    synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }
}
