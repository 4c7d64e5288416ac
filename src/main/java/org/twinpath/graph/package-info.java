/** Flows, cuts, trees, matchings and tours on plain graphs, which know nothing of clusters. */
@NullMarked
package org.twinpath.graph;

import org.jspecify.annotations.NullMarked;
