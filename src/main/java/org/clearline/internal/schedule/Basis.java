package org.clearline.internal.schedule;

import java.util.HashMap;
import java.util.Map;
import org.clearline.internal.opf.Highs;

/** Where a solve left each column and row, by names that another model of the same window gives them too. */
final class Basis {
    private final Map<Name, Highs.Standing> standings = new HashMap<>();

    /**
     * A column or a row.
     *
     * @param part of the model, such as one plant's ramps in one hour
     * @param place among what was written for that part
     */
    record Name(Object part, int place) {}

    void put(Name name, Highs.Standing standing) {
        standings.put(name, standing);
    }

    /** A new column starts at its lower bound. */
    Highs.Standing ofColumn(Name name) {
        return standings.getOrDefault(name, Highs.Standing.LOWER);
    }

    /** A new row starts with room to spare. */
    Highs.Standing ofRow(Name name) {
        return standings.getOrDefault(name, Highs.Standing.BASIC);
    }
}
