package org.clearline.internal.io.store;

import java.util.List;
import org.clearline.internal.market.Correlation;

/** A correlation as a study file holds it, in a list of one or none. The component names are the format: change none. */
record StoredCorrelation(double system, double area) {
    static List<StoredCorrelation> of(Correlation it) {
        return it.isNone() ? List.of() : List.of(new StoredCorrelation(it.system(), it.area()));
    }

    static Correlation restore(List<StoredCorrelation> stored) {
        return stored.stream()
                .findFirst()
                .map(it -> new Correlation(it.system(), it.area()))
                .orElse(Correlation.NONE);
    }
}
