package org.twinpath.format.internal.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.DepthFirstIterator;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Position;

/**
 * Places sites on a page. Positions keep their proportions, with longitudes shortened to their
 * length at the middle latitude. If a chosen site has none, the network is laid out on a circle.
 */
final class PageLayout {
  /** The longer side of the area that the sites take up. */
  private static final double SIDE = 1000;

  /** Room for labels. */
  private static final double MARGIN = 80;

  private final Instance instance;
  private final boolean placed;
  private final double shortening;
  private final UnaryOperator<Position> projection;
  private final Map<Integer, Position> places;
  private final double left;
  private final double top;
  private final double scale;
  private final double width;
  private final double height;

  PageLayout(Instance instance, Network network) {
    this.instance = instance;
    placed = network.sites().stream().allMatch(site -> instance.site(site).position() != null);
    Map<Integer, Position> given = new TreeMap<>();
    for (int site = 0; site < instance.siteCount(); site++) {
      Position position = instance.site(site).position();
      if (position != null) {
        given.put(site, position);
      }
    }
    shortening =
        instance.isGeographic()
            ? Math.cos(
                Math.toRadians(
                    given.values().stream().mapToDouble(Position::y).average().orElse(0)))
            : 1;
    projection = projectionOf(given.values(), shortening);
    given.replaceAll((site, position) -> projection.apply(position));
    places = placed ? given : circle(network);
    List<Position> all = new ArrayList<>(places.values());
    network.links().forEach(link -> drawn(link).forEach(all::addAll));
    left = all.stream().mapToDouble(Position::x).min().orElse(0);
    top = all.stream().mapToDouble(Position::y).max().orElse(0);
    double across = all.stream().mapToDouble(Position::x).max().orElse(0) - left;
    double down = top - all.stream().mapToDouble(Position::y).min().orElse(0);
    scale = SIDE / Math.max(Math.max(across, down), Float.MIN_NORMAL);
    width = onPage(across) + MARGIN;
    height = onPage(down) + MARGIN;
  }

  /** The map is cut opposite the sites' mean longitude, so that sites around 180° stay together. */
  private static UnaryOperator<Position> projectionOf(
      Collection<Position> positions, double shortening) {
    if (positions.stream().noneMatch(Position::geographic)) {
      return position -> position;
    }
    double middle =
        Math.toDegrees(
            Math.atan2(
                positions.stream().mapToDouble(at -> Math.sin(Math.toRadians(at.x()))).sum(),
                positions.stream().mapToDouble(at -> Math.cos(Math.toRadians(at.x()))).sum()));
    return at -> new Position(Longitudes.near(at.x(), middle) * shortening, at.y(), false);
  }

  /** The parts of a link's line as they are projected; none if it runs straight. */
  private List<List<Position>> drawn(Link link) {
    Line line = placed ? instance.detailsOf(link).line() : null;
    return line == null
        ? List.of()
        : IntStream.range(0, line.partCount())
            .mapToObj(part -> Lines.points(line, part, false).stream().map(projection).toList())
            .toList();
  }

  /** The SVG path of a link: its drawn line, or else the straight line between its ends. */
  String path(Link link) {
    List<List<Position>> parts = drawn(link);
    return (parts.isEmpty() ? List.of(List.of(place(link.from()), place(link.to()))) : parts)
        .stream()
            .map(part -> part.stream().map(this::point).collect(Collectors.joining("L", "M", "")))
            .collect(Collectors.joining());
  }

  /** The SVG path of a site: a line of almost no length, whose round ends make a disc. */
  String dot(int site) {
    return "M" + point(place(site)) + "h.01";
  }

  private String point(Position projected) {
    return Decimals.text(onPage(projected.x() - left))
        + " "
        + Decimals.text(onPage(top - projected.y()));
  }

  private Position place(int site) {
    return Objects.requireNonNull(places.get(site));
  }

  /** In depth-first order, a ring follows the circle and only its chords cross it. */
  private static Map<Integer, Position> circle(Network network) {
    Graph<Integer, Link> graph = new Pseudograph<>(Link.class);
    network.sites().forEach(graph::addVertex);
    network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
    Map<Integer, Position> places = new TreeMap<>();
    new DepthFirstIterator<>(graph)
        .forEachRemaining(
            site -> {
              double angle = 2 * Math.PI * places.size() / network.sites().size();
              places.put(site, new Position(Math.sin(angle), Math.cos(angle), false));
            });
    return places;
  }

  /** The sites that have a place, in rising order. */
  Set<Integer> sites() {
    return places.keySet();
  }

  double x(int site) {
    return onPage(place(site).x() - left);
  }

  double y(int site) {
    return onPage(top - place(site).y());
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** Whether sites are drawn where they lie, and not on a circle. */
  boolean isPlaced() {
    return placed;
  }

  /** Where any point in the instance's coordinates falls on the page. */
  Position onPage(Position position) {
    Position at = projection.apply(position);
    return new Position(onPage(at.x() - left), onPage(top - at.y()), false);
  }

  /** The length on the page of one unit of y: of a degree of latitude, where sites have one. */
  double scale() {
    return scale;
  }

  /** The length on the page of one unit of x. */
  double scaleAcross() {
    return scale * shortening;
  }

  private double onPage(double offset) {
    return Math.round(10 * (MARGIN + offset * scale)) / 10.0;
  }
}
