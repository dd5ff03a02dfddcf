/** Text as people save it: encodings, delimited tables, number spellings, and CSV output. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.text;

import org.jspecify.annotations.NullMarked;
