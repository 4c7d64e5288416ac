package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import tools.jackson.databind.JsonNode;

/**
 * Settles the terms of a plan: those of the options, else those of the file, else the usual ones.
 */
public final class TermsBuilder {
  private static final Map<ReadOption, Term> TERMS =
      new EnumMap<>(
          Map.of(
              ReadOption.HOMING,
              Term.HOMING,
              ReadOption.SEPARATION,
              Term.SEPARATION,
              ReadOption.ENTRIES,
              Term.ENTRIES,
              ReadOption.MAX_ROUTE_KM,
              Term.MAX_ROUTE_KM,
              ReadOption.MAX_HOPS,
              Term.MAX_HOPS,
              ReadOption.BUDGET,
              Term.BUDGET,
              ReadOption.CUTS_PER_1000_KM,
              Term.CUTS_PER_1000_KM,
              ReadOption.REPAIR_HOURS,
              Term.REPAIR_HOURS));

  /** The options that state a term. */
  public static final List<ReadOption> OPTIONS = List.copyOf(TERMS.keySet());

  /** The word that lifts a limit on routes, or a budget. */
  public static final String NO_LIMIT = "none";

  /** The word that lifts a limit for one site. In a table, None is a blank. */
  public static final String UNLIMITED = "unlimited";

  private static final double SEPARATION_ON_STREETS = 20;

  /** A narrower dig is finer than any map, and more likely a width in kilometres. */
  private static final double NARROWEST_DIG = 0.5;

  private final ReadContext context;
  private final LengthPrices pricing;
  private boolean ofFile;
  private final Map<Term, Double> stated = new EnumMap<>(Term.class);

  public TermsBuilder(ReadContext context, LengthPrices pricing) {
    this.context = context;
    this.pricing = pricing;
  }

  /** Takes the member "terms" of a JSON instance. */
  public void state(JsonNode terms, String place) {
    terms
        .properties()
        .forEach(
            member -> {
              Term term =
                  Term.withKey(member.getKey())
                      .filter(any -> member.getValue().isNumber())
                      .orElseThrow(
                          () ->
                              fault(
                                  place,
                                  "the term "
                                      + quote(member.getKey())
                                      + " is not known, or is no number."));
              stated.put(term, member.getValue().asDouble());
            });
  }

  /** Says that links follow streets, and how drops are priced. */
  public void onStreets(double pricePerMetre, double detour) {
    stated.putIfAbsent(Term.SEPARATION, SEPARATION_ON_STREETS);
    stated.put(Term.DROP_PRICE, pricePerMetre);
    stated.put(Term.DROP_DETOUR, detour);
  }

  /**
   * Says that the sites were read under the present options, which have had their importances
   * checked.
   */
  TermsBuilder ofFile() {
    ofFile = true;
    return this;
  }

