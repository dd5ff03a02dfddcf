/** What to clear and how, as a value, and the one engine that runs it for the commands, the window and the API. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.job;

import org.jspecify.annotations.NullMarked;
