/** Compares the three methods on the scenarios of one configuration. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.study.compare;

import org.jspecify.annotations.NullMarked;
