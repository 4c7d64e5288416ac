package org.twinpath.job;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.solver.SolveOptions;

/**
 * A request for a job.
 *
 * @param owner whoever may see the job; never the API key itself
 * @param priority of one owner's jobs, higher starts first
 * @param start a network to begin from; an invalid one is set aside with a note
 * @param idempotencyKey makes a repeat of this request return the first one's job
 * @param requestHash of the request as it was sent, by which {@link Jobs#repeated} knows a repeat
 */
public record Submission(
    String owner,
    JobInput input,
    SolveOptions options,
    int priority,
    @Nullable Network start,
    @Nullable String idempotencyKey,
    @Nullable String requestHash,
    Quota quota) {

  /** Priorities run from the negative of this to this. */
  public static final int MAX_PRIORITY = 1000;

  /** A request of an owner without a quota. */
  public Submission(
      String owner,
      JobInput input,
      SolveOptions options,
      int priority,
      @Nullable Network start,
      @Nullable String idempotencyKey) {
    this(owner, input, options, priority, start, idempotencyKey, null, Quota.NONE);
  }
}
