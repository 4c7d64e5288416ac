package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/** The lengths that links state: their unit, and whether they fit the lines that are drawn. */
final class StatedLengths {
  /** Slack and a rough drawing make a length differ from its line's by up to this factor. */
  private static final double NEAR = 1.25;

  /**
   * A route is at least as long as the straight line, but for rounding. It is taken to be less than
   * three times as long, since metres would otherwise be mistaken for feet.
   */
  private static final double LEAST_DETOUR = 0.9;

  private static final double MOST_DETOUR = 3;

  /** Ends nearer than this, in kilometres, may well have a length of 0. */
  private static final double SAME_PLACE = 0.005;

  private final ReadContext context;
  private final FieldNames names;
  private final LengthPrices pricing;
  private final Map<String, Optional<LengthUnit>> units = new HashMap<>();

  /** Stated lengths over measured kilometres. */
  private final List<Double> ratios = new ArrayList<>();

  /** The stated lengths of straight lines that are longer than those, and have many digits. */
  private final Set<Double> overlong = new HashSet<>();

  private final Map<String, Boolean> misnamed = new HashMap<>();
  private boolean allBend = true;
  private boolean fromOsmnx;

  StatedLengths(ReadContext context, FieldNames names, LengthPrices pricing) {
    this.pricing = pricing;
    this.context = context;
    this.names = names;
  }

  /** Takes one of the first links as evidence. Its measured kilometres may be NaN. */
  void observe(Entry link, double length, double kilometres, boolean bends) {
    fromOsmnx |= link.names().contains("osmid");
    if (kilometres > 0 && length > 0) {
      ratios.add(length / kilometres);
      allBend &= bends;
    }
  }

  /** By the link's own field of units, the name of its length, the option, or the geometry. */
  Optional<LengthUnit> unitOf(Entry link, String name) {
    return names
        .text(link, Field.LENGTH_UNIT)
        .map(
            text ->
                LengthUnit.named(text)
                    .orElseThrow(
                        () ->
                            fault(
                                link.place(),
                                "the unit of length "
                                    + quote(text)
                                    + " is unknown. Use km, m, mi or ft.")))
        .or(
            () ->
                units.computeIfAbsent(
                    name,
                    n ->
                        NamedUnit.lengthIn(n)
                            .or(() -> LengthUnit.option(context))
                            .or(this::observed)));
  }

  /** The kilometres of a unit. On a map in survey feet, a foot is that map's. */
  double kilometresOf(LengthUnit unit) {
    return Math.abs(pricing.statedUnit() / unit.kilometres() - 1) < 1e-4
        ? pricing.statedUnit()
        : unit.kilometres();
  }

  /** As {@link #unitOf}, with a question where that knows none. */
  LengthUnit neededUnit(Entry link, String name, Course course) {
    Optional<LengthUnit> unit = unitOf(link, name);
    if (unit.isEmpty()) {
      context.ask(
          QuestionCode.UNIT,
          "Nothing states the unit of the links' "
              + quote(name)
              + (course.isDrawn() && !ratios.isEmpty()
                  ? ", and it fits their lines in none. A GIS may have measured it in degrees."
                  : "."),
          Stream.concat(
                  course.isDrawn() ? Stream.of(byLines(name)) : Stream.of(), LengthUnit.answers())
              .toArray(OfferedAnswer[]::new));
    }
    return unit.orElse(LengthUnit.KM);
  }

  private Optional<LengthUnit> observed() {
    if (fromOsmnx || ratios.isEmpty()) {
      return Optional.of(LengthUnit.M).filter(metres -> fromOsmnx);
    }
    double median = ratios.stream().sorted().toList().get(ratios.size() / 2);
    Stream<LengthUnit> exact =
        Stream.of(LengthUnit.values())
            .filter(unit -> Math.abs(median * unit.kilometres() - 1) < 0.02);
    Stream<LengthUnit> roughly =
        Stream.of(LengthUnit.KM, LengthUnit.M)
            .filter(unit -> median * unit.kilometres() >= LEAST_DETOUR)
            .filter(unit -> median * unit.kilometres() <= (allBend ? NEAR : MOST_DETOUR));
    return Stream.concat(exact, roughly).findFirst();
  }

  /**
   * Asks about a length that the geometry contradicts, unless the user has chosen its field.
   *
   * @param measured the kilometres of the link's line or between its ends; NaN if they are unknown
   * @param schematic whether a straight line may stand for a longer route
   */
  void check(
      Entry link, String name, double length, Course course, double measured, boolean schematic) {
    if (names.isChosen(name, Field.LENGTH) || !(course.length() > 0) || measured <= SAME_PLACE) {
      return;
    }
    boolean wrong = length == 0;
    if (!wrong && course.isDrawn() && !Double.isNaN(measured)) {
      Optional<LengthUnit> unit = unitOf(link, name);
      double stated = length * neededUnit(link, name, course).kilometres();
      BigDecimal digits = BigDecimal.valueOf(length).stripTrailingZeros();
      double rounding =
          SAME_PLACE + stated / length * Math.pow(10, -Math.max(0, digits.scale())) / 2;
      boolean longer = stated > NEAR * measured + rounding;
      // A GIS that splits a line leaves the whole length on each piece.
      boolean copied = longer && digits.precision() > 3 && !overlong.add(length);
      wrong =
          unit.isPresent()
              && (NEAR * stated + rounding < measured
                  || (longer && (course.bends() || !schematic || copied)));
    }
    if (!wrong && !course.isDrawn()) {
      // Positions may be rough where links state their lengths, so only a name with the wrong unit
      // counts.
      wrong = isMisnamed(name);
    }
    if (wrong) {
      context.ask(
          QuestionCode.LENGTH,
          "%s: the link's %s is %s, which does not fit %s%s."
              .formatted(
                  link.place(),
                  quote(name),
                  Decimals.text(length),
                  course.isDrawn() ? "its line" : "the distance between its ends",
                  Double.isNaN(measured)
                      ? ""
                      : " of " + Decimals.text(Math.rint(1000 * measured) / 1000) + " km"),
          byLines(name),
          OfferedAnswer.of("trust the stated lengths", ReadOption.LENGTH_FIELD, name));
    }
  }

  /** Whether a name says metres and the lengths fit kilometres, or the reverse. */
  private boolean isMisnamed(String name) {
    return misnamed.computeIfAbsent(
        name,
        any ->
            NamedUnit.lengthIn(name)
                .filter(
                    named ->
                        observed()
                            .filter(
                                seen ->
                                    Math.abs(Math.log10(seen.kilometres() / named.kilometres()))
                                        > 2)
                            .isPresent())
                .isPresent());
  }

  private static OfferedAnswer byLines(String name) {
    return OfferedAnswer.of("measure all links on the map", ReadOption.UNUSED_FIELDS, name);
  }
}
