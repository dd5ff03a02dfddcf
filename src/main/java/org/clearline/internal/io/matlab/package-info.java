/** The part of MATLAB that case files use: its values, and an interpreter that computes them and can do nothing else. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.io.matlab;

import org.jspecify.annotations.NullMarked;
