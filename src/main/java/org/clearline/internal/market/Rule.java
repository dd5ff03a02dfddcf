package org.clearline.internal.market;

import java.io.Serializable;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Digest;

/** One kind of limit, as a plain value that says what the user asked for. docs/architecture.md shows how to add one. */
public interface Rule extends Serializable {
    /** Adds its limits, and any resources that they need. */
    void addTo(MarketBuilder market);

    /** Adds a word for its kind, and then every field that a result depends on, with any of the grid's that only it reads. What it adds is a stored format. */
    void addTo(Digest fingerprint, Grid grid);
}
