/** The files that commands write. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.results;

import org.jspecify.annotations.NullMarked;
