package org.clearline.internal.plot;

import org.clearline.internal.support.Values;

/** A named row of numbers, in which NaN is a gap. */
public record Series(String name, Values values) {}
