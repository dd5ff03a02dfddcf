/** The command line: options, messages and exit codes. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.cli;

import org.jspecify.annotations.NullMarked;
