/** The picture of the network: its layout, and one renderer for the screen and for export. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.plot.map;

import org.jspecify.annotations.NullMarked;
