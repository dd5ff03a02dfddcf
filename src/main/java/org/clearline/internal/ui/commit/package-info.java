/** The Commitment view: profiles, their mapping to the grid, and the ranked configurations. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.commit;

import org.jspecify.annotations.NullMarked;
