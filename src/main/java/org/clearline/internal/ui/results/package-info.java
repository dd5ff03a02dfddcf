/** The view models of the Market view: nominal prices, the comparison, the baseline and the scenario on show. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.results;

import org.jspecify.annotations.NullMarked;
