/** The workbench window: its launcher, its frame and the list of its views. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui;

import org.jspecify.annotations.NullMarked;
