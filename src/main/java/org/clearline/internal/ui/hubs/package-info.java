/** Hubs and zones in the window. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.hubs;

import org.jspecify.annotations.NullMarked;
