/** The Risk view: price statistics over up to a million certified scenarios. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.risk;

import org.jspecify.annotations.NullMarked;
