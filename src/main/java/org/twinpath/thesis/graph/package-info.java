/** The cuts, trees, matchings and tours on plain graphs that only the thesis's methods use. */
@NullMarked
package org.twinpath.thesis.graph;

import org.jspecify.annotations.NullMarked;
