package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Site;

/** Asks about the junctions that a drawing leaves open, and about streets that reach no others. */
final class StreetReport {
  private static final int MOST_LISTED = 20;

  private StreetReport() {}

  static void crossings(List<Contacts.Crossing> crossings, ReadContext context) {
    if (!crossings.isEmpty()) {
      Contacts.Crossing first = crossings.get(0);
      long places = crossings.stream().map(each -> Messages.point(each.at())).distinct().count();
      context.ask(
          QuestionCode.CROSSINGS,
          "At %s, %s crosses %s without a shared point%s. That may be a junction or a bridge. To mark single lines as bridges, give them a field called bridge or layer."
              .formatted(
                  Messages.point(first.at()),
                  name(first.one()),
                  name(first.other()),
                  others(places - 1)),
          OfferedAnswer.of("make each such crossing a junction", ReadOption.CROSSINGS, "join"),
          OfferedAnswer.of("keep such lines apart", ReadOption.CROSSINGS, "apart"));
    }
  }

  static void nearMisses(List<Gaps.NearMiss> misses, ReadContext context) {
    if (!misses.isEmpty()) {
      Gaps.NearMiss first = misses.get(0);
      String widest =
          Decimals.text(
              Math.floor(misses.stream().mapToDouble(Gaps.NearMiss::metres).max().orElseThrow())
                  + 1);
      context.ask(
          QuestionCode.GAPS,
          "At %s, %s ends %s m short of %s%s. That may be a junction or a dead end."
              .formatted(
                  Messages.point(first.end()),
                  name(first.street()),
                  Decimals.text(Math.rint(10 * first.metres()) / 10),
                  name(first.other()),
                  others(misses.size() - 1L)),
          OfferedAnswer.of(
              "close gaps of up to " + widest + " m", ReadOption.GAP_TOLERANCE, widest),
          OfferedAnswer.of(
              "leave such gaps open",
              ReadOption.GAP_TOLERANCE,
              Decimals.text(Gaps.USUAL_TOLERANCE_METRES)));
    }
  }

  private static String name(Street street) {
    return PlaceNames.streetIn(street.attributes()).map(Messages::quote).orElse("a line");
  }

  private static String others(long places) {
    return places == 0 ? "" : ", and the same happens in " + Messages.count(places, "more place");
  }

  /** Tells of the islands that are {@code kept}. The main island is that with most sites. */
  static void islands(Layout layout, IntPredicate kept, List<Site> sites, ReadContext context) {
    StreetGraph graph = layout.graph();
    int[] drops = layout.drops();
    Map<Integer, List<Integer>> junctions =
        IntStream.range(0, graph.junctions().size())
            .filter(kept)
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
