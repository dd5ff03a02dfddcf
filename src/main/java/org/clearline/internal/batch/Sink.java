package org.clearline.internal.batch;

import org.clearline.internal.its.Block;

/** Takes every scenario's result from a batch. */
public interface Sink {
    /** Keeps nothing, and makes no thread wait. */
    Sink NONE = block -> () -> {};

    /**
     * Reads a cleared block, on any thread and in any order; this is the place for work such as formatting.
     *
     * @return what is to be done with it; these run one at a time, in the order of the scenarios
     */
    Runnable prepare(Block block);
}
