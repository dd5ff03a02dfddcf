package org.clearline.internal.io.outages;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.support.InputException;

/** The outages of a file as they are read, held to the limits that every format shares. */
final class OutageList {
    private static final int MOST_TOGETHER = 50;
    private static final int MOST_OUTAGES = 100_000;
    private static final int MOST_BRANCHES = 500_000;

    private final String file;
    private final List<Outage> outages = new ArrayList<>();
    private int branches;

    OutageList(String file) {
        this.file = file;
    }

    void add(long line, Outage outage) {
        branches += outage.branches().size();
        if (outage.branches().size() > MOST_TOGETHER) {
            throw InputException.at(file, line, "the outage takes out more than the limit of 50 branches.");
        }
        if (outages.size() == MOST_OUTAGES || branches > MOST_BRANCHES) {
            throw InputException.at(
                    file, line, "the list is over the limit of 100,000 outages or 500,000 branches in all.");
        }
        outages.add(outage);
    }

    /** An empty list is refused, since the rule would take it for every branch. */
    Contingencies rule() {
        if (outages.isEmpty()) {
            throw InputException.at(file, 1, "the file lists no outage. For every single branch, choose n-1.");
        }
        return new Contingencies(outages, 1);
    }
}
