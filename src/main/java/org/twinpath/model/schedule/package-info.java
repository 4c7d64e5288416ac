/** The schedule of a network, which is the page that a planner signs. */
@NullMarked
package org.twinpath.model.schedule;

import org.jspecify.annotations.NullMarked;
