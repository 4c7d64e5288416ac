package org.twinpath.job;

import java.util.List;
import java.util.Map;
import org.twinpath.format.Note;
import org.twinpath.model.Instance;

/**
 * An instance as it was read.
 *
 * @param readOptions how it was read, such as the clustering used; shown among the job's options
 * @param notes what the reader remarked on
 */
public record JobInput(
    Instance instance, String format, Map<String, Object> readOptions, List<Note> notes) {

  /** The messages of the notes. */
  public List<String> warnings() {
    return notes.stream().map(Note::message).toList();
  }

  public Job.Summary summary() {
    return new Job.Summary(
        instance.name(),
        format,
        instance.siteCount(),
        instance.clusterCount(),
        instance.linkCount());
  }
}
