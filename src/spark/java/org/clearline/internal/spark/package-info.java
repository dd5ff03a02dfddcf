/** Runs jobs on Apache Spark. Only the Maven profile {@code spark} compiles it. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.spark;

import org.jspecify.annotations.NullMarked;
