package org.clearline.api;

import java.util.List;
import org.clearline.internal.grid.Magnitude;

/**
 * A requirement of reserve. Zones may overlap.
 *
 * @param units by number, those that may meet it if they run and have a {@link ReserveOffer}
 */
public record ReserveZone(String name, double requirementMw, List<Integer> units) {
    /** The requirement must be from 0 to 1e9 MW. */
    public ReserveZone {
        units = List.copyOf(units);
        Configuration.require(Magnitude.POWER, "The requirement of zone " + name, requirementMw);
        Configuration.require(requirementMw >= 0, "The requirement of zone " + name + " must be at least 0");
    }
}
