package org.twinpath.format.internal.streets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * A file of streets, which the links of an instance are to follow. Each site is joined to the
 * nearest point of the nearest street of the network by a straight <em>drop</em>, or else through
 * each of its listed entrances.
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
          ReadOption.OPENING_COST_FIELD,
          ReadOption.IMPORTANCE_FIELD);

  /** The options that mean something only where there are streets. */
  public static final List<ReadOption> FOR_STREETS =
      List.of(
          ReadOption.STREET_LAYERS,
          ReadOption.STREET_PRICES,
          ReadOption.STREET_MARGIN,
          ReadOption.CROSSINGS);

  private static final String CREDIT = "© OpenStreetMap contributors (ODbL)";

  /**
   * Nobody draws this many lines with OpenStreetMap's tags, so they are an export that lacks ids.
   */
  private static final int MOST_TAGGED_BY_HAND = 100;

  /** Stated costs that differ from {@code costPerKm} by more than this factor are no money. */
  private static final double IMPLAUSIBLE = 200;

  private final StreetEntries entries;
  private final ReadContext ofFile;

  /** Reads the streets that {@code reader} gives to its sink. */
  public Streets(ReadContext context, Consumer<EntrySink> reader) {
    ofFile = context;
    entries = new StreetEntries(context);
    reader.accept(entries);
    entries.endFile();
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
    if (context.addsStraightLinks()) {
      context.doubt(
          QuestionCode.UNUSED_OPTION,
          "Links follow the streets, so the options allPairs and newLinks add none.",
          "follow the streets");
    }
    List<Site> sites = List.copyOf(builder.sites());
    List<Position> positions = builder.positions();
    Ground ground = Ground.of(ofSites, positions);
    double unit = builder.pricing().neededUnit();
    UnaryOperator<Position> take = crs().to(ofSites).andThen(Streets::canonical)::apply;
    Layout layout =
        new Surroundings(entries, builder, take, ground.mapAround(positions.get(0), unit)).layout();
    entries.endPricing();
    StreetGraph graph = layout.graph();
    int[] drops = layout.drops();
    double[] lengths =
        IntStream.range(0, drops.length)
            .mapToDouble(
                site -> ground.distance(positions.get(site), graph.junctions().get(drops[site])))
            .toArray();
    Set<String> withEntrances =
        sites.stream().map(Site::entryOf).filter(Objects::nonNull).collect(Collectors.toSet());
    IntStream.range(0, drops.length)
        .filter(site -> withEntrances.contains(sites.get(site).id()))
        .forEach(site -> lengths[site] = 0);
    checkDrops(sites, lengths, unit, context);

    Map<Position, String> ids = new HashMap<>();
    entries.junctionIds().forEach((position, id) -> ids.put(take.apply(position), id));
    IntPredicate kept = keptJunctions(layout);
    StreetLinks links = new StreetLinks(builder, graph, kept, ids);
    links.addStreets();
    links.addGaps(1000 * (crs().isOnGlobe() ? entries.ground().kilometresPerUnit() : unit));
    double price = pricePerUnit(graph, builder.pricing(), unit, context);
    double detour = builder.pricing().detour();
    for (int site = 0; site < drops.length; site++) {
      if (!withEntrances.contains(sites.get(site).id())) {
        addDrop(builder, site, links.siteOf(drops[site]), detour * lengths[site], price);
      }
      String building = sites.get(site).entryOf();
      if (building != null) {
        int inside = builder.indexOf(building);
        addDrop(
            builder,
            inside,
            site,
            detour * ground.distance(positions.get(inside), positions.get(site)),
            price);
      }
    }
    builder.terms().onStreets(price * detour / (1000 * unit), detour);
    if (entries.kinds().highways() > 0 || !entries.mapped().isEmpty()) {
      Set<Integer> edge =
          layout.edge().stream().filter(kept::test).map(links::siteOf).collect(Collectors.toSet());
      builder.details().map(new Details.MapExtract(CREDIT, edge));
    }
    report(layout, context);
    StreetReport.islands(layout, kept, sites, context);
  }

  private static void addDrop(
      InstanceBuilder builder, int from, int to, double length, double price) {
    builder
        .links()
        .add(
            from,
            to,
            Ranges.cost(length * price, "A drop"),
            LinkDetails.drop(length * builder.pricing().statedUnit()));
  }

  /**
   * Asks if bans, costs or needs that were set after the margin was chosen may send a route beyond
   * the part of the map that an instance holds.
   */
  public static void doubtMargin(Instance instance, ReadContext context) {
    Details.MapExtract map = instance.details().map();
    if (map != null && !map.edge().isEmpty() && !context.accepts(QuestionCode.MARGIN)) {
      TrialRoutes.leaving(instance, map.edge())
          .ifPresent(
              pair ->
                  context.doubt(
                      QuestionCode.MARGIN,
                      "With these bans, costs and needs, a route between %s and %s may lie beyond the part of the map that was read. To read more of it, send the files with a wider streetMargin, under which the junctions get other ids."
                          .formatted(
                              instance.site(pair.from()).quoted(),
                              instance.site(pair.to()).quoted()),
                      "keep to the streets that were read"));
    }
  }

  /** All junctions, but of a map's export only those of islands that have a site. */
  private IntPredicate keptJunctions(Layout layout) {
    if (!entries.streets().isEmpty()) {
      return junction -> true;
    }
    StreetGraph graph = layout.graph();
    Set<Integer> islands =
        Arrays.stream(layout.drops()).map(graph::islandOf).boxed().collect(Collectors.toSet());
    long apart =
        graph.stretches().stream()
            .filter(stretch -> !islands.contains(graph.islandOf(stretch)))
            .map(stretch -> stretch.street.points())
            .distinct()
            .count();
    entries.kinds().leaveOut("streets that lead to no site", (int) apart);
    return junction -> islands.contains(graph.islandOf(junction));
  }

  private void report(Layout layout, ReadContext context) {
    if (entries.kinds().highways() < MOST_TAGGED_BY_HAND) {
      StreetReport.crossings(layout.crossings(), ofFile);
      StreetReport.nearMisses(layout.nearMisses(), ofFile);
    }
    entries.kinds().leaveOut("second drawings of a street", layout.twins());
    if (!entries.kinds().leftOut().isEmpty()) {
      context.note(
          NoteCode.LEFT_OUT,
          "Of the file of streets, these were left out: " + entries.kinds().leftOut() + ".");
    }
  }

  /** One form of each point, so that lines meet across 180° and −0 equals 0. */
  private static Position canonical(Position at) {
    double x = at.geographic() ? Longitudes.signed(at.x()) : at.x();
    return new Position(
        at.geographic() && x == -180 ? 180 : x + 0.0, at.y() + 0.0, at.geographic());
  }

  private static void checkDrops(
      List<Site> sites, double[] lengths, double unit, ReadContext context) {
    double shortest = 1000 * unit * Arrays.stream(lengths).min().orElse(0);
    if (shortest > Surroundings.ELSEWHERE_METRES) {
      throw Surroundings.elsewhere(shortest);
    }
    double most = Layout.maxDrop(context);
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
  private double pricePerUnit(
      StreetGraph graph, LengthPrices pricing, double unit, ReadContext context) {
    Optional<Double> price = pricing.price();
    if (!entries.hasMoney() && price.isEmpty()) {
      pricing.noteBareLength();
      return unit;
    }
    double[] rates =
        graph.stretches().stream()
            .map(stretch -> stretch.street)
            .filter(street -> street.length() > 0 && !street.priced().existing())
            .mapToDouble(street -> street.priced().cost() / street.length())
            .sorted()
            .toArray();
    double unitsOfStreets = crs().isOnGlobe() ? unit / entries.ground().kilometresPerUnit() : 1;
    double median = rates.length == 0 ? 0 : rates[rates.length / 2] * unitsOfStreets;
    if (price.isEmpty()) {
      context.doubt(
          QuestionCode.COST,
          "The streets have costs or prices, but nothing prices the drops from the sites to the streets.",
          "price a drop as the median street of its length",
          OfferedAnswer.price());
      return median;
    }
    entries.costField().ifPresent(field -> doubtRoutingWeights(field, median / unit, price.get()));
    return price.get() * unit;
  }

  /**
   * Asks if the median cost of a kilometre of street is too far from {@code costPerKm} to be money.
   */
  private void doubtRoutingWeights(String field, double median, double costPerKm) {
    if (median > 0 && Math.max(median / costPerKm, costPerKm / median) > IMPLAUSIBLE) {
      ofFile.doubt(
          QuestionCode.COST,
          "The streets' %s comes to about %s a kilometre, and costPerKm is %s. It may be a weight for routing, such as a length or a time, and no cost of digging."
              .formatted(
                  Messages.quote(field),
                  Decimals.text(BigDecimal.valueOf(median).round(new MathContext(2)).doubleValue()),
                  Decimals.text(costPerKm)),
          "take it as the cost",
          OfferedAnswer.unused(field));
    }
  }
}
