package org.twinpath.format.internal.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;

/** Finds the link that an option names by its ends, where the reader has put junctions on it. */
final class LinkPieces {
  private LinkPieces() {}

  /** The link itself if the instance has it, or else the pieces of the street between its ends. */
  static List<Link> of(Instance instance, Link link) {
    return instance.cost(link.from(), link.to()) != LinkCosts.NO_LINK
        ? List.of(link)
        : chains(instance, link, FreshIds.JUNCTION).findFirst().orElse(List.of(link));
  }

  /** As {@link #of}, with the other links that a file lists between the same two sites. */
  static List<Link> withParallels(Instance instance, Link link) {
    return Stream.concat(Stream.of(of(instance, link)), chains(instance, link, FreshIds.VIA))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The ways between a link's ends that pass only sites which the reader has made, and fork
   * nowhere.
   */
  private static Stream<List<Link>> chains(Instance instance, Link link, String made) {
    return streetsAt(instance, link.from()).stream()
        .filter(first -> first != link.to())
        .flatMap(
            first -> {
              List<Link> chain = new ArrayList<>(List.of(new Link(link.from(), first)));
              int last = link.from();
              int at = first;
              while (at != link.to()
                  && at != link.from()
                  && instance.site(at).id().startsWith(made)
                  && streetsAt(instance, at).size() == 2) {
                List<Integer> both = streetsAt(instance, at);
                int next = both.get(0) + both.get(1) - last;
                chain.add(new Link(at, next));
                last = at;
                at = next;
              }
              return at == link.to() ? Stream.of(chain) : Stream.empty();
            });
  }

  private static List<Integer> streetsAt(Instance instance, int site) {
    List<Integer> ends = new ArrayList<>();
    if (!(instance.costs() instanceof DistanceCosts)) {
      instance.forEachLink(site, (other, cost) -> ends.add(other));
    }
    ends.removeIf(other -> instance.detailsOf(new Link(site, other)).isDrop());
    return ends;
  }
}
