package org.twinpath.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Term;

/**
 * The definitions of sources, risks, digs and entries, written out failure by failure on bit masks.
 * It shares no code with the product's duties, and lays a lattice of its own for the digs.
 */
public final class PlanRules {
  /** In place of a second site, the sources. */
  public static final int CORE = -1;

  /** The cells along one side of the lattice, and the metres between them. */
  private static final int SIDE = 224;

  private static final double STEP = 1.25;

  /**
   * That a site keeps a route to another, or to the sources, when some links and sites are lost.
   */
  public record Promise(
      int site, int other, int lostLinks, int lostSites, int unlessChosen, boolean single) {
    /** Whether it asks only for a route before any failure. */
    public boolean isIntact() {
      return lostLinks == 0 && lostSites == 0;
    }
  }

  public final List<Link> links = new ArrayList<>();
  public final List<Promise> promises;
  private final Problem problem;
  private final Instance instance;
  private final int available;
  private final boolean merged;
  private final int usableLinks;
  private final Map<Double, int[]> lattices = new HashMap<>();
  private final Map<List<Object>, Double> limits = new HashMap<>();
  private final Map<Integer, Integer> hops = new HashMap<>();
  private final Map<Integer, Integer> drops = new HashMap<>();

  /**
   * Writes out the promises.
   *
   * @param available the sites that best effort counts as usable
   * @param merged whether best effort takes a cluster for one vertex
   * @param slack by so many metres digs are narrower and excuses wider than they should be
   */
  public PlanRules(Problem problem, int available, boolean merged, double slack) {
    this.problem = problem;
    this.available = available;
    this.merged = merged;
    instance = problem.instance();
    Links.forEach(problem.siteCount(), problem::forEachLink, (link, cost) -> links.add(link));
    usableLinks = mask(link -> has(available, link.from()) && has(available, link.to()));
    Set<Promise> all = new LinkedHashSet<>();
    for (int site : sitesWith(Need.PROTECTED)) {
      for (int other : problem.sources().isEmpty() ? sitesWith(Need.PROTECTED) : new int[] {CORE}) {
        if (other == CORE || problem.clusterOf(other) != problem.clusterOf(site)) {
          addNamed(site, other, all);
          addDigs(site, other, slack, all);
        }
      }
    }
    for (Need need :
        problem.sources().isEmpty() ? List.<Need>of() : List.of(Need.PROTECTED, Need.CONNECTED)) {
      Arrays.stream(sitesWith(need))
          .forEach(site -> all.add(new Promise(site, CORE, 0, 0, 0, false)));
    }
    promises = List.copyOf(all);
  }

  public static boolean has(int mask, int bit) {
    return (mask >> bit & 1) == 1;
  }

  public int mask(Predicate<Link> test) {
    return IntStream.range(0, links.size())
        .filter(at -> test.test(links.get(at)))
        .map(at -> 1 << at)
        .sum();
  }

  public int[] sitesWith(Need need) {
    return IntStream.range(0, problem.siteCount())
        .filter(site -> problem.isUsable(site) && instance.need(problem.clusterOf(site)) == need)
        .toArray();
  }

  public int linksAt(int site) {
    return mask(link -> link.from() == site || link.to() == site);
  }

  public boolean isBuilding(int site) {
    List<Link> own =
        instance.details().links().keySet().stream()
            .filter(link -> link.from() == site || link.to() == site)
            .toList();
    return !own.isEmpty() && own.stream().allMatch(link -> instance.detailsOf(link).isDrop());
  }

  public int mostDrops(int site) {
    Need need = instance.need(problem.clusterOf(site));
    return need == Need.PROTECTED || need == Need.SOURCE
        ? (int) instance.term(Term.ENTRIES, site)
        : 1;
  }

