package org.twinpath.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Links that follow one another through optional junctions at which the network does not branch.
 *
 * @param sites from one end to the other
 */
public record LinkRun(List<Integer> sites) {

  /**
   * The runs of a network that has a site in need. Each link is in one. Of the optional sites they
   * pass those that {@code isJunction} accepts.
   */
  public static List<LinkRun> of(Problem problem, Network network, IntPredicate isJunction) {
    Map<Integer, List<Integer>> around = Links.neighbours(network.links());
    IntPredicate passed =
        site ->
            problem.need(problem.clusterOf(site)).isOptional()
                && isJunction.test(site)
                && around.getOrDefault(site, List.of()).size() == 2;
    Set<Link> walked = new HashSet<>();
    List<LinkRun> runs = new ArrayList<>();
    around.forEach(
        (start, others) -> {
          for (int next : others) {
            if (!passed.test(start) && !walked.contains(new Link(start, next))) {
              List<Integer> path = walk(around, passed, start, next);
              walked.add(new Link(path.get(path.size() - 2), path.get(path.size() - 1)));
              runs.add(new LinkRun(path));
            }
          }
        });
    return runs;
  }

  private static List<Integer> walk(
      Map<Integer, List<Integer>> around, IntPredicate passed, int start, int next) {
    List<Integer> path = new ArrayList<>(List.of(start, next));
    for (int at = next; passed.test(at); path.add(at)) {
      List<Integer> two = around.getOrDefault(at, List.of());
      at = two.get(two.get(0).equals(path.get(path.size() - 2)) ? 1 : 0);
    }
    return path;
  }

  public int from() {
    return sites.get(0);
  }

  public int to() {
    return sites.get(sites.size() - 1);
  }

  /** The number of junctions that the run passes. */
  public int junctions() {
    return sites.size() - 2;
  }

  public List<Link> links() {
    return IntStream.range(1, sites.size())
        .mapToObj(at -> new Link(sites.get(at - 1), sites.get(at)))
        .toList();
  }

  /** The cost of the run's links, without that of its sites. */
  public double cost(Instance instance) {
    return Network.sum(links().stream().mapToDouble(link -> instance.cost(link.from(), link.to())));
  }
}
