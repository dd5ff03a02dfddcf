/** Tables that go with a case: offers, load scenarios and bus coordinates. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.tables;

import org.jspecify.annotations.NullMarked;
