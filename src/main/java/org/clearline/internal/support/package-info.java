/** Errors, progress and values that every other package shares. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.support;

import org.jspecify.annotations.NullMarked;
