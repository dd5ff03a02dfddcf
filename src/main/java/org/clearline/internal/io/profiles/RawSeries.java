package org.clearline.internal.io.profiles;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.support.Values;

/**
 * One series as the file gives it.
 *
 * @param rows indices of the data rows that have a value for it, in file order
 * @param values one for each of those rows
 * @param energy whether each value is the energy of its row's interval, not a power
 * @param fault the first cell that could not be read, as a message
 */
record RawSeries(String name, List<Integer> rows, Values values, boolean energy, Optional<String> fault) {}
