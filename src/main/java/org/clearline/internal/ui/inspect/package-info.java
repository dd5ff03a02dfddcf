/** The panel beside the map, which explains the selected bus, branch or unit, or else the whole scenario. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.inspect;

import org.jspecify.annotations.NullMarked;
