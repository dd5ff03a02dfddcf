/** Case files: MATPOWER, IEEE CDF and PSS/E, read into a checked grid. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.cases;

import org.jspecify.annotations.NullMarked;
