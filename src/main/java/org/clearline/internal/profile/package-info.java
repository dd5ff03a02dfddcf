/** Hourly profiles and their mapping to a grid. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.profile;

import org.jspecify.annotations.NullMarked;
