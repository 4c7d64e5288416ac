package org.twinpath.format.internal.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * Sorts the listed links between two sites into those that are one link, and those that differ in
 * their lines or their risks.
 */
final class ParallelLinks {
  /** Coordinates that differ by less than this share of them were only rounded in another way. */
  private static final double ROUNDING = 1e-8;

  /**
   * A link as a file lists it, told from its first end.
   *
   * @param drawn whether it has a line, which is null in the details if it is straight
   */
  record Listed(Link link, double cost, LinkDetails details, List<Boolean> marks, boolean drawn) {
    boolean isSameAs(Listed other) {
      return details.risks().equals(other.details.risks())
          && (!drawn || !other.drawn || areSame(details.line(), other.details.line()));
    }
  }

  /** By pair of sites, each different link with all the rows that list it. */
  private final Map<Link, List<List<Listed>>> byPair = new LinkedHashMap<>();

  void add(Listed row) {
    List<List<Listed>> links = byPair.computeIfAbsent(row.link, key -> new ArrayList<>(1));
    links.stream()
        .filter(rows -> rows.stream().limit(2).allMatch(row::isSameAs))
        .findFirst()
        .ifPresentOrElse(rows -> rows.add(row), () -> links.add(new ArrayList<>(List.of(row))));
  }

  boolean isEmpty() {
    return byPair.isEmpty();
  }

  /**
   * Hands over the rows of the link that joins each pair directly, and returns the other links.
   *
   * @param hasPlainLink whether a pair also has a link without a line and without risks
   */
  List<List<Listed>> settle(Predicate<Link> hasPlainLink, Consumer<Listed> direct) {
    List<List<Listed>> others = new ArrayList<>();
    byPair.forEach(
        (pair, links) -> {
          boolean plain = hasPlainLink.test(pair);
          Optional<List<Listed>> first =
              links.stream()
                  .filter(rows -> !plain || rows.get(0).details.risks().isEmpty())
                  .min(
                      Comparator.comparingDouble(
                          rows -> rows.stream().mapToDouble(Listed::cost).min().orElseThrow()));
          first.ifPresent(
              rows -> {
                rows.forEach(direct);
                links.remove(rows);
              });
          others.addAll(links);
        });
    byPair.clear();
    return others;
  }

  private static boolean areSame(@Nullable Line one, @Nullable Line other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    double[] a = flat(one);
    double[] b = flat(other);
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(at -> Math.abs(a[at] - b[at]) <= ROUNDING * Math.abs(a[at]));
  }

  private static double[] flat(Line line) {
    return IntStream.range(0, line.partCount())
        .mapToObj(line::part)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The points of a link from its first end on, or none if an end has no position. */
  static List<Position> pointsOf(Listed row, List<Site> sites) {
    Position from = sites.get(row.link.from()).position();
    Position to = sites.get(row.link.to()).position();
    Line line = row.details.line();
    if (from == null || to == null) {
      return List.of();
    }
    return line == null ? List.of(from, to) : Lines.points(line, from.geographic());
  }
}
