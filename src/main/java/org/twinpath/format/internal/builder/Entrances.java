package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import org.twinpath.model.Site;

/** Checks the sites that are entrances of others. */
final class Entrances {
  private Entrances() {}

  /**
   * Gives each entrance its building's id as that is spelled.
   *
   * @param linked whether there are streets or listed links for the entrances to lead to
   */
  static void resolve(List<Site> sites, boolean linked) {
    if (sites.stream().allMatch(site -> site.entryOf() == null)) {
      return;
    }
    SiteIndex index = new SiteIndex(sites);
    sites.replaceAll(
        site -> {
          String building = site.entryOf();
          if (building == null) {
            return site;
          }
          String place = "The entrance " + quote(site.id());
          if (!linked) {
            throw fault(
                place,
                "an entrance leads to a street, and no streets are given. Add a file of streets, or remove the entrances.");
          }
          Site found = sites.get(index.find(building, place));
          if (found.entryOf() != null) {
            throw fault(
                place,
                "entryOf names "
                    + quote(found.id())
                    + ", which is an entrance itself. Name the building.");
          }
          return site.asEntranceOf(found.id()).withCluster(InstanceBuilder.NO_CLUSTER);
        });
  }
}
