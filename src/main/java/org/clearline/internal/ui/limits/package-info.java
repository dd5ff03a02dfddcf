/** The tables of limits, contingencies, interfaces, reserves and shift factors. */
@NullMarked
package org.clearline.internal.ui.limits;

import org.jspecify.annotations.NullMarked;
