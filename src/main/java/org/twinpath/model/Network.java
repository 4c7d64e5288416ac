package org.twinpath.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Chosen sites and links, by index and in rising order, with their cost. It is a claim only: {@link
 * NetworkChecker} says whether it is valid.
 */
public record Network(List<Integer> sites, List<Link> links, double cost) {

  public Network {
    sites = sites.stream().distinct().sorted().toList();
    links = links.stream().distinct().sorted().toList();
  }

  /** The network of these links and their ends. */
  public static Network of(Instance instance, Collection<Link> links) {
    return of(instance, List.of(), links);
  }

  /**
   * The network of these sites, these links and their ends. A link that does not exist is infinite.
   */
  public static Network of(Instance instance, Collection<Integer> sites, Collection<Link> links) {
    List<Integer> all =
        Stream.concat(sites.stream(), links.stream().flatMap(l -> Stream.of(l.from(), l.to())))
            .distinct()
            .toList();
    DoubleStream costs =
        DoubleStream.concat(
            all.stream().mapToDouble(site -> instance.site(site).openingCost()),
            links.stream().distinct().mapToDouble(link -> instance.cost(link.from(), link.to())));
    return new Network(all, List.copyOf(links), sum(costs));
  }

  /** Adds costs as the decimals that the user wrote, so that 0.1 and 0.2 make 0.3 in any order. */
  public static double sum(DoubleStream costs) {
    BigDecimal sum = BigDecimal.ZERO;
    for (double cost : costs.toArray()) {
      if (!Double.isFinite(cost)) {
        return cost;
      }
      sum = sum.add(BigDecimal.valueOf(cost));
    }
    return sum.doubleValue();
  }
}
