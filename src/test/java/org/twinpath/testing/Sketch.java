package org.twinpath.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/**
 * Instances written in a line, such as {@code "a1-b:3 b-c c-a2"}. A site's first letter is its
 * cluster, a link costs 1 unless stated, and a word without a dash is a site without links.
 */
public final class Sketch {
  private Sketch() {}

  public static Instance instance(String text) {
    List<String> ids =
        Arrays.stream(text.replaceAll(":\\S+", "").split("[ -]")).distinct().sorted().toList();
    ListedCosts.Builder costs = new ListedCosts.Builder();
    for (String word : text.split(" ")) {
      String[] parts = word.split("[-:]");
      if (parts.length > 1) {
        double cost = parts.length > 2 ? Double.parseDouble(parts[2]) : 1;
        costs.add(ids.indexOf(parts[0]), ids.indexOf(parts[1]), cost);
      }
    }
    List<Site> sites = ids.stream().map(id -> new Site(id, id.substring(0, 1))).toList();
    return new Instance(text, sites, costs.build(ids.size()));
  }

  /** An instance with required and forbidden sites and links, each written the same way. */
  public static Instance instance(String text, String required, String forbidden) {
    Instance plain = instance(text);
    return plain.withRequirements(
        new Requirements(
            sites(plain, required),
            sites(plain, forbidden),
            links(plain, required),
            links(plain, forbidden)));
  }

  /** The instance with these sites protected and connected, and all others optional. */
  public static Instance withNeeds(
      Instance instance, String protectedSites, String connectedSites) {
    List<Site> sites = new ArrayList<>();
    for (int site = 0; site < instance.siteCount(); site++) {
      Need need = sites(instance, connectedSites).contains(site) ? Need.CONNECTED : Need.OPTIONAL;
      sites.add(
          instance
              .site(site)
              .withNeed(sites(instance, protectedSites).contains(site) ? Need.PROTECTED : need));
    }
    return new Instance(instance.name(), sites, instance.costs(), instance.requirements());
  }

  /**
   * The cube of five dimensions with every other corner protected, on whose Steiner tree the LP
   * leaves a gap. Its name sketches it.
   */
  public static Instance withSteinerGap() {
    List<String> corners =
        IntStream.range(0, 32)
            .mapToObj(c -> Character.toString((Integer.bitCount(c) % 2 == 0 ? 'a' : 'A') + c / 2))
            .toList();
    List<String> links = new ArrayList<>();
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int rest = corner; rest != 0; rest &= rest - 1) {
        links.add(corners.get(corner) + "-" + corners.get(corner ^ Integer.lowestOneBit(rest)));
      }
    }
    return withNeeds(instance(String.join(" ", links)), "a b c d e f g h i j k l m n o p", "");
  }

  public static Network network(Instance instance, String text) {
    return Network.of(instance, sites(instance, text), links(instance, text));
  }

  /** Sites "0", "1", … that are each their own cluster. */
  public static List<Site> singletons(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Site("" + i, "" + i)).toList();
  }

  private static Set<Integer> sites(Instance instance, String text) {
    return Arrays.stream(text.split(" "))
        .filter(word -> !word.isEmpty() && !word.contains("-"))
        .map(id -> instance.indexOf(id).orElseThrow())
        .collect(Collectors.toSet());
  }

  private static Set<Link> links(Instance instance, String text) {
    return Arrays.stream(text.split(" "))
        .filter(word -> word.contains("-"))
        .map(word -> word.split("-"))
        .map(
            ends ->
                new Link(
                    instance.indexOf(ends[0]).orElseThrow(),
                    instance.indexOf(ends[1]).orElseThrow()))
        .collect(Collectors.toSet());
  }
}
