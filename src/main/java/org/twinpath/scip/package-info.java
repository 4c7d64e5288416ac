/** The native binding to SCIP and a closeable wrapper for one mixed-integer program. */
@NullMarked
package org.twinpath.scip;

import org.jspecify.annotations.NullMarked;
