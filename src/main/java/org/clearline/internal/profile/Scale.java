package org.clearline.internal.profile;

/** How a series' numbers become MW. */
public sealed interface Scale {
    Scale MW = new Megawatts();
    Scale PER_UNIT = new PerUnit();

    /** They are MW already. */
    record Megawatts() implements Scale {}

    /** They are multiples of the nominal load of the buses covered. */
    record PerUnit() implements Scale {}

    /** They are rescaled so that the greatest is this many MW. */
    record Peak(double mw) implements Scale {}
}
