/** Real-time risk over the hours of a day-ahead schedule, and the settings of noise that forecast errors imply. */
@NullMarked
package org.clearline.internal.risk;

import org.jspecify.annotations.NullMarked;
