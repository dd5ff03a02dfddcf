/** The report of a study, in the window's words. It needs no window. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.report;

import org.jspecify.annotations.NullMarked;
