package org.clearline.internal.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;

/** A background that does nothing until a test says so. */
public final class HeldWork implements Executor {
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    @Override
    public void execute(Runnable work) {
        waiting.add(work);
    }

    public void finishAll() {
        while (!waiting.isEmpty()) {
            waiting.poll().run();
        }
    }
}
