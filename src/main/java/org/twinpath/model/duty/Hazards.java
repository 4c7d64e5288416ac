package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Drops.Drop;
import org.twinpath.model.Failure;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;
import org.twinpath.model.duty.DigSampler.Dig;
import org.twinpath.model.duty.Hazard.Kind;

/** All that can fail in a problem beside single links, before any failure is excused. Immutable. */
final class Hazards {
  /** Drops that miss their separation by less than this share of it count as apart. */
  private static final double ROUNDING = 1e-3;

  /** The digs of one width, and the protected sites that ask for that separation. */
  record Width(double metres, BitSet sites, List<Dig> digs) {}

  final Problem problem;

  /** The links on which it is judged what is unavoidable. */
  final Adjacency links;

  /** Those links, and the dead ends that lead to no protected site and no source. */
  final Adjacency withDeadEnds;

  /** The usable sites of the protected clusters. */
  final BitSet terminals = new BitSet();

  /** The terminals for which the sources are safe. */
  final BitSet singlyHomed = new BitSet();

  /** What a failure must not part if nothing excuses it. */
  final Groups everyone;

  /** The links of the drops that are assumed not to fail. */
  final Set<Link> unfailing = new HashSet<>();

  /** The failures of sites, of risks and of entries, as strict protection asks to survive them. */
  final List<Duty> named = new ArrayList<>();

  final List<Width> widths = new ArrayList<>();

  private final Instance instance;
  private final Set<Integer> safeSites = new HashSet<>();
  private final Map<Integer, List<Integer>> buildingsAt = new HashMap<>();

  Hazards(Problem problem) {
    this.problem = problem;
    instance = problem.instance();
    problem
        .protectedClusters()
        .forEach(c -> Arrays.stream(problem.sitesOf(c)).forEach(terminals::set));
    int sources = problem.sources().size();
    terminals.stream()
        .filter(site -> sources == 1 || (sources > 1 && instance.term(Term.HOMING, site) == 1))
        .forEach(singlyHomed::set);
    BitSet all = (BitSet) terminals.clone();
    all.set(problem.siteCount(), sources > 0);
    everyone = problem.hasProtection() ? new Groups(List.of(all)) : Groups.NONE;
    Arrays.stream(problem.sourceSites()).forEach(safeSites::add);
    problem.drops().assumed().forEach(this::assume);
    Map<String, Failure> risks = risks();
    withDeadEnds = ReferenceLinks.of(problem, risks.values());
    links = ReferenceLinks.withoutDeadEnds(problem, withDeadEnds);
    if (!everyone.isEmpty()) {
      addSites();
      risks.forEach((name, failure) -> add(Kind.RISK, name, failure));
      GroundPlane.of(instance).ifPresent(this::addGround);
    }
  }

  private void assume(Drop drop) {
    unfailing.addAll(drop.links());
    List<Integer> onTheWay =
        drop.links().stream()
            .flatMap(l -> Stream.of(l.from(), l.to()))
            .filter(site -> site != drop.building())
            .toList();
    if (terminals.get(drop.building())) {
      onTheWay.forEach(
          site -> buildingsAt.computeIfAbsent(site, key -> new ArrayList<>()).add(drop.building()));
    } else {
      safeSites.addAll(onTheWay);
    }
  }

