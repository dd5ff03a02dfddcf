/** The paper's whole experiment, over many configurations, and its tables. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.study.experiment;

import org.jspecify.annotations.NullMarked;
