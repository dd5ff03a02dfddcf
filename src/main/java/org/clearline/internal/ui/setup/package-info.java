/** The left panel: the case, its units, the load and the run's settings. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.setup;

import org.jspecify.annotations.NullMarked;
