package org.clearline.internal.io.cases;

import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;

/**
 * What a case file holds.
 *
 * @param configuration the case's own loads and commitment
 * @param notices a sentence for each convention that was applied in reading it
 */
public record OpenedCase(Grid grid, Configuration configuration, List<String> notices) {
    public OpenedCase {
        notices = List.copyOf(notices);
    }
}
