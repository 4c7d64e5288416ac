package org.twinpath.format;

import java.util.List;
import org.twinpath.model.Instance;

/** An instance and how it was read. */
public record ParsedInstance(
    Instance instance, InstanceFormat format, Clustering clustering, List<Note> notes) {
  public ParsedInstance {
    notes = List.copyOf(notes);
  }

  /** The messages of the notes. */
  public List<String> warnings() {
    return notes.stream().map(Note::message).toList();
  }
}
