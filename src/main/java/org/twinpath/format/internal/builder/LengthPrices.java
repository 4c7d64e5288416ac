package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.DistanceCosts;

/**
 * Turns distances into costs by the options, and asks where a unit is unknown or would be mixed.
 */
public final class LengthPrices {
  private final ReadContext context;

  /** The unit of distances between positions, once it is known. */
  private double kilometresPerUnit = Double.NaN;

  private final Optional<Double> price;
  private final double detour;
  private boolean bare;
  private boolean pricedByFile;
  private boolean usesPrice;
  private boolean usesDetour;
  private boolean measures;
  private @Nullable String money;
  private @Nullable String costField;

  public LengthPrices(ReadContext context) {
    this.context = context;
    price =
        context
            .number(ReadOption.COST_PER_KM)
            .map(each -> context.money().ofOption(each, ReadOption.COST_PER_KM));
    detour = context.number(ReadOption.DETOUR).orElse(1.0);
  }

  public void unitIs(double kilometres) {
    kilometresPerUnit = kilometres;
  }

  /** The option's price of a kilometre. Asking counts as using it. */
  public Optional<Double> price() {
    usesPrice = true;
    return price;
  }

  /** The factor on a straight line. Asking counts as using it. */
  public double detour() {
    usesDetour = true;
    return detour;
  }

  /** Notes that some link costs its bare length. */
  public void noteBareLength() {
    bare = true;
  }

  /** Notes that the file says what a unit of distance costs. */
  public void notePricedByFile() {
    pricedByFile = true;
  }

  /** Notes that the cost of some link rests on positions. */
  public void noteMeasured() {
    measures = true;
  }

  public boolean measures() {
    return measures;
  }

  /** Notes that some link states its cost in this field. */
  public void noteStatedCost(String field) {
    costField = field;
  }

  /** Notes costs that cannot be added to bare lengths, such as "the sites' opening costs". */
  public void noteMoney(String what) {
    money = what;
  }

  /** The unit of distances between positions, or NaN if nothing states it. */
  public double statedUnit() {
    return Double.isNaN(kilometresPerUnit)
        ? LengthUnit.option(context).map(LengthUnit::kilometres).orElse(Double.NaN)
        : kilometresPerUnit;
  }

  /** The unit of distances between positions, where it is needed. */
  public double neededUnit() {
    if (Double.isNaN(statedUnit())) {
      context.ask(
          QuestionCode.UNIT,
          "Nothing states the unit or the coordinate system of x and y.",
          Stream.concat(
                  LengthUnit.answers(),
                  Stream.of(
                      OfferedAnswer.of(
                          "name their system", ReadOption.CRS, OfferedAnswer.TO_FILL_IN)))
              .toArray(OfferedAnswer[]::new));
      kilometresPerUnit = LengthUnit.M.kilometres();
    }
    return statedUnit();
  }

  /** The costs of straight links between all pairs. */
  DistanceCosts allPairs(DistanceCosts distances) {
    // TSPLIB's whole weights are costs by their definition.
    bare |= price().isEmpty() && !distances.metric().isWhole();
    double factor = detour() * price.map(perKilometre -> perKilometre * neededUnit()).orElse(1.0);
    if (factor == 1) {
      return distances;
    }
    DistanceCosts costs = distances.times(factor);
    for (int site = 1; site < costs.siteCount(); site++) {
      Ranges.cost(costs.cost(0, site), "At this costPerKm");
    }
    return costs;
  }

  /** What turns a cost of {@link #allPairs} into kilometres, or NaN. */
  double kilometresPerCost() {
    return price.map(perKilometre -> 1 / perKilometre).orElse(statedUnit());
  }

  /**
   * Asks about money beside bare lengths, and about options that priced nothing.
   *
   * @param abstractPlane whether x and y without a unit are in the unit of costs, as in our JSON
   */
  void close(boolean abstractPlane) {
    if (bare && !pricedByFile && money != null && !(abstractPlane && Double.isNaN(statedUnit()))) {
      context.doubt(
          QuestionCode.MONEY_AND_LENGTH,
          "Links cost their bare length, and " + money + " would be added to that.",
          "count those costs as lengths",
          OfferedAnswer.price());
    }
    if (!usesPrice && price.isPresent()) {
      context.doubt(
          QuestionCode.UNUSED_OPTION,
          "The option costPerKm applies to no link, since each states its own cost.",
          "keep the links' own costs",
          Stream.ofNullable(costField)
              .map(
                  field ->
                      OfferedAnswer.of(
                          "price " + quote(field) + " as lengths", ReadOption.LENGTH_FIELD, field))
              .toArray(OfferedAnswer[]::new));
    }
    if (!usesDetour && detour != 1) {
      context.doubt(
          QuestionCode.UNUSED_OPTION,
          "The option detour lengthens only straight lines, and no link is priced by one.",
          "go without a detour");
    }
  }
}
