package org.clearline.internal.io.profiles;

import java.util.List;
import org.clearline.internal.support.Values;

/**
 * One series as the file gives it.
 *
 * @param rows indices of the data rows that have a value for it, in file order
 * @param values one for each of those rows
 */
record RawSeries(String name, List<Integer> rows, Values values) {}
