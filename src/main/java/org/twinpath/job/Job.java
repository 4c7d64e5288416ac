package org.twinpath.job;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.ResultView;

/**
 * A job as the API shows it.
 *
 * @param result live while the job runs
 * @param attempts how often a worker has started it
 * @param startedAt the start of the first attempt
 */
public record Job(
    String id,
    JobState state,
    Summary instance,
    Map<String, Object> options,
    List<String> warnings,
    @Nullable String error,
    ResultView result,
    int attempts,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt) {

  /** The size of a job's instance and the format that it came in. */
  public record Summary(String name, String format, int sites, int clusters, long links) {}
}
