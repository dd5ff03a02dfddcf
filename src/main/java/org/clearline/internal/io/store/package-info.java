/** What is kept between runs: saved studies and the user's settings, each in a versioned format. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.store;

import org.jspecify.annotations.NullMarked;
