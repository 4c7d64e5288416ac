package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * A file of streets, which the links of an instance are to follow. Each site is joined to the
 * nearest point of the nearest street by a straight <em>drop</em>.
 */
public final class Streets {
  /** The options that are about the file of sites alone. */
  public static final List<ReadOption> NOT_FOR_STREETS =
      List.of(
          ReadOption.FORMAT,
          ReadOption.SHEET,
          ReadOption.ID_FIELD,
          ReadOption.LABEL_FIELD,
          ReadOption.CLUSTER_FIELD,
          ReadOption.NEED_FIELD,
          ReadOption.LAT_FIELD,
          ReadOption.LON_FIELD,
          ReadOption.X_FIELD,
          ReadOption.Y_FIELD,
          ReadOption.OPENING_COST_FIELD);

  private static final double USUAL_TOLERANCE_METRES = 2;
  private static final double USUAL_MAX_DROP_METRES = 500;

  /** If every site is farther than this from a street, the two files do not belong together. */
  private static final double ELSEWHERE_KM = 50;

  private final StreetEntries entries;
  private final List<Street> streets;

  /** Reads the streets that {@code reader} gives to its sink. */
  public Streets(ReadContext context, Consumer<EntrySink> reader) {
    entries = new StreetEntries(context);
    reader.accept(entries);
    streets = entries.close();
  }

  public Crs crs() {
    return entries.ground().crs();
  }

  /** Adds the streets to sites that have their clusters, and their positions in this system. */
  public void addTo(InstanceBuilder builder, Crs ofSites) {
    if (ofSites.isOnGlobe() != crs().isOnGlobe()) {
      throw new InvalidInputException(
          "Only one of the two files lies on the globe. Set crs to the system of the other.");
    }
    ReadContext context = builder.context();
    if (context.linksAllPairs()) {
      context.doubt(
          QuestionCode.UNUSED_OPTION,
          "Links follow the streets, so the option allPairs adds none.",
          "follow the streets");
    }
    List<Site> sites = List.copyOf(builder.sites());
    List<Position> positions = builder.positions();
    Ground ground = Ground.of(ofSites, positions);
    double unit = builder.pricing().neededUnit();
    UnaryOperator<Position> take = crs().to(ofSites).andThen(Streets::canonical)::apply;
    StreetGraph graph =
        new StreetGraph(
            streets.stream()
                .map(street -> taken(street, take))
                .filter(street -> street.points().size() > 1)
                .toList(),
            ground.mapAround(positions.get(0), unit));
    double tolerance = context.number(ReadOption.GAP_TOLERANCE).orElse(USUAL_TOLERANCE_METRES);
    graph.closeGaps(Math.max(tolerance, Stretch.SAME_POINT));
    int[] drops = positions.stream().mapToInt(graph::junctionNearest).toArray();
    double[] lengths =
        IntStream.range(0, drops.length)
            .mapToDouble(
                site -> ground.distance(positions.get(site), graph.junctions().get(drops[site])))
            .toArray();
    checkDrops(sites, lengths, unit, context);

    Map<Position, String> ids = new HashMap<>();
    entries.junctionIds().forEach((position, id) -> ids.put(take.apply(position), id));
    StreetLinks links = new StreetLinks(builder, graph, ids);
    links.addStreets();
    links.addGaps(1000 * (crs().isOnGlobe() ? entries.ground().kilometresPerUnit() : unit));
    double price = pricePerUnit(builder.pricing(), unit, context);
    double detour = builder.pricing().detour();
    for (int site = 0; site < drops.length; site++) {
      double length = detour * lengths[site];
      LinkDetails drop =
          new LinkDetails(length * builder.pricing().statedUnit(), null, false, Map.of());
      builder
          .links()
          .add(site, links.siteOf(drops[site]), Ranges.cost(length * price, "A drop"), drop);
    }
    StreetReport.duplicates(graph, context);
    StreetReport.islands(graph, sites, drops, context);
  }

  /** One form of each point, so that lines meet across 180° and −0 equals 0. */
  private static Position canonical(Position at) {
    double x = at.geographic() ? Longitudes.signed(at.x()) : at.x();
    return new Position(
        at.geographic() && x == -180 ? 180 : x + 0.0, at.y() + 0.0, at.geographic());
  }

  /** The street in the sites' system, without points that repeat the one before. */
  private static Street taken(Street street, UnaryOperator<Position> take) {
    List<Position> points = new ArrayList<>();
    for (Position point : street.points()) {
      Position next = take.apply(point);
      if (points.isEmpty() || !points.get(points.size() - 1).equals(next)) {
        points.add(next);
      }
    }
    return street.through(points);
  }

  private static void checkDrops(
      List<Site> sites, double[] lengths, double unit, ReadContext context) {
    double shortest = Arrays.stream(lengths).min().orElse(0) * unit;
    if (shortest > ELSEWHERE_KM) {
      throw new InvalidInputException(
          "No site is within %d km of a street. Check the order of latitude and longitude, and set crs for a file that states none."
              .formatted((long) shortest));
    }
    double most = context.number(ReadOption.MAX_DROP).orElse(USUAL_MAX_DROP_METRES);
    List<String> far =
        IntStream.range(0, lengths.length)
            .filter(site -> 1000 * lengths[site] * unit > most)
            .mapToObj(site -> sites.get(site).id())
            .toList();
    if (!far.isEmpty()) {
      String longest =
          Decimals.text(Math.ceil(1000 * unit * Arrays.stream(lengths).max().orElse(0)));
      context.ask(
          QuestionCode.LONG_DROP,
          "These sites lie more than %s m from any street: %s. Check their positions, and that the streets reach them."
              .formatted(Decimals.text(most), Messages.some(far)),
          OfferedAnswer.of(
              "join them by straight drops of up to " + longest + " m",
              ReadOption.MAX_DROP,
              longest));
    }
  }

  /** What a drop costs for each unit of the sites' ground. */
  private double pricePerUnit(LengthPrices pricing, double unit, ReadContext context) {
    Optional<Double> price = pricing.price();
    if (price.isPresent()) {
      return price.get() * unit;
    }
    if (!entries.hasStatedCosts()) {
      pricing.noteBareLength();
      return unit;
    }
    context.doubt(
        QuestionCode.COST,
        "The streets state their costs, but nothing prices the drops from the sites to the streets.",
        "price a drop as the median street of its length",
        OfferedAnswer.price());
    double[] rates =
        streets.stream()
            .filter(street -> street.length() > 0 && !street.priced().existing())
            .mapToDouble(street -> street.priced().cost() / street.length())
            .sorted()
            .toArray();
    double unitsOfStreets = crs().isOnGlobe() ? unit / entries.ground().kilometresPerUnit() : 1;
    return rates.length == 0 ? 0 : rates[rates.length / 2] * unitsOfStreets;
  }
}
