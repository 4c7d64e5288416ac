package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.format.internal.builder.FreshIds;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.streets.StreetMap.Course;
import org.twinpath.format.internal.streets.StreetMap.Landing;
import org.twinpath.model.Drops;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Term;

/**
 * Offers further drops to each building that may take two and lists no entrances: along the nearest
 * street to either side, and to each other street nearby. It works on an instance, so that a
 * scenario can protect one more building. A second call adds nothing.
 */
public final class EntryOffers {
  /** The least metres between two entries, which counts where the separation is less. */
  private static final double LEAST_SPACING = 10;

  /**
   * Entries lie this much farther apart than they must, so that no rounding brings them too close.
   */
  private static final double MARGIN = 1.02;

  /**
   * Two drops pass the digs that are excused at a building if they part by 39°. So the point to the
   * side lies at least this share of the nearest drop's length from it.
   */
  private static final double SIDEWAYS = 0.85;

  /** Another street is near if it lies within twice the nearest drop and so many metres more. */
  private static final double FURTHER_METRES = 30;

  private static final int MOST_ALONG = 4;
  private static final int MOST_OTHER_STREETS = 3;

  /** A drop that would land within so many metres of another of its building is left out. */
  private static final double SAME_ENTRY = 4;

  /** A drop that would land within so many metres of a junction goes there. */
  private static final double BESIDE_JUNCTION = 0.1;

  private record Offer(int building, Landing landing) {}

  private final Instance instance;
  private final ReadContext context;
  private final GroundPlane plane;
  private final StreetMap map;
  private final List<Site> sites;
  private final Map<Link, Double> costs = new TreeMap<>();
  private final Map<Link, LinkDetails> details;
  private final Set<Link> required;
  private final FreshIds ids;
  private final Map<Link, List<Offer>> offers = new TreeMap<>();

  private EntryOffers(Instance instance, ReadContext context, GroundPlane plane) {
    this.instance = instance;
    this.context = context;
    this.plane = plane;
    map = new StreetMap(instance, plane);
    sites = new ArrayList<>(instance.sites());
    details = new TreeMap<>(instance.details().links());
    required = new HashSet<>(instance.requirements().requiredLinks());
    ids = new FreshIds(FreshIds.JUNCTION, sites);
  }

  /**
   * The instance with the further drops, and with a junction where each lands. The other sites keep
   * their indices.
   */
  public static Instance addTo(Instance instance, ReadContext context) {
    if (!instance.terms().states(Term.DROP_PRICE)) {
      return instance;
    }
    Drops drops = new Drops(instance, link -> true);
    List<Integer> buildings =
        drops.buildings().stream()
            .filter(
                site ->
                    drops.allowed(site) > 1
                        && drops.of(site).stream().allMatch(drop -> drop.links().size() == 1))
            .toList();
    Optional<GroundPlane> plane = GroundPlane.of(instance);
    if (buildings.isEmpty() || plane.isEmpty()) {
      return instance;
    }
    EntryOffers all = new EntryOffers(instance, context, plane.get());
    buildings.forEach(
        building ->
            all.offer(building, drops.of(building).stream().map(drop -> drop.junction()).toList()));
    return all.offers.isEmpty() ? instance : all.build();
  }

  private void offer(int building, List<Integer> junctions) {
    Coordinate at = placeOf(building);
    int nearest =
        Collections.min(
            junctions, Comparator.comparingDouble(junction -> placeOf(junction).distance(at)));
    Coordinate foot = placeOf(nearest);
    double length = foot.distance(at);
    double spacing = MARGIN * Math.max(LEAST_SPACING, instance.term(Term.SEPARATION, building));
    Comparator<Landing> shortest =
        Comparator.comparingDouble(landing -> landing.point().distance(at));
    Predicate<Landing> possible =
        landing ->
            landing.point().distance(at) <= Layout.maxDrop(context) && map.isOpen(at, landing);
    List<Landing> chosen = new ArrayList<>();
    map.pointsAround(nearest, foot, Math.max(spacing, SIDEWAYS * length)).stream()
        .filter(possible)
        .sorted(shortest)
        .limit(MOST_ALONG)
        .forEach(chosen::add);
    int along = chosen.size();
    for (Landing landing :
        map.nearestPoints(at, 2 * length + FURTHER_METRES).stream().sorted(shortest).toList()) {
      if (chosen.size() < along + MOST_OTHER_STREETS
          && landing.point().distance(foot) >= spacing
          && possible.test(landing)
          && chosen.stream()
              .allMatch(other -> other.point().distance(landing.point()) > SAME_ENTRY)) {
        chosen.add(landing);
      }
    }
    List<Coordinate> taken = new ArrayList<>(junctions.stream().map(this::placeOf).toList());
    for (Landing landing : chosen) {
      if (taken.stream().allMatch(other -> other.distance(landing.point()) > SAME_ENTRY)) {
        taken.add(landing.point());
        offers
            .computeIfAbsent(landing.course().link(), key -> new ArrayList<>())
            .add(new Offer(building, landing));
      }
    }
  }

