package org.twinpath.web;

import org.twinpath.format.Drawing;
import org.twinpath.model.Instance;
import org.twinpath.model.MemoryUse;

/** The option by which a client that has a map of the world asks for longitudes and latitudes. */
final class DegreesOption {
  static final String NAME = "degrees";

  private DegreesOption() {}

  static Instance ifAsked(Query query, Instance instance, MemoryUse memory) {
    if (!query.flag(NAME) || instance.details().crs() == null) {
      return instance;
    }
    memory.add(OutputMemory.ofCopy(instance));
    return Drawing.inDegrees(instance);
  }
}
