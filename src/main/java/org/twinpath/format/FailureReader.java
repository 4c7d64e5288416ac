package org.twinpath.format;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.model.Failure;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import tools.jackson.databind.JsonNode;

/** Reads a failure from lists that are written as those of required sites and links are. */
public final class FailureReader {
  private FailureReader() {}

  /**
   * The failure of these sites and links together. One of the two lists may be empty.
   *
   * @throws InvalidInputException if nothing is named, or something that the instance lacks
   */
  public static Failure read(String sites, String links, Instance instance) {
    Limits limits = new Limits(InputLimits.DEFAULTS);
    SiteIndex index = new SiteIndex(instance.sites());
    List<Integer> lostSites = new ArrayList<>();
    for (JsonNode item : OptionLists.items(sites, limits)) {
      lostSites.add(index.find(Json.text(item), "Option sites"));
    }
    List<Link> lostLinks = new ArrayList<>();
    for (JsonNode item : OptionLists.items(links, limits)) {
      Link link = index.findLink(item, "Option links");
      if (instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        String name = Messages.pair(instance.sites(), link);
        throw fault("Option links", "the instance has no link " + name + ".");
      }
      lostLinks.add(link);
    }
    if (lostSites.isEmpty() && lostLinks.isEmpty()) {
      throw new InvalidInputException(
          "Nothing is named that fails. Give sites=a,b or links=a:b,c:d, or both.");
    }
    return new Failure(lostSites, lostLinks);
  }
}
