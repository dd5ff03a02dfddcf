package org.clearline.internal.io.tables;

/** Where a bus is drawn, in any unit, with y upwards. */
public record Position(double x, double y) {}
