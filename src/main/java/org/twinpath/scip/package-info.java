/** The native binding to SCIP and closeable wrappers around it. */
@NullMarked
package org.twinpath.scip;

import org.jspecify.annotations.NullMarked;
