package org.twinpath.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What people call the sites and links of an instance. A junction goes by the streets that meet
 * there, and a link by its street, as in "Mill Road, from High Street to Church Lane". Anything
 * else goes by its label or its id. One thread uses it.
 */
public final class PlaceNames {
  private static final String MADE = "junction-";
  private static final Pattern NUMBERED = Pattern.compile("(" + MADE + ")?\\d+");

  /** The fields that name a link's street, and the one that gives a road's number. */
  private static final Pattern STREET_FIELD =
      Pattern.compile("(?i)name|(st|street|road|full)[ _]?name|street");

  private static final String NUMBER_FIELD = "ref";
  private static final Pattern NOUN = Pattern.compile(".*(way|path|track|street|road)");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");
  private static final int LONGEST_STREET = 60;

  /** A search for the nearest crossing ends after so many junctions. */
  private static final int MOST_SEARCHED = 60;

  /** A junction, and how far a search has come to it. */
  private record Reached(int site, double kilometres) {}

  /** A link at a junction. Its street is empty if it has no name. */
  private record Arm(int other, String street, LinkDetails details) {}

  private final Instance instance;
  private final boolean hasStreets;
  private final Map<Integer, List<Arm>> arms = new HashMap<>();
  private @Nullable IntPredicate junctions;

  public PlaceNames(Instance instance) {
    this.instance = instance;
    Details details = instance.details();
    hasStreets =
        !details.links().isEmpty()
            && (details.credit() != null
                || details.columns().stream().anyMatch(STREET_FIELD.asMatchPredicate()));
  }

