package org.twinpath.model.duty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.choice.Exposure;
import org.twinpath.model.choice.ExposureMeasure;

/**
 * What a choice of sites leaves exposed under best effort, where the problem has duties. Each
 * unavoidable failure counts once for each site that it cuts off from the sources or, without
 * sources, for each pair that it parts. Thread-safe.
 */
public final class SiteChoice {
  private static final Exposure SHARED = new Exposure(BigDecimal.ZERO, 0, 1);

  /**
   * What is known of the choices among some candidates.
   *
   * @param sites the candidates, without those that no links join to the others
   * @param bound no choice among them leaves less exposed
   * @param extra what choosing a site adds to the bound, where that is anything
   * @param undecided a cluster whose choice may add more than that; empty if the bound is exact
   */
  public record Estimate(
      BitSet sites, Exposure bound, Map<Integer, Exposure> extra, OptionalInt undecided) {}

  private final Hazards hazards;
  private final Duties duties;
  private final Problem problem;
  private final ExposureMeasure measure;
  private final Optional<Estimate> greedy;

  /**
   * The last choice whose own duties were asked for, since a search offers many networks on one.
   */
  private @Nullable BitSet lastSites;

  private @Nullable DutyList lastDuties;

  SiteChoice(Hazards hazards, Duties duties) {
    this.hazards = hazards;
    this.duties = duties;
    problem = hazards.problem;
    measure = new ExposureMeasure.Lengths(problem, hazards.withDeadEnds);
    greedy = estimate(usable()).map(this::firstOfEach).flatMap(this::estimate);
  }

  /** All usable sites. */
  public BitSet usable() {
    BitSet sites = new BitSet();
    IntStream.range(0, problem.siteCount()).filter(problem::isUsable).forEach(sites::set);
    return sites;
  }

  /** The candidates with one of them chosen in its cluster. */
  public BitSet with(BitSet sites, int chosen) {
    BitSet fewer = (BitSet) sites.clone();
    Arrays.stream(problem.sitesOf(problem.clusterOf(chosen))).forEach(fewer::clear);
    fewer.set(chosen);
    return fewer;
  }

