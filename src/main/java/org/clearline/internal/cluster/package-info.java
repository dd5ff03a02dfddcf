/** Jobs cut into ranges that any machine can clear, and what a cluster must do with them. Nothing here sees Spark. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.cluster;

import org.jspecify.annotations.NullMarked;
