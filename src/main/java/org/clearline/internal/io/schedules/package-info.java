/** The inputs and results of schedules. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.schedules;

import org.jspecify.annotations.NullMarked;
