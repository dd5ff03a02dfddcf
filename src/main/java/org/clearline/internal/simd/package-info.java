/** Arithmetic kernels, on the Vector API where it is switched on and in plain loops otherwise. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.simd;

import org.jspecify.annotations.NullMarked;
