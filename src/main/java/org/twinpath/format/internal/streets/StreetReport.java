package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Site;

/** Tells the user which streets were drawn twice, and which reach no others. */
final class StreetReport {
  private static final int MOST_LISTED = 20;

  private StreetReport() {}

  static void duplicates(StreetGraph graph, ReadContext context) {
    if (graph.duplicates() > 0) {
      context.note(
          NoteCode.DROPPED_LINKS,
          "streets",
          "Dropped " + Messages.count(graph.duplicates(), "street") + " drawn twice.");
    }
  }

  /** {@code drops} has the junction of each site. The main island is that with most sites. */
  static void islands(StreetGraph graph, List<Site> sites, int[] drops, ReadContext context) {
    Map<Integer, List<Integer>> junctions =
        IntStream.range(0, graph.junctions().size())
            .boxed()
            .collect(Collectors.groupingBy(graph::islandOf, TreeMap::new, Collectors.toList()));
    Map<Integer, List<String>> ids = new HashMap<>();
    for (int site = 0; site < drops.length; site++) {
      ids.computeIfAbsent(graph.islandOf(drops[site]), any -> new ArrayList<>())
          .add(sites.get(site).id());
    }
    Comparator<Map.Entry<Integer, List<Integer>>> bySites =
        Comparator.comparingInt(island -> -ids.getOrDefault(island.getKey(), List.of()).size());
    List<String> islands =
        junctions.entrySet().stream()
            .sorted(bySites.thenComparingInt(island -> -island.getValue().size()))
            .skip(1)
            .map(
                island ->
                    "%s at %s, with %s"
                        .formatted(
                            Messages.count(island.getValue().size(), "junction"),
                            Messages.point(graph.junctions().get(island.getValue().get(0))),
                            Optional.ofNullable(ids.get(island.getKey()))
                                .map(Messages::some)
                                .orElse("no site")))
            .toList();
    String found =
        "The streets have %s apart from the rest: %s."
            .formatted(Messages.count(islands.size(), "island"), listed(islands));
    if (ids.size() > 1) {
      context.doubt(
          QuestionCode.ISLANDS,
          found,
          "leave them apart",
          OfferedAnswer.of(
              "close wider gaps, in metres", ReadOption.GAP_TOLERANCE, OfferedAnswer.TO_FILL_IN));
    } else if (!islands.isEmpty()) {
      context.note(NoteCode.ISLANDS, found);
    }
  }

  private static String listed(List<String> items) {
    int more = items.size() - MOST_LISTED;
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more" : "");
  }
}
