/** The state that all views share, free of any window. Use it on the window's thread only. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.model;

import org.jspecify.annotations.NullMarked;
