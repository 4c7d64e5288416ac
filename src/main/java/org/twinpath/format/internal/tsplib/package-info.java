/** Readers of the formats whose sites are numbered: TSPLIB, GTSPLIB, GLNS and CLU. */
@NullMarked
package org.twinpath.format.internal.tsplib;

import org.jspecify.annotations.NullMarked;
