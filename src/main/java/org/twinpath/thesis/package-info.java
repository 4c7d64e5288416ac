/** The three formulations of Coelho (2012) and the search of that thesis, which SCIP runs. */
@NullMarked
package org.twinpath.thesis;

import org.jspecify.annotations.NullMarked;
