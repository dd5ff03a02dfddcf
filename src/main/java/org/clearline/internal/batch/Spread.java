package org.clearline.internal.batch;

/** The price at one bus less that at another, by their indices. */
public record Spread(int bus, int minusBus) {}
