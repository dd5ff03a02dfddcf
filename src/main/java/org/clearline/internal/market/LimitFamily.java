package org.clearline.internal.market;

import java.util.List;
import java.util.Optional;

/** Limits too many to list, which are made as points are found to break them. Must be thread-safe. */
public interface LimitFamily {
    /**
     * Some of the limits that a point breaks by more than a tolerance: the worst on each element, unless a
     * listed limit is broken as far. The answer must depend on the point alone.
     */
    List<Limit> broken(OperatingPoint point, double toleranceMw);

    /** All the limits that a point comes within a tolerance of, but for those whose rows repeat another's. The answer and its order must depend on the point alone. */
    List<Limit> reached(OperatingPoint point, double toleranceMw);

    /** The limit of this id, if it is one of the family's. */
    Optional<Limit> find(Limit.Id id);
}
