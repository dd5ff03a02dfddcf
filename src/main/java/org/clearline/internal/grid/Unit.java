package org.clearline.internal.grid;

import java.io.Serializable;

/**
 * A generating unit, or a dispatchable load where its output is negative. Either limit may be infinite.
 *
 * @param bus index of its bus
 * @param name empty where the file gives none
 * @param scheduledMw the output in the file's power flow, which only the synthetic offer rule uses
 * @param inService its state in the file; a configuration may switch it either way
 * @param fuel as the file words it, or failing that the type of unit; empty where it gives neither
 */
public record Unit(
        int bus,
        String name,
        double minMw,
        double maxMw,
        double scheduledMw,
        boolean inService,
        Offer offer,
        String fuel)
        implements Serializable {
    /** A unit whose fuel is not known. */
    public Unit(int bus, String name, double minMw, double maxMw, double scheduledMw, boolean inService, Offer offer) {
        this(bus, name, minMw, maxMw, scheduledMw, inService, offer, "");
    }

    /** An unnamed unit in service. */
    public static Unit at(int bus, double minMw, double maxMw, Offer offer) {
        return new Unit(bus, "", minMw, maxMw, 0, true, offer);
    }

    public Unit withOffer(Offer changed) {
        return new Unit(bus, name, minMw, maxMw, scheduledMw, inService, changed, fuel);
    }

    public Unit withInService(boolean running) {
        return new Unit(bus, name, minMw, maxMw, scheduledMw, running, offer, fuel);
    }

    public Unit named(String otherName, String otherFuel) {
        return new Unit(bus, otherName, minMw, maxMw, scheduledMw, inService, offer, otherFuel);
    }

    public Unit withLimits(double min, double max) {
        return new Unit(bus, name, min, max, scheduledMw, inService, offer, fuel);
    }
}
