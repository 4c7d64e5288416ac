package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.duty.DutyIndex;

/**
 * Partition inequalities after a failure F. Part the sites into P₀, which holds the sources, and P₁
 * … Pₖ, each with a protected site tᵢ that must survive F. Joining k parts to P₀ takes k links:
 *
 * <pre>x(δ(P₀ … Pₖ) ∖ F) ≥ y_t₁ + … + y_tₖ</pre>
 *
 * Cutsets ask for only half as many. That matters where a hub of an existing network fails, and
 * leaves many branches. The parts are found by merging, first those whose link is worth the most
 * over what merging them gives up.
 */
final class FailurePartitionSeparator extends CutFamily {
  private static final double VIOLATED = 0.05;

  /** A failure that takes less of the point's links than this leaves at most two parts. */
  private static final double LEAST_LOST = 2.9;

  private static final int MOST_FAILURES = 20;

  FailurePartitionSeparator() {
    super("failure-partition", Trait.EVERY_ROUND, Trait.SURVIVABILITY_LINK, Trait.NEEDS);
  }

  @Override
  public boolean supports(Problem problem) {
    return !problem.sources().isEmpty() && !problem.requiredLinks().isEmpty();
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    DutyIndex index = new DutyIndex(point.problem().duties().owed(), point.support());
    double[] lost = new double[index.count()];
    Arrays.setAll(
        lost, duty -> Arrays.stream(index.edgesOf(duty)).mapToDouble(point::linkValue).sum());
    return IntStream.range(0, lost.length)
        .filter(duty -> lost[duty] > LEAST_LOST && index.waivers(duty).isEmpty())
        .boxed()
        .sorted(Comparator.comparingDouble(duty -> -lost[duty]))
        .limit(MOST_FAILURES)
        .takeWhile(duty -> !stop.stopped())
        .flatMap(duty -> new Parts(point, index, duty).mostViolated().stream())
        .toList();
  }

  /**
   * The merging after one failure. A part goes by one of its sites, and P₀ by the core's number.
   */
  private static final class Parts {
    private record Merge(int kept, int gone) {}

    private record Offer(int one, int other, double gain) {}

    private final FractionalPoint point;
    private final Problem problem;
    private final DutyIndex index;
    private final int duty;
    private final int core;

    /**
     * By part: the most that a site of it asks for, and the value of its links to each other part.
     */
    private final double[] asked;

    private final List<Map<Integer, Double>> links = new ArrayList<>();
    private final PriorityQueue<Offer> offers =
        new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.gain));
    private final List<Merge> merges = new ArrayList<>();
    private double violation;

    Parts(FractionalPoint point, DutyIndex index, int duty) {
      this.point = point;
      this.index = index;
      this.duty = duty;
      problem = point.problem();
      core = problem.siteCount();
      asked = new double[core + 1];

      for (int site = 0; site <= core; site++) {
        links.add(new HashMap<>(4));
        asked[site] =
            site == core
                ? Double.POSITIVE_INFINITY
                : index.joins(duty, site, core) ? point.protectionValue(site) : 0;
        violation += site == core ? 0 : asked[site];
      }
      BitSet gone = new BitSet();
      Arrays.stream(index.edgesOf(duty)).forEach(gone::set);
      for (int link = gone.nextClearBit(0);
          link < point.linkCount();
          link = gone.nextClearBit(link + 1)) {
        int from = firstPartOf(point.from(link));
        int to = firstPartOf(point.to(link));
        if (from != to) {
          violation -= point.linkValue(link);
          join(from, to, point.linkValue(link));
        }
      }
    }

    private int firstPartOf(int site) {
      return problem.need(problem.clusterOf(site)).isSource() ? core : site;
    }

    private void join(int one, int other, double value) {
      links.get(one).merge(other, value, Double::sum);
      links.get(other).merge(one, value, Double::sum);
      offers.add(new Offer(one, other, gainOf(one, other)));
    }

    private double gainOf(int one, int other) {
      return links.get(one).getOrDefault(other, 0.0) - Math.min(asked[one], asked[other]);
    }

    Optional<Cut> mostViolated() {
      double most = violation;
      int count = 0;

      for (Offer offer = offers.poll(); offer != null; offer = offers.poll()) {
        if (links.get(offer.one).containsKey(offer.other)) {
          double gain = gainOf(offer.one, offer.other);
          if (gain < offer.gain) {
            offers.add(new Offer(offer.one, offer.other, gain));
            continue;
          }
          merge(offer.one, offer.other);
          violation += gain;
          // Of partitions that are violated alike, the coarser has the fewer links.
          if (violation > most - 1e-6) {
            most = Math.max(most, violation);
            count = merges.size();
          }
        }
      }
      return most > VIOLATED ? Optional.of(cutAfter(count)) : Optional.empty();
    }

    private void merge(int one, int other) {
      boolean first =
          one == core || (other != core && links.get(one).size() >= links.get(other).size());
      int kept = first ? one : other;
      int gone = first ? other : one;
      merges.add(new Merge(kept, gone));
      asked[kept] = Math.max(asked[kept], asked[gone]);
      links
          .get(gone)
          .forEach(
              (next, value) -> {
                links.get(next).remove(gone);
                if (next != kept) {
                  join(kept, next, value);
                }
              });
      links.get(gone).clear();
    }

    private Cut cutAfter(int count) {
      int[] partOf = IntStream.rangeClosed(0, core).toArray();
      for (int at = count - 1; at >= 0; at--) {
        partOf[merges.get(at).gone] = partOf[merges.get(at).kept];
      }
      Map<Integer, List<Integer>> parts =
          IntStream.range(0, core)
              .boxed()
              .collect(
                  Collectors.groupingBy(site -> partOf[site], TreeMap::new, Collectors.toList()));
      parts.remove(core);
      Cut.Builder cut = Cut.builder();
      int[] side = new int[core];
      Arrays.fill(side, core);
      parts.forEach(
          (part, sites) ->
              sites.stream()
                  .filter(site -> index.joins(duty, site, core) && point.protectionValue(site) > 0)
                  .max(Comparator.comparingDouble(point::protectionValue))
                  .ifPresent(
                      site -> {
                        cut.site(problem.protectionOf(site), -1)
                            .leaving(sites.stream().mapToInt(Integer::intValue).toArray(), 0.5);
                        sites.forEach(each -> side[each] = part);
                      }));
      int[] outside = IntStream.range(0, core).filter(site -> side[site] != core).toArray();
      cut.leaving(outside, 0.5).between(outside, index.lostSites(duty), -1);
      for (Link link : index.duty(duty).hazard().failure().links()) {
        if (side[link.from()] != side[link.to()]
            && !index.isLost(duty, link.from())
            && !index.isLost(duty, link.to())) {
          cut.link(link.from(), link.to(), -1);
        }
      }
      return cut.atLeast(0);
    }
  }
}
