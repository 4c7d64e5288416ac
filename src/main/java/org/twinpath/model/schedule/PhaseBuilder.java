package org.twinpath.model.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.ExistingLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.Coverage;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.Reroutes;
import org.twinpath.model.duty.ShortestRoutes;
import org.twinpath.model.duty.ShortestRoutes.Measure;
import org.twinpath.model.schedule.Phases.NewLink;
import org.twinpath.model.schedule.Phases.Phase;

/**
 * Orders a network's new links into {@link Phases}, greedily. A site needs the new links on its
 * cheapest routes.
 */
final class PhaseBuilder {
  /**
   * For each phase, so many of the most promising sets of links are compared by all that they
   * protect.
   */
  private static final int MOST_COMPARED = 300;

  /** The links that some sites still need. */
  private record Lot(int[] links, BitSet sites, double cost, double importance) {
    boolean completes(Lot other) {
      for (int link : other.links) {
        if (Arrays.binarySearch(links, link) < 0) {
          return false;
        }
      }
      return true;
    }
  }

  private final Problem problem;
  private final Instance instance;
  private final Network network;
  private final Coverage owed;
  private final Coverage asked;
  private final double[] costs;
  private final BitSet built = new BitSet();
  private final Set<Integer> opened = new HashSet<>();
  private final List<Phase> phases = new ArrayList<>();
  private double spent;

  PhaseBuilder(Problem problem, Network network) {
    this.problem = problem;
    this.network = network;
    instance = problem.instance();
    owed = Coverage.of(problem.duties().owed(), network);
    asked =
        problem.failures().excuseUnavoidable()
            ? Coverage.of(problem.duties().asked(), network)
            : owed;
    costs =
        network.links().stream()
            .mapToDouble(link -> instance.cost(link.from(), link.to()))
            .toArray();
    IntStream.range(0, costs.length)
        .filter(link -> ExistingLinks.isFree(instance, network.links().get(link)))
        .forEach(built::set);
  }

  List<Phase> build() {
    Set<Integer> onNewLinks = new HashSet<>();
    unbuilt()
        .mapToObj(network.links()::get)
        .forEach(link -> onNewLinks.addAll(List.of(link.from(), link.to())));
    network.sites().stream().filter(site -> !onNewLinks.contains(site)).forEach(this::open);
    for (List<Lot> lots = remaining(lots()); !lots.isEmpty(); lots = remaining(lots)) {
      add(next(lots).links, List.of());
    }
    int[] rest = unbuilt().toArray();
    if (rest.length > 0) {
      add(
          rest,
          phases.isEmpty() || isAnyUnjoined()
              ? List.of()
              : phases.remove(phases.size() - 1).links());
    }
    return List.copyOf(phases);
  }

  private IntStream unbuilt() {
    return IntStream.range(0, costs.length).filter(link -> !built.get(link));
  }

  private boolean isAnyUnjoined() {
    DutyCheck check = DutyCheck.of(problem.duties().owed(), network);
    check.scan(built::get, Coverage.rootsOf(problem, network));
    return network.sites().stream()
        .anyMatch(
            site ->
                !problem.need(problem.clusterOf(site)).isOptional()
                    && !check.space().reaches(site));
  }

  /** One lot for each site that the whole network covers, as far as their routes can be listed. */
  private List<Lot> lots() {
    int[] roots = Coverage.rootsOf(problem, network);
    DutyCheck check = DutyCheck.of(problem.duties().owed(), network);
    check.scan(any -> true, roots);
    DutyIndex index = check.index();
    ShortestRoutes cheapest =
        new Reroutes(
                index,
                new Measure(costs, new double[problem.siteCount()], new BitSet()),
                any -> true,
                roots)
            .routes();
    RouteChoice.Gauges gauges = new RouteChoice.Gauges(index, roots, cheapest);
    List<Lot> lots = new ArrayList<>();
    long listed = 0;
    for (int site : owed.sites(any -> true).stream().toArray()) {
      if (listed <= Schedule.MOST_LISTED && !cheapest.isRoot(site)) {
        int hub = problem.sources().isEmpty() ? roots[0] : Adjacency.NONE;
        int[] links =
            new RouteChoice(check, gauges.of(site), site, hub)
                .choose(true).stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
        listed += links.length;
        BitSet alone = new BitSet();
        alone.set(site);
        lots.add(new Lot(links, alone, 0, 0));
      }
    }
    return lots;
  }

  /** The lots without what is built and covered. Those that need the same links become one. */
  private List<Lot> remaining(List<Lot> lots) {
    BitSet covered = owed.sites(built::get);
    Map<List<Integer>, BitSet> alike = new LinkedHashMap<>();
    for (Lot lot : lots) {
      lot.sites.andNot(covered);
      List<Integer> links =
          Arrays.stream(lot.links).filter(link -> !built.get(link)).boxed().toList();
      if (!lot.sites.isEmpty() && !links.isEmpty()) {
        alike.computeIfAbsent(links, key -> new BitSet()).or(lot.sites);
      }
    }
    List<Lot> left = new ArrayList<>();
    alike.forEach(
        (links, sites) ->
            left.add(
                new Lot(
                    links.stream().mapToInt(Integer::intValue).toArray(),
                    sites,
                    links.stream().mapToDouble(link -> costs[link]).sum(),
                    sites.stream()
                        .mapToDouble(site -> Coverage.importanceOf(problem, site))
                        .sum())));
    return left;
  }

  /**
   * The lot with the best price or, since a smaller phase is useful sooner, the best that lies
   * within it.
   */
  private static Lot next(List<Lot> lots) {
    Lot best = best(lots);
    List<Lot> within =
        lots.stream()
            .filter(
                lot ->
                    lot.links.length < best.links.length
                        && lot.importance > 0
                        && best.completes(lot))
            .toList();
    return within.isEmpty() ? best : next(within);
  }

  private static Lot best(List<Lot> lots) {
    return lots.stream()
        .sorted(Comparator.comparingDouble(lot -> price(lot.cost, lot.importance)))
        .limit(MOST_COMPARED)
        .map(lot -> Map.entry(lot, price(lot.cost, gainOf(lot, lots))))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private static double price(double cost, double importance) {
    return importance > 0 ? cost / importance : Double.POSITIVE_INFINITY;
  }

  /** The importance of all lots that one completes. */
  private static double gainOf(Lot lot, List<Lot> lots) {
    return lots.stream().filter(lot::completes).mapToDouble(Lot::importance).sum();
  }

  private void open(int site) {
    if (opened.add(site)) {
      pay(problem.openingCost(site));
    }
  }

  private void pay(double cost) {
    spent = Network.sum(DoubleStream.of(spent, cost));
  }

  /** Adds a phase of these links, and of some that are built already. */
  private void add(int[] links, List<NewLink> earlier) {
    List<NewLink> all = new ArrayList<>(earlier);
    for (int number : links) {
      Link link = network.links().get(number);
      built.set(number);
      pay(costs[number]);
      open(link.from());
      open(link.to());
      all.add(
          new NewLink(
              instance.site(link.from()).id(), instance.site(link.to()).id(), costs[number]));
    }
    BitSet excused = owed.sites(built::get);
    BitSet full = asked.sites(built::get);
    full.and(excused);
    excused.andNot(full);
    phases.add(
        new Phase(
            all,
            unbuilt().findAny().isPresent() ? spent : network.cost(),
            importanceOf(full),
            importanceOf(excused)));
  }

  private double importanceOf(BitSet sites) {
    return Network.sum(sites.stream().mapToDouble(site -> Coverage.importanceOf(problem, site)));
  }
}
