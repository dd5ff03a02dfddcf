/** The kinds of limit that a market may have beyond its ratings, each a plain value that adds itself to a market. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.rules;

import org.jspecify.annotations.NullMarked;
