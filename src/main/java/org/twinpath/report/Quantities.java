package org.twinpath.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;

/**
 * The cost of each site and link of a network, and each link's length, as they are printed. Every
 * figure of a report is a sum of these, so all its totals add up.
 */
final class Quantities {
  private static final int CENTS = 2;
  private static final int METRES = 3;

  /** A small total gets more places than cents, to have this many digits. */
  private static final int FEWEST_DIGITS = 5;

  private final int places;
  private final Map<Integer, BigDecimal> siteCosts = new HashMap<>();
  private final Map<Link, BigDecimal> linkCosts = new HashMap<>();
  private final Map<Link, BigDecimal> lengths = new HashMap<>();

  Quantities(Instance instance, Network network) {
    List<Integer> sites = network.sites();
    List<Link> links =
        network.links().stream()
            .sorted(
                Comparator.comparing(
                    instance::detailsOf,
                    Comparator.comparing(LinkDetails::existing).thenComparing(LinkDetails::kind)))
            .toList();
    double[] costs =
        DoubleStream.concat(
                sites.stream().mapToDouble(site -> instance.site(site).openingCost()),
                links.stream().mapToDouble(link -> instance.cost(link.from(), link.to())))
            .toArray();
    boolean whole = Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost));
    places =
        whole
            ? 0
            : Math.max(CENTS, FEWEST_DIGITS - 1 - (int) Math.floor(Math.log10(network.cost())));
    Iterator<BigDecimal> rounded = keepingSum(costs, places).iterator();
    sites.forEach(site -> siteCosts.put(site, rounded.next()));
    links.forEach(link -> linkCosts.put(link, rounded.next()));

    double[] kilometres =
        links.stream().mapToDouble(link -> instance.detailsOf(link).kilometres()).toArray();
    if (Arrays.stream(kilometres).allMatch(Double::isFinite)) {
      Iterator<BigDecimal> metres = keepingSum(kilometres, METRES).iterator();
      links.forEach(link -> lengths.put(link, metres.next()));
    }
  }

  /**
   * Rounds amounts by the steps of their rounded running sum. Each amount, and each sum of
   * neighbours such as the links of one kind, then moves by less than a unit of the last place.
   */
  private static List<BigDecimal> keepingSum(double[] amounts, int places) {
    List<BigDecimal> rounded = new ArrayList<>();
    BigDecimal exact = BigDecimal.ZERO;
    for (double amount : amounts) {
      BigDecimal before = exact.setScale(places, RoundingMode.HALF_UP);
      exact = exact.add(BigDecimal.valueOf(amount));
      rounded.add(exact.setScale(places, RoundingMode.HALF_UP).subtract(before));
    }
    return rounded;
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Any other amount, to the same places. */
  BigDecimal round(double amount, RoundingMode rounding) {
    return BigDecimal.valueOf(amount).setScale(places, rounding);
  }

  BigDecimal total() {
    return ofSites(siteCosts.keySet()).add(ofLinks(linkCosts.keySet()));
  }

  BigDecimal ofSites(Collection<Integer> sites) {
    return sum(sites.stream().map(siteCosts::get)).setScale(places);
  }

  BigDecimal ofLinks(Collection<Link> links) {
    return sum(links.stream().map(linkCosts::get)).setScale(places);
  }

  /** Whether every link's length is known. */
  boolean hasLengths() {
    return !lengths.isEmpty();
  }

  /** In kilometres; empty if they are not known. */
  String length(Collection<Link> links) {
    return hasLengths() ? Words.number(sum(links.stream().map(lengths::get))) : "";
  }
}
