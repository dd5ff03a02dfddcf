/** The Schedule view: a day-ahead market over a period, its charts and its tables. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.schedule;

import org.jspecify.annotations.NullMarked;
