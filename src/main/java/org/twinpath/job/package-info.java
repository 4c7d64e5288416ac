/**
 * The job engine: queue, store, event log and metrics. {@link org.twinpath.job.Jobs} is its front.
 * All that matters is in the database, so any node can answer for any job and any node can die.
 */
@NullMarked
package org.twinpath.job;

import org.jspecify.annotations.NullMarked;
