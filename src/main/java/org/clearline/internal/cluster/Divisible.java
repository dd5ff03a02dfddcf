package org.clearline.internal.cluster;

import java.io.Serializable;
import org.clearline.internal.support.Progress;

/**
 * A job whose items, such as scenarios or hours, can be cleared in any slices on any machines, and merged in any order
 * to the same bits. Its slices and what they share are values that hold all that is needed.
 *
 * @param <S> some of its items: what one task is sent
 * @param <P> their result: what the task sends back
 */
public interface Divisible<S extends Serializable, P extends Serializable> {
    /** How many items it has; at least one. */
    long size();

    /** About the fewest items whose clearing outweighs sending and merging their part. */
    long grain();

    /** The items from one place to another, counted from 0, with the end excluded. */
    S slice(long from, long to);

    Shared<S, P> shared();

    /** What each machine is sent once. */
    interface Shared<S, P> extends Serializable {
        /** Does the costly work that serves every slice. */
        Prepared<S, P> prepare(Progress progress);

        /** Two parts as one. Both are used up. */
        P merge(P one, P other);
    }

    /** A job that is ready on one machine. Thread-safe. */
    interface Prepared<S, P> {
        /** Clears a slice on the caller's thread. */
        P clear(S slice, Progress progress);
    }
}
