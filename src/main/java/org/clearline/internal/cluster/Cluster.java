package org.clearline.internal.cluster;

import java.io.Serializable;
import org.clearline.internal.support.Progress;

/** Other machines that clear the ranges of a job. */
public interface Cluster {
    /** Connects to a master, clears all of a job there, and returns the merge of its parts. */
    <S extends Serializable, P extends Serializable> P run(String master, Divisible<S, P> job, Progress progress);
}
