package org.twinpath.analysis;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.twinpath.model.Instance;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.SharedWeakPoint;

/** Single points of failure by the user's ids. {@code shared} holds the risks and the digs. */
public record WeakPointIds(
    List<String> sites,
    List<LinkIds> links,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SharedWeakPoint> shared) {

  static WeakPointIds of(Instance instance, WeakPoints points) {
    PlaceNames names = new PlaceNames(instance);
    return new WeakPointIds(
        points.sites().stream().map(site -> instance.site(site).id()).toList(),
        points.links().stream().map(link -> LinkIds.of(instance, link)).toList(),
        points.shared().stream().map(weak -> SharedWeakPoint.of(instance, weak, names)).toList());
  }
}
