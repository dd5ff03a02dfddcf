package org.clearline.internal.spark;

import java.util.BitSet;
import org.apache.spark.Resubmitted$;
import org.apache.spark.Success$;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.StageInfo;
import org.clearline.internal.support.Progress;

/** Follows Spark's events, to say how far a job is or that it has nothing to run on. */
final class SparkProgress extends SparkListener {
    private static final long PATIENCE_NANOS = 15_000_000_000L;

    private final BitSet cleared = new BitSet();
    private int clearingStage = -1;
    private int slices;
    private int running;
    private boolean merging;
    private long changedAtNanos = System.nanoTime();

    @Override
    public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
        StageInfo stage = event.stageInfo();
        if (clearingStage < 0) {
            clearingStage = stage.stageId();
            slices = stage.numTasks();
        }
        merging = stage.stageId() != clearingStage;
    }

    @Override
    public synchronized void onTaskStart(SparkListenerTaskStart event) {
        running++;
        // A slice is cleared again if its part was lost with an executor.
        if (event.stageId() == clearingStage) {
            cleared.clear(event.taskInfo().partitionId());
        }
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
        if (event.reason() == Resubmitted$.MODULE$) {
            cleared.clear(event.taskInfo().partitionId());
            return;
        }
        running--;
        changedAtNanos = System.nanoTime();
        if (event.stageId() == clearingStage && event.reason() == Success$.MODULE$) {
            cleared.set(event.taskInfo().partitionId());
        }
    }

    synchronized void reportTo(Progress progress) {
        double done = cleared.cardinality() / Math.max(1.0, slices);
        if (running <= 0 && System.nanoTime() - changedAtNanos > PATIENCE_NANOS) {
            progress.report(
                    "Waiting for an executor. Check that a worker is up, has a core and spark.executor.memory free,"
                            + " and can reach this machine. Ctrl-C stops.",
                    done);
        } else if (slices > 0) {
            progress.report(merging ? "Merging" : "Clearing in " + slices + (slices == 1 ? " task" : " tasks"), done);
        }
    }
}
