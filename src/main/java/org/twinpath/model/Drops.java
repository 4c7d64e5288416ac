package org.twinpath.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The ways from each <em>building</em> to the streets. A building is a site that has drops and no
 * other links, and is no entrance. A protected building or a source may take as many drops as its
 * {@link Term#ENTRIES}, and any other may take one.
 */
public final class Drops {
  /**
   * One way from a building to the junction where it meets a street.
   *
   * @param links the one link, or those before and after an entrance
   */
  public record Drop(int building, List<Link> links, int junction) {
    /** The link that ends at the building. */
    public Link first() {
      return links.get(0);
    }
  }

  private final Instance instance;
  private final Map<Integer, List<Drop>> offered = new TreeMap<>();
  private final Set<Link> withdrawn = new HashSet<>();

  /** Takes the drops whose links are all {@code usable}. */
  public Drops(Instance instance, Predicate<Link> usable) {
    this.instance = instance;
    Map<Integer, List<Integer>> around =
        Links.neighbours(
            instance.details().links().entrySet().stream()
                .filter(link -> link.getValue().isDrop())
                .map(Map.Entry::getKey)
                .toList());
    around.forEach(
        (site, ends) -> {
          int[] degree = {0};
          instance.forEachLink(site, (other, cost) -> degree[0]++);
          if (degree[0] == ends.size() && instance.site(site).entryOf() == null) {
            List<Drop> drops = new ArrayList<>();
            ends.forEach(end -> follow(site, end, around, drops));
            drops.removeIf(drop -> !drop.links.stream().allMatch(usable));
            offered.put(site, narrowed(site, drops));
          }
        });
  }

  private void follow(int building, int end, Map<Integer, List<Integer>> around, List<Drop> drops) {
    Link first = new Link(building, end);
    if (instance.site(end).entryOf() == null) {
      drops.add(new Drop(building, List.of(first), end));
      return;
    }
    around.getOrDefault(end, List.of()).stream()
        .filter(junction -> junction != building)
        .findFirst()
        .ifPresent(
            junction ->
                drops.add(new Drop(building, List.of(first, new Link(end, junction)), junction)));
  }

  /**
   * Where one drop is allowed, that is a required one or else the cheapest. Only among the listed
   * entrances of a building that is not protected does the solver choose.
   */
  private List<Drop> narrowed(int building, List<Drop> drops) {
    drops.sort(
        Comparator.comparingDouble(
            drop -> drop.links.stream().mapToDouble(l -> instance.cost(l.from(), l.to())).sum()));
    if (drops.size() < 2
        || allowed(building) > 1
        || (!mayHaveTwo(building) && drops.get(0).links.size() > 1)) {
      return List.copyOf(drops);
    }
    Set<Link> required = instance.requirements().requiredLinks();
    List<Drop> wanted =
        drops.stream().filter(drop -> !Collections.disjoint(drop.links, required)).toList();
    List<Drop> kept = wanted.isEmpty() ? List.of(drops.get(0)) : wanted;
    drops.stream()
        .filter(drop -> !kept.contains(drop))
        .forEach(drop -> withdrawn.add(drop.first()));
    return kept;
  }

  private boolean mayHaveTwo(int building) {
    Need need = instance.need(instance.clusterOf(building));
    return need.isProtected() || need.isSource();
  }

  /** The buildings, in rising order. */
  public Set<Integer> buildings() {
    return Collections.unmodifiableSet(offered.keySet());
  }

  /** The drops from which a network may choose, the cheapest first. Other sites have none. */
  public List<Drop> of(int site) {
    return offered.getOrDefault(site, List.of());
  }

  /** The most drops that a building may take. */
  public int allowed(int building) {
    return mayHaveTwo(building) ? (int) instance.term(Term.ENTRIES, building) : 1;
  }

  /** The buildings that are offered more drops than they may take, in rising order. */
  public List<Integer> withChoice() {
    return offered.keySet().stream().filter(site -> of(site).size() > allowed(site)).toList();
  }

  /** The drop of a protected building or a source with one entry, which is assumed not to fail. */
  public Optional<Drop> assumed(int site) {
    return of(site).size() == 1 && mayHaveTwo(site) && allowed(site) == 1
        ? Optional.of(of(site).get(0))
        : Optional.empty();
  }

  /** All drops that are {@link #assumed} not to fail. */
  public List<Drop> assumed() {
    return offered.keySet().stream().flatMap(site -> assumed(site).stream()).toList();
  }

  /** The links that no network may use, since their building has one drop and that is another. */
  Set<Link> withdrawn() {
    return withdrawn;
  }
}
