package org.twinpath.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Position;

/**
 * Finds the sites that some dig cuts off from all sources, with no lattice and none of the
 * product's geometry. The outlines of JTS's buffers round the links part the map into faces, and
 * all digs in one face cut the same links.
 */
public final class BufferedDigs {
  private static final double METRES_PER_DEGREE = 111_195;

  private final GeometryFactory factory = new GeometryFactory();
  private final Instance instance;
  private final Position origin;

  private BufferedDigs(Instance instance) {
    this.instance = instance;
    origin = instance.site(0).position();
  }

  /**
   * The ids of the protected sites that a dig cuts off, for a network in degrees.
   *
   * @param excused the metres around a site within which a dig's centre does not count against it
   */
  public static Set<String> cutOff(
      Instance instance, Network network, double width, double excused) {
    return new BufferedDigs(instance).find(network, width / 2, excused);
  }

  private Set<String> find(Network network, double radius, double excused) {
    Map<Link, LineString> lines =
        network.links().stream().collect(Collectors.toMap(link -> link, this::lineOf));
    Map<Integer, Point> buildings =
        network.sites().stream()
            .filter(site -> instance.site(site).need() == Need.PROTECTED)
            .collect(
                Collectors.toMap(
                    site -> site,
                    site -> factory.createPoint(placeOf(instance.site(site).position()))));
    Polygonizer faces = new Polygonizer();
    faces.add(
        OverlayNGRobust.union(
            Stream.concat(
                    lines.values().stream().map(line -> line.buffer(radius, 4).getBoundary()),
                    buildings.values().stream()
                        .map(point -> point.buffer(excused, 16).getBoundary()))
                .toList()));
    STRtree index = new STRtree();
    lines.forEach((link, line) -> index.insert(line.getEnvelopeInternal(), link));
    Graph<Integer, Link> graph = new SimpleGraph<>(Link.class);
    network.sites().forEach(graph::addVertex);
    network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
    Map<Set<Link>, Set<Integer>> known = new HashMap<>();
    Set<String> found = new TreeSet<>();
    for (Object face : faces.getPolygons()) {
      Point centre = ((Geometry) face).getInteriorPoint();
      Envelope box = new Envelope(centre.getCoordinate());
      box.expandBy(radius);
      List<?> near = index.query(box);
      Set<Link> cut =
          near.stream()
              .map(Link.class::cast)
              .filter(link -> lines.get(link).distance(centre) <= radius)
              .collect(Collectors.toSet());
      known.computeIfAbsent(cut, key -> withoutSource(graph, key, buildings.keySet())).stream()
          .filter(site -> buildings.get(site).distance(centre) > excused)
          .forEach(site -> found.add(instance.site(site).id()));
    }
    return found;
  }

  private Set<Integer> withoutSource(
      Graph<Integer, Link> graph, Set<Link> cut, Set<Integer> buildings) {
    return new ConnectivityInspector<>(new MaskSubgraph<>(graph, site -> false, cut::contains))
        .connectedSets().stream()
            .filter(
                part -> part.stream().noneMatch(site -> instance.site(site).need() == Need.SOURCE))
            .flatMap(Set::stream)
            .filter(buildings::contains)
            .collect(Collectors.toSet());
  }

  private LineString lineOf(Link link) {
    Line line = instance.detailsOf(link).line();
    double[] xy =
        (line != null
                ? line
                : Line.between(
                    instance.site(link.from()).position(), instance.site(link.to()).position()))
            .part(0);
    return factory.createLineString(
        IntStream.range(0, xy.length / 2)
            .mapToObj(at -> placeOf(new Position(xy[2 * at], xy[2 * at + 1], true)))
            .toArray(Coordinate[]::new));
  }

  private Coordinate placeOf(Position at) {
    return new Coordinate(
        METRES_PER_DEGREE * (at.x() - origin.x()) * Math.cos(Math.toRadians(origin.y())),
        METRES_PER_DEGREE * (at.y() - origin.y()));
  }
}
