package org.twinpath.model.schedule;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * What a network gives to each protected and connected site, in the user's ids. It is computed from
 * the network alone, whoever made that. What is not known is null.
 *
 * @param links those that carry a route
 */
public record Schedule(List<Row> sites, List<Load> links) {
  /** The most sites along all routes together, which make about 30 MB of JSON. */
  public static final int MOST_LISTED = 2_000_000;

  /**
   * One site.
   *
   * @param routes the shortest first. One of them survives each failure that the site survives
   * @param worstKm the longest route that a failure leaves a protected site; a connected site's
   *     only one
   * @param worstHops the same in hops, on the routes with the fewest
   * @param separation the least metres between the first two routes, away from their ends
   * @param entrySeparation the metres between the points where its two drops meet the streets
   * @param met whether it has all that its need asks, and so no weak point and no route beyond its
   *     limits
   * @param reason why it has not
   * @param exposedMetres of its first route, those on which one failure cuts it off; 0 if it is met
   * @param outageMinutes in a year, from one cut or two at a time
   */
  public record Row(
      String id,
      String need,
      List<Route> routes,
      @Nullable Double worstKm,
      @Nullable Integer worstHops,
      @Nullable Double separation,
      @Nullable Double entrySeparation,
      boolean met,
      @Nullable String reason,
      @Nullable Double exposedMetres,
      @Nullable Double outageMinutes) {
    @JsonIgnore
    public boolean isProtected() {
      return need.equals("protected");
    }
  }

  /**
   * One way from a site to a source. Without sources it leads to the first protected site, and from
   * that one to the second.
   *
   * @param hops the protected and connected sites on it, the first included and the last not
   * @param sites in order, with both ends
   */
  public record Route(String source, @Nullable Double km, int hops, List<String> sites) {}

  /**
   * What a link carries.
   *
   * @param routes the number of sites that have a route over it
   */
  public record Load(String from, String to, int routes) {}

  /**
   * The schedule of a network whose links all exist.
   *
   * @throws InvalidInputException if its routes are too long to list
   */
  public static Schedule of(Problem problem, Network network) {
    return new ScheduleBuilder(problem, network)
        .build()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The schedule would list more than %,d sites along its routes. Name sources, so that each site has routes to one near it."
                        .formatted(MOST_LISTED)));
  }

  /**
   * The schedule that goes with a result unasked: that of a plan with sources, risks, digs or
   * streets.
   */
  public static Optional<Schedule> ifUsual(Problem problem, Network network) {
    return isUsual(problem) && Double.isFinite(network.cost())
        ? new ScheduleBuilder(problem, network).build()
        : Optional.empty();
  }

  public static boolean isUsual(Problem problem) {
    return problem.hasDuties() || !problem.drops().buildings().isEmpty();
  }

  /** The site that some failure leaves the longest route, if lengths are known. */
  public Optional<Row> longest() {
    return sites.stream()
        .filter(row -> row.worstKm != null)
        .max(Comparator.comparing(row -> Objects.requireNonNull(row.worstKm)));
  }

  /** The loads by the instance's links. */
  public Map<Link, Integer> loadsIn(Instance instance) {
    Map<Link, Integer> loads = new HashMap<>();
    links.forEach(
        load ->
            loads.put(
                new Link(
                    instance.indexOf(load.from).orElseThrow(),
                    instance.indexOf(load.to).orElseThrow()),
                load.routes));
    return loads;
  }
}