  /** For an instance that has its needs. */
  public Instance applyTo(Instance instance) {
    instance.terms().stated().forEach(stated::putIfAbsent);
    TERMS.forEach((option, term) -> valueOf(option).ifPresent(value -> stated.put(term, value)));
    if (context.option(ReadOption.BUDGET).filter(NO_LIMIT::equals).isPresent()) {
      stated.remove(Term.BUDGET);
    } else if (stated.containsKey(Term.BUDGET)) {
      checkBudget(instance);
    }
    Terms terms = new Terms(stated);
    double[] widths =
        Stream.concat(Stream.of(terms), instance.sites().stream().map(Site::terms))
            .mapToDouble(each -> each.of(Term.SEPARATION))
            .filter(metres -> metres > 0)
            .toArray();
    if (Arrays.stream(widths).anyMatch(metres -> metres < NARROWEST_DIG)) {
      throw new InvalidInputException(
          "A separation is in metres, and must be 0 or at least " + NARROWEST_DIG + ".");
    }
    boolean hasSources = instance.sites().stream().anyMatch(site -> site.need().isSource());
    if (!hasSources
        && (context.isSet(ReadOption.HOMING)
            || instance.sites().stream().anyMatch(site -> site.terms().states(Term.HOMING)))) {
      context.doubt(
          QuestionCode.UNUSED_OPTION,
          "The homing says how many sources a site must reach, and no site is a source.",
          "protect the sites towards each other",
          OfferedAnswer.of("name the sources", ReadOption.SOURCE_SITES, OfferedAnswer.TO_FILL_IN));
    }
    if (context.isSet(ReadOption.RISKS_FIELD) && !instance.hasRisks()) {
      throw new InvalidInputException(
          "No site and no link has a value for risksField "
              + quote(context.option(ReadOption.RISKS_FIELD).orElseThrow())
              + ".");
    }
    if (!terms.states(Term.METRES_PER_UNIT)
        && (widths.length > 0
            || hasSources
            || instance.hasRisks()
            || terms.states(Term.DROP_PRICE))) {
      boolean limitsStraightLinks =
          instance.costs() instanceof DistanceCosts
              && Stream.concat(Stream.of(terms), instance.sites().stream().map(Site::terms))
                  .anyMatch(each -> each.of(Term.MAX_ROUTE_KM) > 0)
              && Double.isNaN(instance.details().kilometresPerCost());
      double metres = metresPerUnit(instance, widths.length > 0 || limitsStraightLinks);
      terms = Double.isNaN(metres) ? terms : terms.with(Term.METRES_PER_UNIT, metres);
    }
    return terms.equals(instance.terms()) ? instance : instance.withTerms(terms);
  }

  /** A file that was read without a budget may have importances that are no numbers. */
  private void checkBudget(Instance instance) {
    context
        .number(ReadOption.BUDGET)
        .ifPresent(
            amount -> stated.put(Term.BUDGET, context.money().ofOption(amount, ReadOption.BUDGET)));
    if ((ofFile && context.isSet(ReadOption.BUDGET))
        || context.isSet(ReadOption.IMPORTANCE_FIELD)
        || instance.sites().stream().allMatch(site -> site.terms().states(Term.IMPORTANCE))) {
      return;
    }
    FieldNames names = new FieldNames(context);
    instance
        .details()
        .sites()
        .forEach(
            (site, fields) ->
                fields.forEach(
                    (name, text) -> {
                      if (names.means(name, Field.IMPORTANCE)
                          && !Blanks.isBlank(text)
                          && !instance.site(site).terms().states(Term.IMPORTANCE)) {
                        context.doubt(
                            QuestionCode.TERMS,
                            "The site %s has the %s %s, which was not read as a number. Send the file again with the budget."
                                .formatted(instance.site(site).quoted(), quote(name), quote(text)),
                            "count such sites as 1");
                      }
                    }));
  }

  private Optional<Double> valueOf(ReadOption option) {
    if (context.option(option).filter(NO_LIMIT::equals).isPresent()) {
      return Optional.of(0.0);
    }
    return option == ReadOption.HOMING
        ? context.option(option).map(word -> word.equals("dual") ? 2.0 : 1.0)
        : context.number(option);
  }

  /**
   * A projection that is not true to scale, such as a web map's, is measured where the sites lie.
   */
  private double metresPerUnit(Instance instance, boolean needed) {
    List<Position> positions =
        instance.sites().stream().map(Site::position).filter(Objects::nonNull).toList();
    if (positions.isEmpty() || instance.isGeographic()) {
      return Double.NaN;
    }
    Ground ground = Ground.of(Crs.of(instance), positions);
    if (ground.undoesProjection()) {
      double x = positions.stream().mapToDouble(Position::x).average().orElseThrow();
      double y = positions.stream().mapToDouble(Position::y).average().orElseThrow();
      return 1000
          * ground.distance(new Position(x, y, false), new Position(x + 60, y + 80, false))
          / 100;
    }
    double known = ground.kilometresPerUnit();
    return 1000
        * (!Double.isNaN(known) ? known : needed ? pricing.neededUnit() : pricing.statedUnit());
  }
}
