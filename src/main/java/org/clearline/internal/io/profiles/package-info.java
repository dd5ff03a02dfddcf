/** Reads hourly profiles as system operators publish them, and writes commitments. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.profiles;

import org.jspecify.annotations.NullMarked;
