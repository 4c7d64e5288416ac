package org.twinpath.heuristic.internal.needs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.model.duty.ShortestRoutes;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/** A {@link RouteLimit} on the vertices and edges of a {@link Graph}. Immutable. */
final class Gauge {
  /** By vertex: the longest route that it may have before any failure. */
  final double[] most;

  /** By vertex: the length of its shortest route on all edges. */
  final double[] least;

  final boolean[] isSource;
  private final RouteLimit limit;
  private final DutyIndex index;
  private final Translation translation;
  private final double[] ofEdges;
  private final double[] ofVertices;

  Gauge(RouteLimit limit, DutyIndex index, Translation translation) {
    this.limit = limit;
    this.index = index;
    this.translation = translation;
    Measure measure = limit.measure(index.graph());
    ShortestRoutes routes = new ShortestRoutes(index.graph(), measure);
    int[] sources = limit.problem().sourceSites();
    routes.grow(any -> true, sources);
    int[] sites =
        IntStream.range(0, translation.graph.vertexCount).map(translation::siteOf).toArray();
    ofEdges = measure.ofLinks();
    ofVertices = Arrays.stream(sites).mapToDouble(site -> measure.ofSites()[site]).toArray();
    most = Arrays.stream(sites).mapToDouble(limit::most).toArray();
    least = Arrays.stream(sites).mapToDouble(routes::lengthOf).toArray();
    isSource = new boolean[sites.length];
    Arrays.stream(sources).forEach(site -> isSource[translation.vertexOf(site)] = true);
  }

  /** What it adds to a route to leave a vertex by an edge, towards the sources. */
  double step(int edge, int vertex) {
    return ofEdges[edge] + ofVertices[vertex];
  }

  /** The longest route that a vertex may have after a duty's failure, or {@link Graph#NONE}. */
  double most(int vertex, int duty) {
    return limit.most(translation.siteOf(vertex), index, duty);
  }

  /** Whether a vertex must keep a route through a duty's failure. */
  boolean isOwed(int vertex, int duty) {
    return index.joins(duty, translation.siteOf(vertex), limit.problem().siteCount());
  }
}
