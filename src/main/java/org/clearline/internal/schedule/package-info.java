/** A day-ahead market over hours in order. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.schedule;

import org.jspecify.annotations.NullMarked;
