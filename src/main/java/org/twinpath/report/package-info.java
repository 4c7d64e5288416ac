/** A design as one self-contained page, to hand over or to print, and the gap curve as CSV. */
@NullMarked
package org.twinpath.report;

import org.jspecify.annotations.NullMarked;
