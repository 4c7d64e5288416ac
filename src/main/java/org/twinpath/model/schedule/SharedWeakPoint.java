package org.twinpath.model.schedule;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;
import org.twinpath.model.duty.Hazard;
import org.twinpath.model.duty.Weaknesses.Weakness;

/**
 * A risk or a dig that cuts off protected sites, in the user's ids.
 *
 * @param kind risk, dig or entries
 * @param name that of the risk, or the id of the building whose entries lie too close
 * @param centre that of the dig, in the coordinates of the instance
 * @param sites those that are lost
 * @param links those of the network that are lost, each by its two ends
 */
public record SharedWeakPoint(
    String kind,
    @Nullable String name,
    @Nullable Position centre,
    String description,
    List<String> sites,
    List<List<String>> links,
    List<String> cutOff) {
  public static SharedWeakPoint of(Instance instance, Weakness weak, PlaceNames names) {
    Hazard hazard = weak.hazard();
    return new SharedWeakPoint(
        hazard.kind().name().toLowerCase(Locale.ROOT),
        hazard.name().isEmpty() ? null : hazard.name(),
        hazard.centre(),
        hazard.words(instance, names),
        ids(instance, hazard.failure().sites()),
        hazard.failure().links().stream()
            .map(link -> ids(instance, List.of(link.from(), link.to())))
            .toList(),
        ids(instance, weak.cutOff()));
  }

  private static List<String> ids(Instance instance, List<Integer> sites) {
    return sites.stream().map(site -> instance.site(site).id()).toList();
  }
}
