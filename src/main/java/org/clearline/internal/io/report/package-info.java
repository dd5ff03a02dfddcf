/** A report, and its two forms: a web page and a workbook. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.report;

import org.jspecify.annotations.NullMarked;
