/** Flows and cuts on plain graphs, which know nothing of clusters. */
@NullMarked
package org.twinpath.graph;

import org.jspecify.annotations.NullMarked;
