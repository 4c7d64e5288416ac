package org.twinpath.heuristic.internal.needs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * The heuristic for problems with needs: Steiner trees, networks that protect some of their sites,
 * and rings through optional sites. It builds networks from cheapest ears and shortest paths, and
 * recombines them. Then it ruins and recreates their key paths under annealing, one window of the
 * graph at a time. Memory is linear in the sites and the listed links.
 *
 * <p>With one site per cluster and any topology it finds a network whenever there is one.
 *
 * <p>To read it from the top: {@link Schedule} spends the effort, {@link Multistart} makes new
 * designs, {@link Improvement} cuts windows, and {@link Annealer} makes the moves.
 */
public final class KeyPathSearch implements Heuristic {

  /**
   * A guided search keeps the sites with at least this share of the highest value in their cluster.
   */
  private static final double FAVOURED = 0.5;

  @Override
  public String name() {
    return "key-path-search";
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Feature.NEEDS;
  }

  @Override
  public boolean supports(Problem problem) {
    return Feature.anyAdmitsNetworks(problem);
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    if (search.stopped() || !Encoding.isPossible(problem)) {
      return;
    }
    if (problem.clustersWith(Need.CONNECTED).isEmpty() && problem.protectedGroups().isEmpty()) {
      search.offer(Network.of(problem.instance(), List.of()));
      return;
    }
    List<Network> known = search.best().stream().toList();
    if (known.isEmpty() && problem.topology() == Topology.RING && !CandidateLinks.areAll(problem)) {
      known = FirstRing.of(problem, search).stream().toList();
      known.forEach(search::offer);
    }
    Collection<Link> links = CandidateLinks.of(search, known);
    if (search.stopped()) {
      return;
    }
    if (search.stage() == Search.Stage.GUIDED && followsSites(search, links)) {
      return;
    }
    boolean found = new Schedule(search, new Translation(problem, links)).run(known);
    if (!found && !CandidateLinks.areAll(problem) && !search.stopped()) {
      Set<Link> more = new LinkedHashSet<>(links);
      more.addAll(CandidateLinks.lastResort(problem));
      new Schedule(search, new Translation(problem, more)).run(known);
    }
  }

  /** Searches the sites that the relaxation favours, and says whether those were fewer than all. */
  private static boolean followsSites(Search search, Collection<Link> links) {
    Problem problem = search.problem();
    BitSet favoured = search.relaxation().map(KeyPathSearch::favoured).orElse(null);
    if (favoured == null
        || favoured.cardinality()
            == IntStream.range(0, problem.siteCount()).filter(problem::isUsable).count()) {
      return false;
    }
    new Schedule(search, new Translation(problem, favoured::get, links)).run(List.of());
    return true;
  }

  /** In each cluster, the sites that the relaxation uses nearly as much as any. */
  private static BitSet favoured(FractionalPoint point) {
    BitSet favoured = new BitSet();
    for (int cluster = 0; cluster < point.problem().clusterCount(); cluster++) {
      int[] sites = point.problem().sitesOf(cluster);
      double most = Arrays.stream(sites).mapToDouble(point::siteValue).max().orElse(0);
      Arrays.stream(sites)
          .filter(site -> point.siteValue(site) >= FAVOURED * most)
          .forEach(favoured::set);
    }
    return favoured;
  }
}
