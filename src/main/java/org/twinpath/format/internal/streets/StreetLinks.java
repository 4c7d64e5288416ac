package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.FreshIds;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Position;

/**
 * Adds a {@link StreetGraph} to an instance: junctions as optional sites, and links between them.
 */
final class StreetLinks {
  private static final int LEFT_OUT = -1;

  private final InstanceBuilder builder;
  private final StreetGraph graph;
  private final Map<Position, String> givenIds;
  private final FreshIds ids;
  private final Set<Link> linked = new HashSet<>();

  /** By junction: its site, or {@link #LEFT_OUT}. */
  private final int[] sites;

  /**
   * Adds the junctions that are {@code kept}. {@code givenIds} are those of a graph's own sites.
   */
  StreetLinks(
      InstanceBuilder builder,
      StreetGraph graph,
      IntPredicate kept,
      Map<Position, String> givenIds) {
    this.builder = builder;
    this.graph = graph;
    this.givenIds = givenIds;
    ids = new FreshIds(FreshIds.JUNCTION, builder.sites());
    sites =
        IntStream.range(0, graph.junctions().size())
            .map(
                junction ->
                    kept.test(junction) ? addJunction(graph.junctions().get(junction)) : LEFT_OUT)
            .toArray();
  }

  int siteOf(int junction) {
    return sites[junction];
  }

  /** A junction keeps its id unless a site or a cluster has it. */
  private int addJunction(Position position) {
    String id = givenIds.get(position);
    return builder.addJunction(id != null && ids.take(id) ? id : ids.next(), position);
  }

  void addStreets() {
    for (Stretch stretch : graph.stretches()) {
      if (siteOf(stretch.firstJunction()) != LEFT_OUT) {
        builder.details().columns(stretch.street.attributes().keySet());
        for (Stretch.Piece piece : stretch.pieces()) {
          addPiece(stretch, piece.start(), siteOf(piece.from()), piece.end(), siteOf(piece.to()));
        }
      }
    }
  }

  /** Two sites have at most one link, so a second street between them gets a junction halfway. */
  private void addPiece(Stretch stretch, double start, int from, double end, int to) {
    if (from == to) {
      return;
    }
    if (!linked.add(new Link(from, to))) {
      double middle = (start + end) / 2;
      int halfway = addJunction(stretch.at(middle));
      addPiece(stretch, start, from, middle, halfway);
      addPiece(stretch, middle, halfway, end, to);
      return;
    }
    List<Position> points = new ArrayList<>(stretch.between(start, end));
    Line line = null;
    if (!points.isEmpty()) {
      points.add(0, Objects.requireNonNull(builder.sites().get(from).position()));
      points.add(Objects.requireNonNull(builder.sites().get(to).position()));
      line = Lines.through(points);
    }
    add(stretch.street, from, to, (end - start) * stretch.sharePerMetre, line);
    for (boolean required : stretch.street.marks()) {
      builder.requirements().links(required).add(new Link(from, to));
    }
  }

  private void add(Street street, int from, int to, double share, @Nullable Line line) {
    double whole = Math.abs(share - 1) < 1e-12 ? 1 : share;
    LinkPrices.Priced priced = street.priced();
    builder
        .links()
        .add(
            from,
            to,
            whole * priced.cost(),
            new LinkDetails(
                whole * priced.kilometres(),
                line,
                priced.existing(),
                street.kind().kind(),
                street.level() != 0,
                street.risks(),
                street.attributes()));
  }

  /** A gap costs as much for each metre as the street that it lengthens. */
  void addGaps(double metresPerUnit) {
    for (StreetGraph.Gap gap : graph.gaps()) {
      Link link = new Link(siteOf(gap.from()), siteOf(gap.to()));
      if (link.from() != link.to() && linked.add(link)) {
        double share =
            gap.metres() / Math.max(gap.street().length() * metresPerUnit, Stretch.SAME_POINT);
        add(gap.street(), link.from(), link.to(), share, null);
        if (gap.street().isForbidden()) {
          builder.requirements().links(false).add(link);
        }
      }
    }
  }
}
