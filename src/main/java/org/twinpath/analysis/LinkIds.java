package org.twinpath.analysis;

import org.twinpath.model.Instance;
import org.twinpath.model.Link;

/** A link by the user's ids of its ends. */
public record LinkIds(String from, String to) {
  static LinkIds of(Instance instance, Link link) {
    return new LinkIds(instance.site(link.from()).id(), instance.site(link.to()).id());
  }
}
