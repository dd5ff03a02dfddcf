/** Reads the sheets of Excel workbooks as rows of text. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.workbook;

import org.jspecify.annotations.NullMarked;
