/** Charts, their themes and their export, drawn with Java2D and so without a display. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.plot;

import org.jspecify.annotations.NullMarked;