  /** The one drop of a site with one entry, or 0. */
  public int assumedDrop(int site) {
    Need need = instance.need(problem.clusterOf(site));
    boolean promised = need == Need.PROTECTED || need == Need.SOURCE;
    return promised
            && isBuilding(site)
            && mostDrops(site) == 1
            && Integer.bitCount(linksAt(site)) == 1
        ? linksAt(site)
        : 0;
  }

  /** The site, and the junction of its one drop. */
  private int withAnchor(int site) {
    return 1 << site
        | (assumedDrop(site) == 0
            ? 0
            : 1 << links.get(Integer.numberOfTrailingZeros(assumedDrop(site))).other(site));
  }

  private boolean isSafe(int site) {
    return !problem.sources().isEmpty()
        && (problem.sources().size() == 1 || instance.term(Term.HOMING, site) == 1);
  }

  private int unfailing() {
    return IntStream.range(0, problem.siteCount())
        .map(this::assumedDrop)
        .reduce(0, (a, b) -> a | b);
  }

  private void addNamed(int site, int other, Set<Promise> all) {
    int safe =
        isSafe(site)
            ? Arrays.stream(sitesWith(Need.SOURCE)).map(this::withAnchor).reduce(0, (a, b) -> a | b)
            : 0;
    for (int link = 0; link < links.size(); link++) {
      Link own = links.get(link);
      int between = mask(l -> clustersOf(l).equals(clustersOf(own)));
      if (!has(unfailing(), link)) {
        add(new Promise(site, other, 1 << link, 0, 0, true), merged ? between : 1 << link, 0, all);
      }
    }
    for (int lost = 0; lost < problem.siteCount() && problem.survivesSiteLoss(); lost++) {
      int cluster =
          Arrays.stream(problem.sitesOf(problem.clusterOf(lost))).map(each -> 1 << each).sum();
      if (!has(safe, lost) && problem.isUsable(lost)) {
        add(new Promise(site, other, 0, 1 << lost, 0, true), 0, merged ? cluster : 1 << lost, all);
      }
    }
    for (String risk : List.of("bridge", "duct", "flood")) {
      int lostLinks = mask(link -> instance.detailsOf(link).risks().contains(risk));
      int lostSites =
          IntStream.range(0, problem.siteCount())
                  .filter(s -> instance.site(s).risks().contains(risk))
                  .map(s -> 1 << s)
                  .sum()
              & ~safe;
      add(new Promise(site, other, lostLinks, lostSites, 0, false), lostLinks, lostSites, all);
    }
    for (int building = 0; building < problem.siteCount(); building++) {
      Need need = instance.need(problem.clusterOf(building));
      if (isBuilding(building)
          && mostDrops(building) == 2
          && (need == Need.PROTECTED || isSafe(site))) {
        closeEntries(building)
            .forEach(both -> add(new Promise(site, other, both, 0, 0, false), both, 0, all));
      }
    }
  }

  private Link clustersOf(Link link) {
    return new Link(problem.clusterOf(link.from()), problem.clusterOf(link.to()));
  }

  private IntStream closeEntries(int building) {
    int[] drops =
        IntStream.range(0, links.size()).filter(link -> has(linksAt(building), link)).toArray();
    return Arrays.stream(drops)
        .flatMap(
            a ->
                Arrays.stream(drops)
                    .filter(
                        b ->
                            a < b
                                && placeOf(links.get(a).other(building))
                                        .distance(placeOf(links.get(b).other(building)))
                                    < 0.999 * instance.term(Term.SEPARATION, building))
                    .map(b -> 1 << a | 1 << b));
  }

  /** A site is lost with the junction of its one drop. */
  private void add(Promise promise, int judgedLinks, int judgedSites, Set<Promise> all) {
    int ends = withAnchor(promise.site) | (promise.other == CORE ? 0 : withAnchor(promise.other));
    if ((ends & promise.lostSites) == 0
        && !isUnavoidable(promise.site, promise.other, judgedLinks, judgedSites)) {
      all.add(promise);
    }
  }

