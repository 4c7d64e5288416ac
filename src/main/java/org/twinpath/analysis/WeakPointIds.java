package org.twinpath.analysis;

import java.util.List;
import org.twinpath.model.Instance;
import org.twinpath.model.WeakPoints;

/** Single points of failure by the user's ids. */
public record WeakPointIds(List<String> sites, List<LinkIds> links) {

  static WeakPointIds of(Instance instance, WeakPoints points) {
    return new WeakPointIds(
        points.sites().stream().map(site -> instance.site(site).id()).toList(),
        points.links().stream().map(link -> LinkIds.of(instance, link)).toList());
  }
}