  private BitSet firstOfEach(Estimate estimate) {
    BitSet sites = new BitSet();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      Arrays.stream(problem.sitesOf(cluster))
          .filter(site -> estimate.sites.get(site) && !estimate.extra.containsKey(site))
          .limit(1)
          .forEach(sites::set);
    }
    return sites;
  }

  /** The choice of each cluster's least exposed site by itself, if links join those. */
  public Optional<Estimate> greedy() {
    return greedy;
  }

  /** The sites of a network, and those of all clusters without a choice. */
  private BitSet sitesOf(Network network) {
    BitSet sites = new BitSet();
    usable().stream()
        .filter(site -> problem.sitesOf(problem.clusterOf(site)).length == 1)
        .forEach(sites::set);
    network.sites().forEach(sites::set);
    return sites;
  }

  /** The duties if each cluster that has a choice kept this network's site. */
  public synchronized DutyList dutiesOnSitesOf(Network network) {
    BitSet sites = sitesOf(network);
    if (lastDuties == null || !sites.equals(lastSites)) {
      lastDuties = problem.onSites(sites).duties().owed();
      lastSites = sites;
    }
    return lastDuties;
  }

  /**
   * The sites that the {@link #greedy} choice takes instead, if it leaves fewer weak links or
   * sites.
   */
  public List<Integer> betterThan(Network network) {
    BitSet own = sitesOf(network);
    return greedy
        .filter(
            other ->
                estimate(own)
                    .filter(mine -> single(mine.bound).exceeds(single(other.bound)))
                    .isPresent())
        .map(other -> other.sites.stream().filter(site -> !own.get(site)).boxed().toList())
        .orElse(List.of());
  }

  private static Exposure single(Exposure all) {
    return new Exposure(all.length(), all.sites(), 0);
  }

  /** Empty if the clusters in need cannot be joined among these sites. */
  public synchronized Optional<Estimate> estimate(BitSet sites) {
    if (!new ClusterGraph(problem, sites::get).unjoined().isEmpty()) {
      return Optional.empty();
    }
    BitSet open = duties.openAmong(sites::get);
    Reference reference = new Reference(hazards, problem, open, false);
    BitSet joined = (BitSet) sites.clone();
    hazards.terminals.stream()
        .filter(site -> reference.whole.around(site).isEmpty())
        .forEach(joined::clear);
    if (!joined.equals(sites)) {
      boolean possible =
          problem.protectedClusters().stream()
              .allMatch(c -> Arrays.stream(problem.sitesOf(c)).anyMatch(joined::get));
      return possible ? estimate(joined) : Optional.empty();
    }
    Tally tally = new Tally(sites, reference.whole);
    Set<Link> bridges = new HashSet<>();
    for (int edge : reference.bridges()) {
      Link link = hazards.link(edge);
      if (!hazards.unfailing.contains(link)) {
        bridges.add(link);
        tally.add(
            hazards.everyone,
            reference.after(edge),
            List.of(),
            measure.ofLink(link.from(), link.to()));
      }
    }
    for (Duty duty : duties.asked().all()) {
      Hazard hazard = duty.hazard();
      if (hazard.kind() != Hazard.Kind.DIG
          || Collections.disjoint(bridges, hazard.failure().links())) {
        Exposure weight =
            hazard.kind() == Hazard.Kind.SITE
                ? measure.ofSite(problem.instance().indexOf(hazard.name()).orElseThrow())
                : SHARED;
        tally.add(duty.groups(), reference.after(hazard), hazard.failure().sites(), weight);
      }
    }
    return Optional.of(tally.estimate());
  }

  /** Sums the failures that part protected sites among some candidates. */
  private final class Tally {
    private final BitSet sites;
    private final Groups whole;
    private final Map<Integer, Exposure> own = new TreeMap<>();
    private Exposure certain = Exposure.NONE;
    private OptionalInt undecided = OptionalInt.empty();

    Tally(BitSet sites, Groups whole) {
      this.sites = sites;
      this.whole = whole;
    }

    void add(Groups asked, Groups left, List<Integer> lost, Exposure weight) {
      if (left.equals(whole)) {
        return;
      }
      for (BitSet group : asked.meet(whole).sets()) {
        IntPredicate counts = site -> sites.get(site) && group.get(site) && !lost.contains(site);
        if (problem.sources().isEmpty()) {
          addPairs(counts, left, weight);
        } else {
          group.stream()
              .filter(counts)
              .filter(site -> left.around(site).isEmpty())
              .forEach(site -> charge(site, weight, 1));
        }
      }
    }

    /** A cluster is <em>settled</em> if all its candidates count and lie in one part. */
    private void addPairs(IntPredicate counts, Groups left, Exposure weight) {
      IntUnaryOperator partOf =
          site -> left.around(site).isEmpty() ? site : left.around(site).nextSetBit(0);
      Map<Integer, Integer> settledIn = new HashMap<>();
      List<Integer> open = new ArrayList<>();
      int settled = 0;
      for (int cluster : problem.protectedClusters()) {
        int[] candidates = candidatesOf(cluster).toArray();
        if (Arrays.stream(candidates).allMatch(counts)
            && Arrays.stream(candidates).map(partOf).distinct().count() == 1) {
          int together = settledIn.merge(partOf.applyAsInt(candidates[0]), 1, Integer::sum);
          certain = certain.plus(weight, ++settled - together);
        } else {
          Arrays.stream(candidates).filter(counts).forEach(open::add);
        }
      }
      for (int site : open) {
        charge(site, weight, settled - settledIn.getOrDefault(partOf.applyAsInt(site), 0));
      }
      if (undecided.isEmpty() && open.stream().map(problem::clusterOf).distinct().count() > 1) {
        undecided = OptionalInt.of(problem.clusterOf(open.get(0)));
      }
    }

    private IntStream candidatesOf(int cluster) {
      return Arrays.stream(problem.sitesOf(cluster)).filter(sites::get);
    }

    private void charge(int site, Exposure weight, long times) {
      own.put(site, ownOf(site).plus(weight, times));
    }

    private Exposure ownOf(int site) {
      return own.getOrDefault(site, Exposure.NONE);
    }

    Estimate estimate() {
      Exposure bound = certain;
      Map<Integer, Exposure> extra = new TreeMap<>();
      for (int cluster : problem.protectedClusters()) {
        Exposure least =
            candidatesOf(cluster)
                .mapToObj(this::ownOf)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        bound = bound.plus(least, 1);
        candidatesOf(cluster)
            .filter(site -> ownOf(site).exceeds(least))
            .forEach(site -> extra.put(site, ownOf(site).plus(least, -1)));
      }
      return new Estimate(sites, bound, extra, undecided);
    }
  }
}
