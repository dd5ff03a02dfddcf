/** The reference method: general solvers, whose every verdict must pass the certificate. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.opf;

import org.jspecify.annotations.NullMarked;
