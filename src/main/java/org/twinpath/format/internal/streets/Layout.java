package org.twinpath.format.internal.streets;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Position;

/**
 * The streets of one window as they lie on the ground, with the sites' drops.
 *
 * @param drops the junction of each site
 * @param edge the junctions at which streets may go on beyond the window
 * @param twins how many lines, and parts of lines, were drawn a second time
 * @param crossings those that nothing says to join or to leave apart
 * @param nearMisses the gaps that nothing says to close or to leave open
 */
record Layout(
    MapWindow window,
    StreetGraph graph,
    int[] drops,
    Set<Integer> edge,
    int twins,
    List<Contacts.Crossing> crossings,
    List<Gaps.NearMiss> nearMisses) {

  private static final double USUAL_MAX_DROP_METRES = 500;

  /** {@code map} gives each position's place in metres, as {@code sites} and the window have it. */
  static Layout of(
      List<Street> streets,
      List<Coordinate> sites,
      MapWindow window,
      Function<Position, Coordinate> map,
      ReadContext context) {
    List<Street> distinct = StreetGraph.oneOfEach(streets, Street::points, Street::orTwin);
    Contacts contacts = new Contacts(distinct, map);
    List<Contacts.Crossing> crossings =
        contacts.joinCrossings(
            context.option(ReadOption.CROSSINGS).filter("join"::equals).isPresent(),
            Math.min(
                Gaps.USUAL_TOLERANCE_METRES,
                context.number(ReadOption.GAP_TOLERANCE).orElse(Double.MAX_VALUE)));
    StreetGraph graph = new StreetGraph(contacts, map);
    List<Gaps.NearMiss> nearMisses = Gaps.close(graph, context.number(ReadOption.GAP_TOLERANCE));
    return new Layout(
        window,
        graph,
        NearestDrops.land(graph, sites, maxDrop(context), window::isLeftBy),
        window.edgeOf(graph),
        countLines(streets) - countLines(distinct) + graph.twins(),
        context.isSet(ReadOption.CROSSINGS) ? List.of() : crossings,
        nearMisses);
  }

  /** A graph lists a street once for each direction, which is no second drawing. */
  private static int countLines(List<Street> streets) {
    return (int) streets.stream().filter(street -> !street.isEdge()).count();
  }

  static double maxDrop(ReadContext context) {
    return context.number(ReadOption.MAX_DROP).orElse(USUAL_MAX_DROP_METRES);
  }
}
