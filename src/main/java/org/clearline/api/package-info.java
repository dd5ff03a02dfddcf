/**
 * Clearline's Java API: read a {@link org.clearline.api.Case}, choose a {@link org.clearline.api.Configuration}, and
 * clear its scenarios with a {@link org.clearline.api.Clearer}. It needs neither JavaFX nor DL4J.
 *
 * <p>Every object is immutable and thread-safe. Buses keep their own numbers; units, branches and DC lines are numbered
 * from 1 in file order, and an unknown number is an {@link IllegalArgumentException}. Power is in MW, prices in $/MWh
 * and costs in $/h.
 */
@NullMarked
package org.clearline.api;

import org.jspecify.annotations.NullMarked;
