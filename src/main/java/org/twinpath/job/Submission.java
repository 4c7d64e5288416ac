package org.twinpath.job;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.solver.SolveOptions;

/**
 * A request for a job.
 *
 * @param owner whoever may see the job; never the API key itself
 * @param priority higher starts first
 * @param start a network to begin from; an invalid one is set aside with a warning
 * @param idempotencyKey makes a repeat of this request return the first one's job
 */
public record Submission(
    String owner,
    JobInput input,
    SolveOptions options,
    int priority,
    @Nullable Network start,
    @Nullable String idempotencyKey) {

  /** Priorities run from the negative of this to this. */
  public static final int MAX_PRIORITY = 1000;
}
