package org.twinpath.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Note;
import org.twinpath.solver.ResultView;

/**
 * A job as the API shows it.
 *
 * @param result live while the job runs
 * @param attempts how often a worker has started it
 * @param startedAt the start of the first attempt
 * @param owner whose job it is; stated only where all owners' jobs are shown
 */
public record Job(
    String id,
    JobState state,
    Summary instance,
    Map<String, Object> options,
    List<Note> notes,
    @Nullable String error,
    ResultView result,
    int attempts,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String owner) {

  /** The messages of the notes. */
  @JsonProperty
  public List<String> warnings() {
    return notes.stream().map(Note::message).toList();
  }

  /** The size of a job's instance and the format that it came in. */
  public record Summary(String name, String format, int sites, int clusters, long links) {}
}
