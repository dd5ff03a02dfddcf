/** The Study view: the paper's whole experiment, filling in as it runs. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.experiment;

import org.jspecify.annotations.NullMarked;
