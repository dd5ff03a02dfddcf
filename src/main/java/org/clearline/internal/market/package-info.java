/** The market model: configurations, scenarios, results, the certificate and settlement. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.market;

import org.jspecify.annotations.NullMarked;