  private boolean isUnavoidable(int site, int other, int lostLinks, int lostSites) {
    return problem.protection() == Protection.BEST_EFFORT
        && !joins(site, other, usableLinks & ~lostLinks, available & ~lostSites, merged);
  }

  /** Whether some links between some sites lead from a site to another, or to a source. */
  public boolean joins(int site, int other, int someLinks, int sites, boolean throughClusters) {
    int reached = 1 << site;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int at = 0; at < links.size(); at++) {
        int ends = 1 << links.get(at).from() | 1 << links.get(at).to();
        reached |= has(someLinks, at) && (ends & sites) == ends && (ends & reached) != 0 ? ends : 0;
      }
      for (int each = 0; each < problem.siteCount() && throughClusters; each++) {
        reached |=
            has(reached, each)
                ? Arrays.stream(problem.sitesOf(problem.clusterOf(each))).map(s -> 1 << s).sum()
                : 0;
      }
    }
    int found = reached;
    return other == CORE
        ? Arrays.stream(sitesWith(Need.SOURCE)).anyMatch(s -> has(found & sites, s))
        : has(found, other);
  }

  private static Coordinate centre(int cell) {
    return new Coordinate(-60 + STEP * (cell % SIDE), -60 + STEP * (cell / SIDE));
  }

  private Coordinate placeOf(int site) {
    return new Coordinate(instance.site(site).position().x(), instance.site(site).position().y());
  }

  /** By cell of the lattice, the links within a distance of it. */
  private int[] within(double metres) {
    return lattices.computeIfAbsent(
        metres,
        key -> {
          int[] cut = new int[SIDE * SIDE];
          for (int link = 0; link < links.size(); link++) {
            Link own = links.get(link);
            Line line = instance.detailsOf(own).line();
            double[] xy =
                (line != null
                        ? line
                        : Line.between(
                            instance.site(own.from()).position(),
                            instance.site(own.to()).position()))
                    .part(0);
            for (int at = 2; at < xy.length; at += 2) {
              LineSegment segment = new LineSegment(xy[at - 2], xy[at - 1], xy[at], xy[at + 1]);
              for (int cell = 0; cell < cut.length; cell++) {
                cut[cell] |= segment.distance(centre(cell)) <= metres ? 1 << link : 0;
              }
            }
          }
          return cut;
        });
  }

  private void addDigs(int site, int other, double slack, Set<Promise> all) {
    double width =
        Arrays.stream(other == CORE ? new int[] {site} : problem.sitesOf(problem.clusterOf(site)))
            .mapToDouble(each -> instance.term(Term.SEPARATION, each))
            .max()
            .orElseThrow();
    if (width == 0) {
      return;
    }
    int failing = ~unfailing();
    int[] cut = within(width / 2 - slack / 2);
    int[] judged = within(width / 2 + slack / 2);
    Map<Integer, Boolean> unavoidable = new HashMap<>();
    IntPredicate isFatal =
        lost ->
            unavoidable.computeIfAbsent(
                lost & failing, key -> key != 0 && isUnavoidable(site, other, key, 0));
    boolean[] excused = new boolean[cut.length];
    int reach = (int) ((width + 2 * slack) / STEP);
    for (int cell = SIDE; cell < cut.length - SIDE; cell++) {
      boolean fatal = isFatal.test(judged[cell]);
      excused[cell] |= fatal;
      if (fatal
          && (judged[cell - 1] != judged[cell]
              || judged[cell + 1] != judged[cell]
              || judged[cell - SIDE] != judged[cell]
              || judged[cell + SIDE] != judged[cell])) {
        paint(cell, reach, excused);
      }
    }
    double near = 1.5 * width + slack;
    for (int cell = 0; cell < cut.length; cell++) {
      int lost = cut[cell] & failing;
      if (Integer.bitCount(lost) < 2
          || excused[cell]
          || isFatal.test(lost)
          || isNear(site, cell, near)
          || (other != CORE && isNear(other, cell, near))) {
        continue;
      }
      int at = cell;
      int safe =
          isSafe(site)
              ? Arrays.stream(sitesWith(Need.SOURCE))
                  .filter(s -> isNear(s, at, near))
                  .map(s -> 1 << s)
                  .sum()
              : 0;
      all.add(new Promise(site, other, lost, 0, safe, false));
    }
  }

  private static void paint(int cell, int reach, boolean[] excused) {
    for (int north = -reach; north <= reach; north++) {
      int half = (int) Math.sqrt((double) reach * reach - north * north);
      int row = cell / SIDE + north;
      if (row >= 0 && row < SIDE) {
        Arrays.fill(
            excused,
            row * SIDE + Math.max(0, cell % SIDE - half),
            row * SIDE + Math.min(SIDE, cell % SIDE + half + 1),
            true);
      }
    }
  }

  private boolean isNear(int site, int cell, double metres) {
    int drop = drops.computeIfAbsent(site, this::assumedDrop);
    return placeOf(site).distance(centre(cell)) <= metres
        || (drop != 0 && (within(metres)[cell] & drop) != 0);
  }

  /** Whether a network, as its links and its sites, keeps a promise. */
  public boolean keeps(Promise promise, int someLinks, int sites) {
    return !has(sites, promise.site)
        || (promise.other != CORE && !has(sites, promise.other))
        || (promise.unlessChosen & sites) != 0
        || (joins(
                promise.site,
                promise.other,
                someLinks & ~promise.lostLinks,
                sites & ~promise.lostSites,
                false)
            && isShort(Term.MAX_ROUTE_KM, promise, someLinks, sites)
            && isShort(Term.MAX_HOPS, promise, someLinks, sites));
  }

  private boolean isShort(Term term, Promise promise, int someLinks, int sites) {
    return instance.term(term, promise.site) == 0
        || length(term, promise.site, someLinks & ~promise.lostLinks, sites & ~promise.lostSites)
            <= limits.computeIfAbsent(List.of(term, promise), key -> limit(term, promise));
  }

  /** Best effort allows what all usable links leave to the best site of the cluster. */
  private double limit(Term term, Promise promise) {
    double least =
        Arrays.stream(problem.sitesOf(problem.clusterOf(promise.site)))
            .mapToDouble(
                site ->
                    length(
                        term,
                        site,
                        usableLinks & ~promise.lostLinks,
                        available & ~promise.lostSites))
            .min()
            .orElseThrow();
    return Math.max(
        instance.term(term, promise.site),
        problem.protection() == Protection.BEST_EFFORT ? least : 0);
  }

  /** The shortest route from a site to a source, by Bellman and Ford's method. */
  public double length(Term term, int site, int someLinks, int sites) {
    double[] lengths = new double[problem.siteCount()];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    Arrays.stream(problem.sourceSites()).forEach(source -> lengths[source] = 0);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int arc = 0; arc < 2 * links.size(); arc++) {
        Link link = links.get(arc / 2);
        int from = arc % 2 == 0 ? link.from() : link.to();
        double length =
            lengths[link.other(from)]
                + (term == Term.MAX_HOPS ? hopsAt(from) : instance.detailsOf(link).kilometres());
        if (has(someLinks, arc / 2)
            && has(sites, link.from())
            && has(sites, link.to())
            && length < lengths[from]) {
          lengths[from] = length;
          changed = true;
        }
      }
    }
    return lengths[site];
  }

  /** The sites in need that a route passes at a site. */
  private int hopsAt(int site) {
    return hops.computeIfAbsent(
        site,
        key ->
            (int)
                IntStream.concat(
                        Arrays.stream(sitesWith(Need.PROTECTED)),
                        Arrays.stream(sitesWith(Need.CONNECTED)))
                    .filter(
                        each ->
                            (assumedDrop(each) == 0
                                        || instance.sitesOf(problem.clusterOf(each)).length > 1
                                    ? 1 << each
                                    : withAnchor(each) & ~(1 << each))
                                == 1 << site)
                    .count());
  }
}
