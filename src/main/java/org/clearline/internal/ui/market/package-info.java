/** The Market view: the map, the scenario bar, the comparison's charts and the tables. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.market;

import org.jspecify.annotations.NullMarked;
