package org.twinpath.job;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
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
 * @param inherited the keys of the options, the priority among them, that a scenario takes from the
 *     earlier job
 */
public record Submission(
    String owner,
    JobInput input,
    SolveOptions options,
    int priority,
    @Nullable Network start,
    @Nullable String idempotencyKey,
    @Nullable String requestHash,
    Quota quota,
    Set<String> inherited) {

  /** Priorities run from the negative of this to this. */
  public static final int MAX_PRIORITY = 1000;

  /** The key of the priority among a job's options. */
  public static final String PRIORITY = "priority";

  /** The solver options that the request itself sets. */
  SolveOptions ownOptions() {
    Map<String, String> own = new HashMap<>(options.toTexts());
    own.keySet().removeAll(inherited);
    return SolveOptions.parse(own);
  }
}
