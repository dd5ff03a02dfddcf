/** The table that every view uses: it sorts, filters, copies and exports. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.table;

import org.jspecify.annotations.NullMarked;
