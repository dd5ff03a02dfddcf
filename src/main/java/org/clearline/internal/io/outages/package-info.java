/** Reads lists of contingencies: CSV, MATPOWER change tables and PSS/E contingency files. */
@NullMarked
package org.clearline.internal.io.outages;

import org.jspecify.annotations.NullMarked;
