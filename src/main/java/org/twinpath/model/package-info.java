/** Instances, networks, and the checker that says whether a network is valid. All immutable. */
@NullMarked
package org.twinpath.model;

import org.jspecify.annotations.NullMarked;
