package org.twinpath.model.schedule;

import java.util.List;
import java.util.Optional;
import org.twinpath.model.ExistingLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * A network's new links in an order of building. Each phase protects further sites by itself, and
 * the one that protects the most importance for its money comes first. The last also has the links
 * that only join sites.
 */
public record Phases(List<Phase> phases) {
  /**
   * One step of building. The three figures are sums up to and including it.
   *
   * @param cost of links and of the sites that they open
   * @param protectedImportance of the sites that keep no weak point
   * @param excusedImportance of those that get all that best effort asks, and keep unavoidable weak
   *     points
   */
  public record Phase(
      List<NewLink> links, double cost, double protectedImportance, double excusedImportance) {}

  /** A link to build, in the user's ids. */
  public record NewLink(String from, String to, double cost) {
    public Link in(Instance instance) {
      return new Link(instance.indexOf(from).orElseThrow(), instance.indexOf(to).orElseThrow());
    }
  }

  /** The phases of a network whose links all exist in the instance. */
  public static Phases of(Problem problem, Network network) {
    return new Phases(new PhaseBuilder(problem, network).build());
  }

  /**
   * The phases that go with a result unasked: those of a plan with sources that has a budget or
   * existing links.
   */
  public static Optional<Phases> ifUsual(Problem problem, Network network) {
    boolean usual =
        problem.budget().isPresent()
            || (!problem.sources().isEmpty()
                && network.links().stream()
                    .anyMatch(link -> ExistingLinks.isFree(problem.instance(), link)));
    return usual && Double.isFinite(network.cost())
        ? Optional.of(of(problem, network))
        : Optional.empty();
  }
}
