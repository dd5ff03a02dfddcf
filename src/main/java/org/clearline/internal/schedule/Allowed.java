package org.clearline.internal.schedule;

/** Says of a plant in an hour whether it is {@link Decisions#OFF off}, on or open. */
interface Allowed {
    Allowed ALL_OPEN = (plant, hour) -> Decisions.OPEN;

    byte at(int plant, int hour);
}
