package org.clearline.internal.ui.inspect;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.ui.help.Phrase;

/** What the inspector shows, from the top down. */
record Page(String title, String subtitle, List<Item> items) {
    /** One part of a page. */
    sealed interface Item {}

    record Heading(Phrase words) implements Item {}

    /** A sentence, or a link by itself. */
    record Note(Phrase words) implements Item {}

    record Fact(Phrase name, String value, String unit) implements Item {}

    /** Cells by row; the first of each names it.  */
    record Scores(List<List<Phrase>> rows) implements Item {}

    /** A chart, whose figures are to be worked out in the background. */
    record Plotted(Slot slot, double height, Supplier<Chart> chart) implements Item {}

    /** The charts that a page can hold. */
    enum Slot {
        BUS_PRICE_PARTS,
        BUS_PRICE_DISTRIBUTION,
        BRANCH_BUSES_MOVED;

        String fileStem() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