  /** The name of the street that a link with these attributes follows. */
  public static Optional<String> streetIn(Map<String, String> attributes) {
    return attributes.keySet().stream()
        .filter(STREET_FIELD.asMatchPredicate())
        .min(Comparator.naturalOrder())
        .map(attributes::get)
        .or(() -> Optional.ofNullable(attributes.get(NUMBER_FIELD)))
        .map(name -> CONTROL.matcher(name).replaceAll(" ").strip())
        .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("unknown"))
        .map(name -> shortened(name, LONGEST_STREET));
  }

  /** The name, cut to at most so many characters, of which the last is then an ellipsis. */
  public static String shortened(String name, int most) {
    return name.codePointCount(0, name.length()) <= most
        ? name
        : name.substring(0, name.offsetByCodePoints(0, most - 1)) + "…";
  }

  /**
   * Whether a site is only a place where links meet: optional, free and without a label. It also
   * goes by a number, unless such sites are the greater part of a graph that has ids of its own.
   */
  public boolean isJunction(int site) {
    if (junctions == null) {
      boolean ownGraph =
          2 * IntStream.range(0, instance.siteCount()).filter(this::isPlain).count()
                  > instance.siteCount()
              && instance.sites().stream().noneMatch(each -> each.id().startsWith(MADE));
      junctions =
          each ->
              isPlain(each) && (ownGraph || NUMBERED.matcher(instance.site(each).id()).matches());
    }
    return junctions.test(site);
  }

  private boolean isPlain(int site) {
    return instance.need(instance.clusterOf(site)).isOptional()
        && instance.site(site).openingCost() == 0
        && instance.site(site).label() == null;
  }

  public String of(int site) {
    return place(site).orElseGet(() -> instance.site(site).name());
  }

  public String of(Link link) {
    return place(link).orElseGet(() -> of(link.from()) + " – " + of(link.to()));
  }

  /**
   * For a message, from which a user may need the id: that in quotation marks, and then the name.
   */
  public String quoted(int site) {
    return instance.site(site).quoted() + place(site).map(name -> " (" + name + ")").orElse("");
  }

  public String quoted(Link link) {
    return instance.site(link.from()).quoted()
        + " – "
        + instance.site(link.to()).quoted()
        + place(link).map(name -> " (" + name + ")").orElse("");
  }

  /** A junction by its streets. Empty for any other site, and where no name lies near. */
  public Optional<String> place(int site) {
    if (!hasStreets || !isJunction(site)) {
      return Optional.empty();
    }
    List<String> streets = streetsAt(site, "");
    if (streets.size() > 1) {
      return Optional.of(
          String.join(", ", streets.subList(0, Math.min(3, streets.size()) - 1))
              + " and "
              + streets.get(Math.min(3, streets.size()) - 1));
    }
    String own = streets.isEmpty() ? "" : streets.get(0);
    return arms(site).stream()
        .filter(arm -> !arm.details.isDrop() && arm.street.equals(own))
        .findFirst()
        .flatMap(
            arm ->
                landmarkAt(site, own)
                    .map(landmark -> streetOf(arm.details) + " at " + landmark)
                    .or(
                        () ->
                            distanceFromLandmark(site, own)
                                .map(far -> streetOf(arm.details) + ", " + far)));
  }

  /** A link by its street. Empty unless it ends at a junction. */
  public Optional<String> place(Link link) {
    return place(List.of(link.from(), link.to()));
  }

  /** As {@link #place(Link)}, for links that follow one another. Empty if their streets differ. */
  public Optional<String> place(List<Integer> path) {
    int first = path.get(0);
    int last = path.get(path.size() - 1);
    if (!hasStreets || path.stream().noneMatch(this::isJunction)) {
      return Optional.empty();
    }
    List<LinkDetails> links =
        IntStream.range(1, path.size())
            .mapToObj(at -> instance.detailsOf(new Link(path.get(at - 1), path.get(at))))
            .toList();
    if (links.size() == 1 && links.get(0).isDrop()) {
      int junction = isJunction(last) ? last : first;
      return arms(junction).stream()
          .filter(arm -> !arm.details.isDrop())
          .max(Comparator.comparing(arm -> !arm.street.isEmpty()))
          .map(
              arm ->
                  "Drop from "
                      + of(first + last - junction)
                      + " to "
                      + (arm.street.isEmpty() ? "an unnamed " + nounOf(arm.details) : arm.street));
    }
    if (links.stream().anyMatch(LinkDetails::isDrop)
        || links.stream().map(PlaceNames::streetOf).distinct().count() > 1) {
      return Optional.empty();
    }
    String own = streetIn(links.get(0).attributes()).orElse("");
    return Optional.of(
        streetOf(links.get(0)) + ", from " + endAt(first, own) + " to " + endAt(last, own));
  }

  private static String streetOf(LinkDetails link) {
    return streetIn(link.attributes()).orElseGet(() -> "Unnamed " + nounOf(link));
  }

  /** Such as "footway" or "service road". */
  private static String nounOf(LinkDetails link) {
    String kind = link.kind().split(",", 2)[0].replace('_', ' ').replace("steps", "stairway");
    return kind.isEmpty() || kind.contains("=")
        ? "street"
        : NOUN.matcher(kind).matches() ? kind : kind + " road";
  }

  /** Where a part of the street {@code own} ends. */
  private String endAt(int site, String own) {
    return landmarkAt(site, own)
        .or(() -> Optional.of("its end").filter(end -> arms(site).size() == 1))
        .or(() -> distanceFromLandmark(site, own).map(far -> "a point " + far))
        .orElseGet(() -> instance.site(site).name());
  }

  /**
   * The site itself if it is no junction, or else another street or a site that meets {@code own}
   * there.
   */
  private Optional<String> landmarkAt(int site, String own) {
    if (!isJunction(site)) {
      return Optional.of(instance.site(site).name());
    }
    return streetsAt(site, own).stream()
        .findFirst()
        .or(
            () ->
                arms(site).stream()
                    .filter(arm -> !isJunction(arm.other))
                    .findFirst()
                    .map(arm -> instance.site(arm.other).name()));
  }

  /** Such as "40 m from High Street", for the nearest junction that has a landmark. */
  private Optional<String> distanceFromLandmark(int start, String own) {
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::kilometres));
    Set<Integer> searched = new HashSet<>();
    queue.add(new Reached(start, 0));
    while (!queue.isEmpty() && searched.size() < MOST_SEARCHED) {
      Reached next = queue.remove();
      if (searched.add(next.site)) {
        Optional<String> landmark = landmarkAt(next.site, own);
        if (landmark.isPresent()) {
          String far =
              Double.isNaN(next.kilometres)
                  ? "near "
                  : Math.round(1000 * next.kilometres) + " m from ";
          return Optional.of(far + landmark.get());
        }
        arms(next.site)
            .forEach(
                arm ->
                    queue.add(new Reached(arm.other, next.kilometres + arm.details.kilometres())));
      }
    }
    return Optional.empty();
  }

  private List<String> streetsAt(int site, String except) {
    return arms(site).stream()
        .map(Arm::street)
        .filter(street -> !street.isEmpty() && !street.equals(except))
        .distinct()
        .sorted()
        .toList();
  }

  private List<Arm> arms(int site) {
    return arms.computeIfAbsent(
        site,
        any -> {
          List<Arm> found = new ArrayList<>(3);
          instance.forEachLink(
              site,
              (other, cost) -> {
                LinkDetails details = instance.detailsOf(new Link(site, other));
                found.add(new Arm(other, streetIn(details.attributes()).orElse(""), details));
              });
          return found;
        });
  }
}
