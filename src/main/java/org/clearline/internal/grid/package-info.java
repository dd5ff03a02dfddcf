/** The physical grid: immutable elements and offers, islands and shift factors. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.grid;

import org.jspecify.annotations.NullMarked;
