/** Many scenarios at once: threads, blocks and mergeable statistics of fixed size. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.batch;

import org.jspecify.annotations.NullMarked;
