package org.twinpath.format.internal.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.builder.NoLinkMarker;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.Amounts;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * Prices the links of one file. A link costs, by the first rule that applies:
 *
 * <ol>
 *   <li>the cost that it states;
 *   <li>its length at its own price per kilometre;
 *   <li>nothing, if it exists already;
 *   <li>its length at the price of its kind of street, or else at {@code costPerKm};
 *   <li>the length that it states, {@code defaultCost}, or the length of its geometry.
 * </ol>
 */
public final class LinkPrices {
  /** The fields of a link that are read. */
  public static final List<Field> FIELDS =
      List.of(
          Field.FROM,
          Field.TO,
          Field.LENGTH,
          Field.LENGTH_UNIT,
          Field.COST,
          Field.COST_PER_KM,
          Field.EXISTING,
          Field.GEOMETRY,
          Field.RISKS,
          Field.REQUIRED,
          Field.FORBIDDEN);

  /** What a link costs. Its kilometres may be NaN. */
  public record Priced(double cost, double kilometres, boolean existing) {}

  private final ReadContext context;
  private final FieldNames names;
  private final LengthPrices pricing;
  private final Amounts amounts;
  private final StatedLengths lengths;
  private final CostEvidence evidence;
  private final LinkStatus statuses;
  private final NoLinkMarker noLink;
  private final Optional<Double> defaultCost;
  private final double detour;
  private final Map<String, Boolean> lengthNames = new HashMap<>();
  private final boolean bareInKilometres;
  private boolean ofTable;

  /** With {@code bareInKilometres}, a length that has no price costs its kilometres if it can. */
  public LinkPrices(
      ReadContext context,
      FieldNames names,
      LengthPrices pricing,
      UnusedFields unused,
      boolean bareInKilometres) {
    this.context = context;
    this.names = names;
    this.pricing = pricing;
    this.bareInKilometres = bareInKilometres;
    amounts = new Amounts(context, names);
    lengths = new StatedLengths(context, names, pricing);
    evidence = new CostEvidence(context, names, unused);
    statuses = new LinkStatus(context, names);
    noLink = new NoLinkMarker(context);
    defaultCost = context.number(ReadOption.DEFAULT_COST);
    detour = context.number(ReadOption.DETOUR).orElse(1.0);
  }

  /** Says that the links are listed ones, and no streets. */
  void ofListedLinks() {
    statuses.allowAll();
  }

  /** Takes one of the first links as evidence of the unit of lengths, before any is priced. */
  public void observe(Entry link, Course course) {
    ofTable = !course.isDrawn() && link.names().stream().anyMatch(link::isCell);
    statedLength(link)
        .filter(name -> !Blanks.isInfinite(link.text(name)))
        .ifPresent(
            name ->
                lengths.observe(
                    link,
                    length(link, name),
                    course.length() * pricing.statedUnit(),
                    course.bends()));
  }

  /** Null for a row that says that there is no such link. */
  public @Nullable Priced price(Entry link, Course course) {
    return price(link, course, Optional.empty());
  }

  /** As {@link #price(Entry, Course)}, for a street whose kind may have a price per kilometre. */
  public @Nullable Priced price(Entry link, Course course, Optional<Double> ofKind) {
    LinkStatus.Kind status = statuses.of(link);
    boolean existing = status == LinkStatus.Kind.EXISTING;
    Optional<String> cost = names.filled(link, Field.COST).filter(name -> !isLength(name));
    Optional<String> stated = statedLength(link);
    if (status == LinkStatus.Kind.GONE || (!existing && isNoLink(link, course, cost, stated))) {
      return null;
    }
    Optional<String> length = stated.filter(name -> comesBeforeLine(name) || !course.isDrawn());
    double kilometres = kilometres(link, course, length);
    if (cost.isPresent() && !(existing && evidence.waivesCosts())) {
      double own = Ranges.cost(amounts.read(link, cost.get()), link.place());
      evidence.noteStated(link, cost.get(), own, existing, course);
      pricing.noteStatedCost(cost.get());
      return new Priced(own, kilometres, existing);
    }
    Optional<Double> ownPrice =
        names
            .filled(link, Field.COST_PER_KM)
            .filter(any -> !(existing && evidence.waivesCosts()))
            .map(name -> Ranges.cost(amounts.read(link, name), link.place()));
    Optional<Double> price = ownPrice.or(() -> ofKind).or(pricing::price);
    if (existing && ownPrice.isEmpty()) {
      return new Priced(0, kilometres, true);
    }
    ownPrice.ifPresent(own -> evidence.noteOwnPrice(link, own, existing, course));
    ofKind.ifPresent(any -> evidence.notePriceOfKind());
    if (price.isEmpty()) {
      length = length.filter(name -> servesAsCost(link, name));
    }
    if (defaultCost.isPresent()
        && length.isEmpty()
        && (price.isEmpty() || Double.isNaN(course.length()))) {
      return new Priced(
          context.money().ofOption(defaultCost.get(), ReadOption.DEFAULT_COST),
          kilometres,
          existing);
    }
    if (length.isEmpty() && Double.isNaN(course.length()) && evidence.asksAboutBlank(link)) {
      return null;
    }
    if (length.isEmpty()) {
      evidence.noteMeasured(link, course, price.isPresent());
    } else {
      evidence.noteLength();
    }
    stated.ifPresent(
        name ->
            lengths.check(
                link,
                name,
                length(link, name),
                course,
                course.length() * pricing.statedUnit(),
                comesBeforeLine(name)));
    if (price.isEmpty()) {
      return new Priced(
          Ranges.cost(bare(link, course, length, kilometres), link.place()), kilometres, false);
    }
    double priced =
        length
            .map(
                name ->
                    length(link, name)
                        * lengths.kilometresOf(lengths.neededUnit(link, name, course)))
            .orElseGet(() -> measured(course) * pricing.neededUnit());
    return new Priced(Ranges.cost(priced * price.get(), link.place()), priced, existing);
  }

