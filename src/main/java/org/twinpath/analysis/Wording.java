package org.twinpath.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Obstacle;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Turns indices into the user's ids, for the sentences and the lists of an {@link Obstacle}. */
final class Wording {
  /** A sentence that names more is no longer read; the obstacle's lists hold more. */
  private static final int MOST_NAMED = 6;

  /** The lists are stored with a job, and come with every answer about it. */
  static final int MOST_LISTED = 1000;

  private final Instance instance;
  private final PlaceNames places;

  Wording(Instance instance) {
    this.instance = instance;
    places = new PlaceNames(instance);
  }

  String site(int site) {
    return places.quoted(site);
  }

  String cluster(int cluster) {
    Site first = instance.site(instance.sitesOf(cluster)[0]);
    return first.id().equals(first.cluster()) && instance.sitesOf(cluster).length == 1
        ? site(instance.sitesOf(cluster)[0])
        : quoted(first.cluster());
  }

  String link(Link link) {
    return places.quoted(link);
  }

  /** Such as {@code sites "a", "b" and 12 more}. */
  String sites(Collection<Integer> sites) {
    return list("site", sites.stream().distinct().map(this::site).toList());
  }

  String clusters(Collection<Integer> clusters) {
    return list("cluster", clusters.stream().distinct().map(this::cluster).toList());
  }

  /**
   * Clusters that lie together, for someone who must find them: with the labels of single sites,
   * and with the first one's position.
   */
  String island(List<Integer> clusters) {
    List<Site> firsts = clusters.stream().map(c -> instance.site(instance.sitesOf(c)[0])).toList();
    List<String> names =
        firsts.stream()
            .map(
                site ->
                    site.label() != null && site.cluster().equals(site.id())
                        ? site.label()
                        : site.cluster())
            .map(Wording::quoted)
            .toList();
    Position at = firsts.get(0).position();
    return list("cluster", names)
        + (at == null
            ? ""
            : String.format(
                Locale.ROOT,
                at.geographic() ? " at %.5f, %.5f" : " at %.1f, %.1f",
                at.x(),
                at.y()));
  }

  Obstacle obstacle(String message, Collection<Integer> clusters, Collection<Integer> sites) {
    return new Obstacle(
        message,
        clusters.stream().distinct().limit(MOST_LISTED).map(instance::clusterId).toList(),
        sites.stream()
            .distinct()
            .limit(MOST_LISTED)
            .map(site -> instance.site(site).id())
            .toList());
  }

  /** An obstacle made of these sites and their clusters. */
  Obstacle atSites(String message, Collection<Integer> sites) {
    return obstacle(message, sites.stream().map(instance::clusterOf).toList(), sites);
  }

  private static String list(String noun, List<String> names) {
    if (names.size() == 1) {
      return noun + " " + names.get(0);
    }
    boolean all = names.size() <= MOST_NAMED;
    int first = all ? names.size() - 1 : MOST_NAMED - 1;
    return noun
        + "s "
        + String.join(", ", names.subList(0, first))
        + " and "
        + (all ? names.get(first) : (names.size() - first) + " more");
  }

  private static String quoted(String id) {
    return '"' + id + '"';
  }
}
