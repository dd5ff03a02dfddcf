/** The least-cost unit commitment of each hour. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.commit;

import org.jspecify.annotations.NullMarked;