  private Map<String, Failure> risks() {
    // Names that differ only in their letter case are one risk.
    Map<String, List<Integer>> sites = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, List<Link>> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int site = 0; site < instance.siteCount(); site++) {
      for (String name : instance.site(site).risks()) {
        sites.computeIfAbsent(name, key -> new ArrayList<>()).add(site);
      }
    }
    instance
        .details()
        .links()
        .forEach(
            (link, details) ->
                details
                    .risks()
                    .forEach(
                        name -> lines.computeIfAbsent(name, key -> new ArrayList<>()).add(link)));
    Map<String, Failure> risks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Stream.concat(sites.keySet().stream(), lines.keySet().stream())
        .forEach(
            name ->
                risks.put(
                    name,
                    new Failure(
                        sites.getOrDefault(name, List.of()), lines.getOrDefault(name, List.of()))));
    return risks;
  }

  private void addSites() {
    for (int site = 0; site < problem.siteCount() && problem.survivesSiteLoss(); site++) {
      if (links.linksAt(site).length > 0) {
        add(Kind.SITE, instance.site(site).id(), Failure.ofSite(site));
      }
    }
  }

  /** A failure that takes a source is another one for the sites whose sources are safe. */
  private void add(Kind kind, String name, Failure failure) {
    List<Integer> unsafe =
        failure.sites().stream().filter(site -> !safeSites.contains(site)).toList();
    if (unsafe.size() == failure.sites().size()) {
      add(kind, name, failure, everyone);
    } else {
      add(kind, name, failure, everyone.without(singlyHomed));
      add(kind, name, new Failure(unsafe, failure.links()), only(singlyHomed));
    }
  }

  /** A building with one entry is lost with the junction where its drop meets the street. */
  private void add(Kind kind, String name, Failure failure, Groups groups) {
    List<Integer> lost = new ArrayList<>(failure.sites());
    failure.sites().forEach(site -> lost.addAll(buildingsAt.getOrDefault(site, List.of())));
    if (!groups.isEmpty() && lost.size() + failure.links().size() > 0) {
      named.add(
          new Duty(
              Hazard.named(kind, new Failure(lost, failure.links()), name), groups, List.of()));
    }
  }

  /** With sources, the groups in which only these terminals must reach one. */
  Groups only(BitSet sites) {
    BitSet others = (BitSet) terminals.clone();
    others.andNot(sites);
    return everyone.without(others);
  }

  private void addGround(GroundPlane plane) {
    problem.drops().buildings().forEach(building -> addCloseEntries(building, plane));
    Map<Double, BitSet> bySeparation = new TreeMap<>();
    terminals.stream()
        .forEach(
            site ->
                bySeparation.computeIfAbsent(separationOf(site), key -> new BitSet()).set(site));
    bySeparation.remove(0.0);
    bySeparation.forEach(
        (metres, sites) ->
            widths.add(
                new Width(
                    metres,
                    sites,
                    DigSampler.of(
                        metres,
                        links.linkCount(),
                        link ->
                            unfailing.contains(link(link))
                                ? List.of()
                                : plane.course(instance, link(link))))));
  }

  /**
   * Without sources the promise is between two clusters, so a cluster asks what any of its sites
   * does.
   */
  private double separationOf(int site) {
    return Arrays.stream(
            problem.sources().isEmpty()
                ? problem.sitesOf(problem.clusterOf(site))
                : new int[] {site})
        .mapToDouble(each -> instance.term(Term.SEPARATION, each))
        .max()
        .orElseThrow();
  }

  /** Two drops that meet the streets less than the separation apart fail together. */
  private void addCloseEntries(int building, GroundPlane plane) {
    List<Drop> drops = problem.drops().of(building);
    double least = (1 - ROUNDING) * instance.term(Term.SEPARATION, building);
    for (int i = 0; i < drops.size() && problem.drops().allowed(building) > 1; i++) {
      for (Drop other : drops.subList(0, i)) {
        Drop one = drops.get(i);
        if (plane
                .onMap(instance.site(one.junction()))
                .distance(plane.onMap(instance.site(other.junction())))
            < least) {
          add(
              Kind.ENTRIES,
              instance.site(building).id(),
              new Failure(List.of(), List.of(one.first(), other.first())),
              terminals.get(building) ? everyone : only(singlyHomed));
        }
      }
    }
  }

  /**
   * Those of the links {@link #withDeadEnds} that routes may take where only some of the other
   * {@link #links} are open. A building that takes one drop may take any.
   */
  IntPredicate forRoutes(Problem narrower, BitSet open) {
    BitSet usable = new BitSet();
    IntPredicate takesOne =
        site -> problem.drops().of(site).size() > 1 && problem.drops().allowed(site) == 1;
    // The links keep their order when the dead ends are taken out.
    for (int edge = 0, kept = 0; edge < withDeadEnds.linkCount(); edge++) {
      int from = withDeadEnds.from(edge);
      int to = withDeadEnds.to(edge);
      boolean isKept = kept < links.linkCount() && links.from(kept) == from && links.to(kept) == to;
      usable.set(
          edge,
          narrower.isUsable(from)
              && narrower.isUsable(to)
              && (!isKept || open.get(kept) || takesOne.test(from) || takesOne.test(to)));
      kept += isKept ? 1 : 0;
    }
    return usable::get;
  }

  Link link(int edge) {
    return new Link(links.from(edge), links.to(edge));
  }
}
