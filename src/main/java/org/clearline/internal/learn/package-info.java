/** Training with DL4J, the trained identifiers and the paper's method. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.learn;

import org.jspecify.annotations.NullMarked;
