package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Requirements;
import tools.jackson.databind.JsonNode;

/** Gathers required and forbidden sites and links, from a file and from the options. */
public final class RequirementsBuilder {
  /** The options that list sites or links. */
  public static final List<ReadOption> OPTIONS =
      List.of(
          ReadOption.REQUIRED_SITES,
          ReadOption.FORBIDDEN_SITES,
          ReadOption.REQUIRED_LINKS,
          ReadOption.FORBIDDEN_LINKS);

  /** The options that take back what the file or an earlier job asks, before those add more. */
  public static final List<ReadOption> LIFTING =
      List.of(ReadOption.LIFTED_SITES, ReadOption.LIFTED_LINKS);

  private final Set<Integer> requiredSites = new HashSet<>();
  private final Set<Integer> forbiddenSites = new HashSet<>();
  private final Set<Link> requiredLinks = new TreeSet<>();
  private final Set<Link> forbiddenLinks = new TreeSet<>();
  private final List<Listed> lists = new ArrayList<>();

  /** A list by id, which waits until all sites are known. */
  private record Listed(ReadOption kind, JsonNode items, String place) {}

  public Set<Integer> sites(boolean required) {
    return required ? requiredSites : forbiddenSites;
  }

  public Set<Link> links(boolean required) {
    return required ? requiredLinks : forbiddenLinks;
  }

  /** The marks so far, which the instance then holds. */
  Requirements takeMarks() {
    Requirements marks =
        new Requirements(requiredSites, forbiddenSites, requiredLinks, forbiddenLinks);
    Stream.of(requiredSites, forbiddenSites, requiredLinks, forbiddenLinks).forEach(Set::clear);
    return marks;
  }

  private void add(Requirements given) {
    requiredSites.addAll(given.requiredSites());
    forbiddenSites.addAll(given.forbiddenSites());
    requiredLinks.addAll(given.requiredLinks());
    forbiddenLinks.addAll(given.forbiddenLinks());
  }

  /** Adds a JSON list of what one of the {@link #OPTIONS} lists. */
  public void add(ReadOption kind, JsonNode items, String place) {
    if (!items.isArray() && !items.isNull()) {
      throw fault(place, "this must be a list.");
    }
    lists.add(new Listed(kind, items, place));
  }

  /** The instance with the lists added to its own requirements. */
  public Instance applyTo(Instance instance, ReadContext context) {
    add(instance.requirements());
    for (ReadOption kind : Stream.concat(LIFTING.stream(), OPTIONS.stream()).toList()) {
      if (context.isSet(kind)) {
        add(kind, context.items(kind), "Option " + kind.key());
      }
    }
    if (!lists.isEmpty()) {
      SiteIndex index = new SiteIndex(instance.sites());
      for (Listed list : lists) {
        list.items().forEach(item -> resolve(list.kind(), item, list.place(), index, instance));
      }
    }
    for (Link link : requiredLinks) {
      String name = Messages.pair(instance.sites(), link);
      boolean loop = link.from() == link.to();
      // One inside a cluster is left to the solver, which explains why no network can use it.
      boolean inside = !loop && instance.clusterOf(link.from()) == instance.clusterOf(link.to());
      if (!inside && instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        throw new InvalidInputException(
            "The link " + name + " is required, but the instance has no such link.");
      }
    }
    Requirements all =
        new Requirements(requiredSites, forbiddenSites, requiredLinks, forbiddenLinks);
    return all.equals(instance.requirements()) ? instance : instance.withRequirements(all);
  }

  private void resolve(
      ReadOption kind, JsonNode item, String place, SiteIndex index, Instance instance) {
    switch (kind) {
      case REQUIRED_SITES, FORBIDDEN_SITES ->
          sites(kind == ReadOption.REQUIRED_SITES).add(index.find(Json.text(item), place));
      case LIFTED_SITES -> {
        int site = index.find(Json.text(item), place);
        requiredSites.remove(site);
        forbiddenSites.remove(site);
      }
      case LIFTED_LINKS -> {
        List<Link> links = LinkPieces.withParallels(instance, index.findLink(item, place));
        links.forEach(requiredLinks::remove);
        links.forEach(forbiddenLinks::remove);
      }
      case REQUIRED_LINKS ->
          requiredLinks.addAll(LinkPieces.of(instance, index.findLink(item, place)));
      default ->
          forbiddenLinks.addAll(LinkPieces.withParallels(instance, index.findLink(item, place)));
    }
  }
}
