package org.clearline.internal.plot.map;

/** A place on the map, in any unit, with y upwards. */
public record Point(double x, double y) {}
