/** Identification-then-solving: the KKT system, the repair and the certified method. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.its;

import org.jspecify.annotations.NullMarked;
