package org.clearline.internal.market;

import java.io.Serializable;

/** What a configuration does with a unit. */
public sealed interface UnitState extends Serializable {
    UnitState OFF = new Off();
    UnitState ON = new On();

    /** Produces nothing and costs nothing. */
    record Off() implements UnitState {}

    /** Dispatched by the market within its limits. */
    record On() implements UnitState {}

    /** Held at one output. */
    record Pinned(double mw) implements UnitState {}
}