  private Coordinate placeOf(int site) {
    return plane.onMap(sites.get(site));
  }

  private Instance build() {
    Links.forEach(instance.siteCount(), instance.costs()::forEachLink, costs::put);
    offers.values().forEach(this::land);
    context.limits().checkSites(sites.size());
    context.limits().checkLinks(costs.size());
    ListedCosts.Builder listed = new ListedCosts.Builder();
    costs.forEach((link, cost) -> listed.add(link.from(), link.to(), cost));
    Requirements given = instance.requirements();
    return instance.withGraph(
        sites,
        listed.build(sites.size()),
        new Requirements(
            given.requiredSites(), given.forbiddenSites(), required, given.forbiddenLinks()),
        instance.details().withLinks(details));
  }

  /** Parts one street at the points where drops land on it, and adds those drops. */
  private void land(List<Offer> onOneStreet) {
    Course course = onOneStreet.get(0).landing.course();
    Link street = course.link();
    List<Position> points =
        Lines.points(Lines.ofLink(instance, street).orElseThrow(), instance.isGeographic());
    Landing last = new Landing(course, 0, 0);
    int lastSite = street.from();
    for (Offer offer :
        onOneStreet.stream()
            .sorted(Comparator.comparingDouble(each -> each.landing.metres()))
            .toList()) {
      Landing landing = offer.landing;
      OptionalInt end = landing.endWithin(BESIDE_JUNCTION);
      if (end.isEmpty() && landing.metres() - last.metres() > BESIDE_JUNCTION) {
        String id = ids.next();
        sites.add(
            new Site(
                id,
                id,
                null,
                Lines.between(
                    points.get(landing.segment()),
                    points.get(landing.segment() + 1),
                    landing.share()),
                0,
                Need.OPTIONAL));
        addPiece(points, last, lastSite, landing, sites.size() - 1);
        last = landing;
        lastSite = sites.size() - 1;
      }
      addDrop(offer.building, end.orElse(lastSite));
    }
    if (lastSite != street.from()) {
      addPiece(points, last, lastSite, new Landing(course, points.size() - 2, 1), street.to());
      costs.remove(street);
      details.remove(street);
      required.remove(street);
    }
  }

  private void addPiece(List<Position> points, Landing start, int from, Landing end, int to) {
    Link street = start.course().link();
    double share = (end.metres() - start.metres()) / start.course().length();
    List<Position> way = new ArrayList<>(points.subList(start.segment() + 1, end.segment() + 1));
    way.add(0, Objects.requireNonNull(sites.get(from).position()));
    way.add(Objects.requireNonNull(sites.get(to).position()));
    LinkDetails part =
        instance.detailsOf(street).part(share, way.size() > 2 ? Lines.through(way) : null);
    Link piece = new Link(from, to);
    costs.put(piece, share * instance.cost(street.from(), street.to()));
    details.put(piece, from < to ? part : part.reversed());
    if (instance.requirements().requiredLinks().contains(street)) {
      required.add(piece);
    }
  }

  private void addDrop(int building, int junction) {
    double metres = placeOf(building).distance(placeOf(junction));
    Link drop = new Link(building, junction);
    if (costs.putIfAbsent(drop, metres * instance.terms().of(Term.DROP_PRICE)) == null) {
      details.put(drop, LinkDetails.drop(metres * instance.terms().of(Term.DROP_DETOUR) / 1000));
    }
  }
}
