package org.clearline.internal.grid;

import java.io.Serializable;

/**
 * A bus.
 *
 * @param number its number in the file; elsewhere a bus is known by its index in {@link Grid#buses()}
 * @param name empty where the file gives none
 * @param shuntMw shunt conductance, which is constant load
 */
public record Bus(int number, String name, Kind kind, double loadMw, double shuntMw, int area, double baseKv)
        implements Serializable {
    /** MATPOWER's bus types 1 to 4. */
    public enum Kind {
        LOAD,
        GENERATOR,
        SLACK,
        ISOLATED
    }

    public boolean inService() {
        return kind != Kind.ISOLATED;
    }
}