  /** Whether the value that would price a link is infinite, or is the one in the option noLink. */
  private boolean isNoLink(
      Entry link, Course course, Optional<String> cost, Optional<String> length) {
    String name = cost.or(() -> length).orElse(null);
    if (name == null) {
      // A link that is drawn, or has its own price, is one whatever it leaves blank.
      return context.option(ReadOption.NO_LINK).filter(ReadContext.BLANK::equals).isPresent()
          && !course.isDrawn()
          && names.filled(link, Field.COST_PER_KM).isEmpty();
    }
    return (link.isCell(name) && Blanks.isInfinite(link.text(name)))
        || noLink.marks(
            cost.isPresent() ? link.amount(name).value() : link.number(name), link::place);
  }

  /** Without a price, a length never stands in for a cost that is left blank. */
  private boolean servesAsCost(Entry link, String length) {
    return names.isChosen(length, Field.LENGTH)
        || names
            .find(link.names(), Field.COST)
            .map(this::isLength)
            .orElse(
                !context.isSet(ReadOption.DEFAULT_COST) && !context.isSet(ReadOption.COST_FIELD));
  }

  private double bare(Entry link, Course course, Optional<String> length, double kilometres) {
    pricing.noteBareLength();
    double cost = length.map(name -> length(link, name)).orElseGet(() -> measured(course));
    length.ifPresent(name -> evidence.noteStatedLength(link, name));
    // Lengths that meet measured ones, or that differ in their unit, are taken into one unit.
    boolean meetsOthers =
        context.addsStraightLinks()
            || (context.isSet(ReadOption.DEFAULT_COST) && defaultCost.isEmpty());
    double unit =
        bareInKilometres
            ? 1
            : meetsOthers
                ? pricing.statedUnit()
                : names.has(link.names(), Field.LENGTH_UNIT) ? 1 : Double.NaN;
    return Double.isNaN(kilometres / unit) || (length.isEmpty() && !bareInKilometres)
        ? cost
        : kilometres / unit;
  }

  private double measured(Course course) {
    if (Double.isNaN(course.length())) {
      throw course.refusal().get();
    }
    pricing.noteMeasured();
    return course.isDrawn() ? course.drawn() : course.straight() * pricing.detour();
  }

  private double kilometres(Entry link, Course course, Optional<String> length) {
    return length
        .flatMap(
            name ->
                lengths
                    .unitOf(link, name)
                    .map(unit -> length(link, name) * lengths.kilometresOf(unit)))
        .orElse(course.length() * (course.isDrawn() ? 1 : detour) * pricing.statedUnit());
  }

  /** Beside a stated cost a length is only for the record, so a bad one is unknown. */
  private double length(Entry link, String name) {
    try {
      return Ranges.cost(link.number(name), link.place());
    } catch (InvalidInputException fault) {
      if (names.filled(link, Field.COST).filter(cost -> !isLength(cost)).isPresent()
          || context.isSet(ReadOption.NO_LINK)) {
        return Double.NaN;
      }
      throw fault;
    }
  }

  private Optional<String> statedLength(Entry link) {
    Optional<String> stated = names.filled(link, Field.LENGTH);
    return stated
        .filter(name -> names.isChosen(name, Field.LENGTH))
        .or(() -> names.filled(link, Field.COST).filter(this::isLength))
        .or(() -> stated);
  }

  /** A drawn line comes before a length under one of the rarer names, which GIS tools add. */
  private boolean comesBeforeLine(String length) {
    return names.isChosen(length, Field.LENGTH) || names.means(length, Field.COST);
  }

  private boolean isLength(String name) {
    return lengthNames.computeIfAbsent(
        name, n -> names.isChosen(n, Field.LENGTH) || names.isUsual(n, Field.LENGTH));
  }

  /** Whether some link has a price of its own, or states a cost that is no length. */
  public boolean hasMoney() {
    return evidence.hasMoney();
  }

  /** The field in which links state such costs. */
  public Optional<String> costField() {
    return evidence.costField();
  }

  /** Asks about what the links together show. */
  public void close() {
    evidence.close();
    statuses.close();
    noLink.close(ofTable);
  }
}
