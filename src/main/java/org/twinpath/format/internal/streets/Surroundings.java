package org.twinpath.format.internal.streets;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Position;

/**
 * Chooses the streets of a map's export that lie around the sites. The margin doubles until {@link
 * TrialRoutes} keep away from its edge. A graph, a drawing, and an export in which the user has
 * marked or priced single lines are taken whole.
 */
final class Surroundings {
  private static final double USUAL_MARGIN_METRES = 1000;

  /**
   * The first margin is at least this share of the longer side of the sites' box. A route along
   * that side which leaves such a margin is half as long again as the side.
   */
  private static final double SHARE_OF_EXTENT = 0.25;

  /** Differing prices widen the first margin by at most this factor. */
  private static final double MOST_SPREAD = 4;

  /** If every site is farther than this from a street, the two files do not belong together. */
  static final double ELSEWHERE_METRES = 50_000;

  /**
   * The junctions of a wider window are estimated, so they must stay within this share of the
   * limit.
   */
  private static final double SHARE_OF_LIMIT = 0.8;

  private static final int HEAP_PER_POINT = 400;

  private final StreetEntries entries;
  private final InstanceBuilder builder;
  private final ReadContext context;
  private final UnaryOperator<Position> take;
  private final Function<Position, Coordinate> map;
  private final List<Coordinate> sites;
  private final Envelope box;

  /** By line of the export: its distance from the box, and its streets once they are needed. */
  private final double[] distances;

  private final List<List<Street>> taken;

  /**
   * @param take moves a point of the streets into the sites' system
   * @param map gives the place in metres of a point in that system
   */
  Surroundings(
      StreetEntries entries,
      InstanceBuilder builder,
      UnaryOperator<Position> take,
      Function<Position, Coordinate> map) {
    this.entries = entries;
    this.builder = builder;
    this.take = take;
    this.map = map;
    context = builder.context();
    sites = builder.positions().stream().map(map).toList();
    box = MapWindow.boxAround(sites);
    distances = entries.mapped().stream().mapToDouble(street -> distance(street.line())).toArray();
    taken = new ArrayList<>(Collections.nCopies(distances.length, List.of()));
  }

  private double distance(Line line) {
    Envelope own = new Envelope();
    for (int part = 0; part < line.partCount(); part++) {
      double[] xy = line.part(part);
      for (int at = 0; at < xy.length; at += 2) {
        own.expandToInclude(xy[at], xy[at + 1]);
      }
    }
    boolean geographic = entries.ground().crs().isGeographic();
    Envelope onMap = new Envelope();
    try {
      for (int corner = 0; corner < 4; corner++) {
        double x = corner % 2 == 0 ? own.getMinX() : own.getMaxX();
        double y = corner / 2 == 0 ? own.getMinY() : own.getMaxY();
        onMap.expandToInclude(map.apply(take.apply(new Position(x, y, geographic))));
      }
    } catch (InvalidInputException beyondTheSitesSystem) {
      return Double.MAX_VALUE;
    }
    return box.distance(onMap);
  }

  Layout layout() {
    double margin = entries.streets().isEmpty() ? firstMargin() : Double.POSITIVE_INFINITY;
    while (true) {
      double chosen = margin;
      double[] beyond = Arrays.stream(distances).filter(distance -> distance > chosen).toArray();
      MapWindow window = new MapWindow(box, beyond.length == 0 ? Double.POSITIVE_INFINITY : margin);
      Layout layout = Layout.of(within(margin), sites, window, map, context);
      Link leaving =
          beyond.length == 0
              ? null
              : TrialRoutes.leaving(layout, builder.needs()::mayBeProtected).orElse(null);
      double wider = Math.max(2 * margin, Arrays.stream(beyond).min().orElse(0));
      if (leaving == null || isTooWide(wider, layout, leaving)) {
        entries
            .kinds()
            .leaveOut(
                "streets more than " + Math.round(margin) + " m beyond the outermost sites",
                beyond.length);
        return layout;
      }
      margin = wider;
    }
  }

  /** Where prices differ, a detour on cheap streets may go farther. */
  private double firstMargin() {
    double nearest = Arrays.stream(distances).min().orElse(0);
    if (nearest > ELSEWHERE_METRES) {
      throw elsewhere(nearest);
    }
    double spread =
        Math.min(MOST_SPREAD, entries.kinds().prices().spread(builder.pricing().price()));
    double usual = Math.max(USUAL_MARGIN_METRES, SHARE_OF_EXTENT * spread * (1 + box.maxExtent()));
    return Math.max(
        context.number(ReadOption.STREET_MARGIN).orElse(Math.ceil(usual / 100) * 100),
        Math.max(Layout.maxDrop(context), Math.ceil(nearest)));
  }

  static InvalidInputException elsewhere(double metres) {
    return new InvalidInputException(
        "No site is within %d km of a street. Check the order of latitude and longitude, and set crs for a file that states none."
            .formatted((long) Math.min(metres / 1000, 20_000)));
  }

  private long countWithin(double margin) {
    return Arrays.stream(distances).filter(distance -> distance <= margin).count();
  }

  /** The streets of a window, in the order of the file and in the sites' system. */
  private List<Street> within(double margin) {
    context.limits().checkStreets(countWithin(margin));
    List<Street> streets = new ArrayList<>(taken(entries.streets()));
    for (int line = 0; line < distances.length; line++) {
      if (distances[line] <= margin && taken.get(line).isEmpty()) {
        taken.set(line, taken(entries.priced(entries.mapped().get(line))));
      }
      streets.addAll(taken.get(line));
    }
    return streets;
  }

  private List<Street> taken(List<Street> streets) {
    streets.forEach(
        street ->
            context.limits().memory().objects((long) HEAP_PER_POINT * street.points().size()));
    return streets.stream()
        .map(street -> street.through(street.points().stream().map(take)))
        .filter(street -> street.points().size() > 1)
        .toList();
  }

  /** Whether a wider window would pass the limit on sites. If so, this method raises a question. */
  private boolean isTooWide(double wider, Layout layout, Link leaving) {
    double junctionsPerLine =
        Math.max(
            1, (double) layout.graph().junctions().size() / countWithin(layout.window().margin()));
    if (junctionsPerLine * countWithin(wider) <= SHARE_OF_LIMIT * context.limits().most().sites()) {
      return false;
    }
    context.doubt(
        QuestionCode.MARGIN,
        "A route between %s and %s may lie more than %s m beyond the outermost sites, but a wider margin would have more junctions than an instance may hold."
            .formatted(
                siteAt(leaving.from(), layout),
                siteAt(leaving.to(), layout),
                Decimals.text(Math.rint(layout.window().margin()))),
        "keep to the streets within that margin",
        OfferedAnswer.of(
            "leave out small streets, as in highway=footway|service:forbidden",
            ReadOption.STREET_PRICES,
            OfferedAnswer.TO_FILL_IN));
    return true;
  }

  private String siteAt(int junction, Layout layout) {
    int site =
        IntStream.range(0, sites.size())
            .filter(each -> layout.drops()[each] == junction)
            .findFirst()
            .orElseThrow();
    return quote(builder.sites().get(site).id());
  }
}
