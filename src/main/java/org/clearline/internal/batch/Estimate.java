package org.clearline.internal.batch;

import java.io.Serializable;

/**
 * A figure from drawn scenarios.
 *
 * @param standardError by how much it would vary from seed to seed; NaN where the scenarios are too few to tell
 */
public record Estimate(double value, double standardError) implements Serializable {}
