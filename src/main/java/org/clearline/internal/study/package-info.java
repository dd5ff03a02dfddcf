/** Puts the methods to work: their construction, comparisons and the paper's experiment. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.study;

import org.jspecify.annotations.NullMarked;
