package org.clearline.internal.cluster;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.io.results.PartFile;

/** The summary of some scenarios, which travels in the form that summary.bin holds. */
public final class SummaryPart implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int buses;
    private transient BatchSummary summary;

    SummaryPart(BatchSummary summary, int buses) {
        this.summary = summary;
        this.buses = buses;
    }

    public BatchSummary summary() {
        return summary;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        summary.write(out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        summary = BatchSummary.read(in, PartFile.VERSION, buses);
    }
}
