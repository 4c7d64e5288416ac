/** Clustering, and generators that make new instances or vary given ones. */
@NullMarked
package org.twinpath.generate;

import org.jspecify.annotations.NullMarked;
