package org.twinpath.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.output.InstanceJson;
import org.twinpath.format.internal.output.JsonText;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** An instance as compact JSON for a client that draws it. */
public final class Drawing {
  /** As many links as a browser can lay out. */
  private static final long MOST_LINKS = 50_000;

  /** As many as it can draw. So many are listed only where they are sparse, as streets are. */
  private static final long MOST_STREETS = 150_000;

  private static final int STREETS_PER_SITE = 3;

  /**
   * A site's cheapest links place it among its neighbours; as many others fix the overall shape.
   */
  private static final int SAMPLE = 8;

  private Drawing() {}

  /**
   * The sites, with {@code x} and {@code y} where they have a position (longitude and latitude if
   * {@code geographic}), and {@code links} as {@code [from, to, cost]} by index. Links are null if
   * coordinates imply them. If there are too many, they are null for {@code positioned} sites and
   * otherwise a sample to compute a layout from, which {@code sampled} says. Every site has a
   * {@code need}, unless all are protected. If links do not run straight, {@code lines} has each
   * part of theirs as {@code [from, to, x, y, x, y, ...]}. Required and forbidden links are listed
   * as {@code [from, to]}. Where links follow streets, {@code placeNames} has the name of each.
   */
  public static String json(Instance instance) {
    boolean positioned = isPositioned(instance);
    boolean geographic = instance.isGeographic();
    long linkCount = instance.linkCount();
    boolean sampled = linkCount > MOST_LINKS && !positioned;
    ObjectNode drawing =
        JsonText.object()
            .put("name", instance.name())
            .put("geographic", geographic)
            .put("positioned", positioned)
            .put("complete", linkCount == pairsBetweenClusters(instance))
            .put("linkCount", linkCount)
            .put("sampled", sampled);
    boolean withNeeds = !instance.isAllProtected();
    PlaceNames names = new PlaceNames(instance);
    ArrayNode sites = drawing.putArray("sites");
    for (int index = 0; index < instance.siteCount(); index++) {
      Position position = instance.site(index).position();
      ObjectNode site = InstanceJson.site(instance, index, withNeeds);
      if (names.isJunction(index)) {
        site.put("junction", true);
        names.place(index).ifPresent(name -> site.put("placeName", name));
      }
      sites.add(
          position == null
              ? site
              : site.set("x", JsonText.number(position.x()))
                  .set("y", JsonText.number(position.y())));
    }
    Optional.ofNullable(instance.details().currency())
        .ifPresent(label -> drawing.put("currency", label));
    Optional.ofNullable(instance.details().credit())
        .ifPresent(credit -> drawing.put("attribution", credit));
    addEnds(drawing, "requiredLinks", instance.requirements().requiredLinks());
    addEnds(drawing, "forbiddenLinks", instance.requirements().forbiddenLinks());
    if (listsNone(instance, linkCount)) {
      return drawing.putNull("links").toString();
    }
    if (!sampled) {
      addLines(instance, drawing);
    }
    ArrayNode links = drawing.putArray("links");
    List<Optional<String>> places = new ArrayList<>();
    for (Link link : links(instance, sampled)) {
      places.add(names.place(link));
      links
          .addArray()
          .add(link.from())
          .add(link.to())
          .add(JsonText.number(instance.cost(link.from(), link.to())));
    }
    if (places.stream().anyMatch(Optional::isPresent)) {
      places.forEach(place -> drawing.withArrayProperty("placeNames").add(place.orElse(null)));
    }
    return drawing.toString();
  }

  /** The most links that {@link #json} lists. */
  public static long mostLinks(Instance instance) {
    long count = instance.linkCount();
    if (listsNone(instance, count)) {
      return 0;
    }
    return count > MOST_LINKS ? Math.min(count, 2L * SAMPLE * instance.siteCount()) : count;
  }

  /**
   * The instance with its positions and lines in WGS 84, for a map of the world. One that is
   * nowhere on the globe stays as it is. Costs and lengths do not change.
   */
  public static Instance inDegrees(Instance instance) {
    Crs crs = Crs.of(instance);
    if (!crs.isOnGlobe() || crs.equals(Crs.WGS84)) {
      return instance;
    }
    try {
      return moved(instance, crs.isGeographic(), crs.to(Crs.WGS84));
    } catch (InvalidInputException outsideTheProjection) {
      return instance;
    }
  }

  private static Instance moved(
      Instance instance, boolean geographic, UnaryOperator<Position> move) {
    List<Site> sites = new ArrayList<>();
    for (Site site : instance.sites()) {
      Position position = site.position();
      sites.add(position == null ? site : site.withPosition(move.apply(position)));
    }
    Details details = instance.details();
    Map<Link, LinkDetails> links = new TreeMap<>(details.links());
    links.replaceAll(
        (link, own) -> {
          Line line = own.line();
          return line == null ? own : own.withLine(Lines.map(line, geographic, move));
        });
    return instance.withSites(sites).withDetails(details.withCrs(null).withLinks(links));
  }

  private static boolean listsNone(Instance instance, long count) {
    long streets = Math.min(MOST_STREETS, (long) STREETS_PER_SITE * instance.siteCount());
    return instance.costs() instanceof DistanceCosts
        || (count > Math.max(MOST_LINKS, streets) && isPositioned(instance));
  }

  private static void addEnds(ObjectNode drawing, String name, Set<Link> links) {
    links.forEach(
        link -> drawing.withArrayProperty(name).addArray().add(link.from()).add(link.to()));
  }

  private static boolean isPositioned(Instance instance) {
    return instance.sites().stream().allMatch(site -> site.position() != null);
  }

  private static void addLines(Instance instance, ObjectNode drawing) {
    instance
        .details()
        .links()
        .forEach(
            (link, details) -> {
              Line line = details.line();
              for (int part = 0; line != null && part < line.partCount(); part++) {
                ArrayNode numbers =
                    drawing.withArrayProperty("lines").addArray().add(link.from()).add(link.to());
                Arrays.stream(line.part(part))
                    .forEach(value -> numbers.add(JsonText.number(value)));
              }
            });
  }

  private static long pairsBetweenClusters(Instance instance) {
    return IntStream.range(0, instance.clusterCount())
            .mapToLong(cluster -> instance.sitesOf(cluster).length)
            .map(size -> size * (instance.siteCount() - size))
            .sum()
        / 2;
  }

  private static Set<Link> links(Instance instance, boolean sampled) {
    Set<Link> links = new TreeSet<>();
    Random random = new Random(0);
    for (int site = 0; site < instance.siteCount(); site++) {
      int from = site;
      List<Link> own = new ArrayList<>();
      instance.forEachLink(from, (to, cost) -> own.add(new Link(from, to)));
      if (sampled && own.size() > 2 * SAMPLE) {
        own.sort(Comparator.comparingDouble(link -> instance.cost(link.from(), link.to())));
        Collections.shuffle(own.subList(SAMPLE, own.size()), random);
        own.subList(2 * SAMPLE, own.size()).clear();
      }
      links.addAll(own);
    }
    return links;
  }
}
