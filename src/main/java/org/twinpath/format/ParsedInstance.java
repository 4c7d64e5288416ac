package org.twinpath.format;

import java.util.List;
import org.twinpath.model.Instance;

/**
 * An instance and how it was read.
 *
 * @param warnings each thing that the reader assumed or left out
 */
public record ParsedInstance(
    Instance instance, InstanceFormat format, Clustering clustering, List<String> warnings) {
  public ParsedInstance {
    warnings = List.copyOf(warnings);
  }
}
