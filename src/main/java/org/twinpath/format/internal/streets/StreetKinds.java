package org.twinpath.format.internal.streets;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/**
 * Decides which lines are streets, and counts those that are left out. Where OpenStreetMap's tags
 * do not settle it, and some field sorts the lines into kinds, it asks.
 */
final class StreetKinds {
  static final String OTHER_LINES = "other lines that are no streets";

  private static final Pattern KIND_FIELD =
      Pattern.compile(
          "(sub|road|rd|street|feature|feat|way|line|link|funct?(ional)?)?(type|typ|class|kind|category)"
              + "|mtfcc|f?code|fclass|featurecla|(road)?function|highway|formofway|nature|objektart");

  /** Values that name no place to dig, among them the codes of the US Census's TIGER. */
  private static final Pattern NO_STREET =
      Pattern.compile(
          "(?i)(light.?)?rail(way|road)?|tram(way)?|subway|\\w+_gauge|water(way)?|river|stream|canal|ditch"
              + "|ferry|boundary|border|power.?line|pipeline|motorway(.link)?|freeway|proposed"
              + "|[hlpr]\\d{4}|s1100|s1630");

  private static final int MOST_FIELDS = 200;
  private static final int MOST_VALUES = 50;

  /**
   * A line that is a street.
   *
   * @param kind its heading in the bill of quantities, or the empty text
   * @param price of a kilometre, if {@code streetPrices} gives one
   */
  record Kind(String kind, Optional<Double> price, int level) {}

  /** What the user's own fields say of a line. */
  enum Claim {
    NONE,
    /** It has a cost or a price, as a GIS may have calculated one for every line of a layer. */
    PRICED,
    /** It exists or is required, and so is wanted whatever it is. */
    WANTED
  }

  private final ReadContext context;
  private final FieldNames names;
  private final StreetPrices prices;
  private final Map<String, Integer> leftOut = new HashMap<>();
  private final Map<Kind, Kind> kinds = new HashMap<>();

  /** The values of each field among the streets that no tag explains. */
  private final Map<String, Set<String>> values = new LinkedHashMap<>();

  /** The fields of the untagged lines that stay even where other lines are highways. */
  private final Set<String> unexplainedFields = new HashSet<>();

  private @Nullable String firstUntagged;
  private @Nullable String firstCutShort;
  private int highways;
  private boolean anyUnpriced;

  StreetKinds(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
    prices = new StreetPrices(context);
  }

  StreetPrices prices() {
    return prices;
  }

  /** How many lines have had OpenStreetMap's tag {@code highway}. */
  int highways() {
    return highways;
  }

  /** What a way of one of OpenStreetMap's own files is, or empty if it is left out. */
  Optional<Kind> ofWay(Tags tags) {
    if (tags.isHighway() || tags.otherFeature().filter(prices.fields()::contains).isPresent()) {
      return of(tags, Claim.NONE, "");
    }
    leaveOut(tags.labelOfFeature(), 1);
    return Optional.empty();
  }

  /** What a line is, or empty if it is left out. */
  Optional<Kind> of(Tags tags, Claim claim, String place) {
    boolean highway = tags.isHighway();
    highways += highway ? 1 : 0;
    List<StreetPrices.Rule> rules = prices.of(tags);
    Optional<String> reason =
        claim == Claim.WANTED ? Optional.empty() : whyLeftOut(tags, rules, claim, place);
    if (reason.isPresent()) {
      leaveOut(reason.get(), 1);
      return Optional.empty();
    }
    if (!highway && claim != Claim.WANTED && tags.otherFeature().isEmpty()) {
      anyUnpriced |= claim == Claim.NONE;
      tags.all().forEach(this::noteValue);
      boolean unexplained = !tags.isMapped() || tags.has("subtype");
      if (unexplained && unexplainedFields.size() < MOST_FIELDS) {
        unexplainedFields.addAll(tags.all().keySet());
      }
      firstUntagged =
          firstUntagged == null && unexplained && rules.isEmpty() && claim == Claim.NONE
              ? place
              : firstUntagged;
    } else if (tags.has("subtype")) {
      noteValue("subtype", tags.get("subtype"));
    }
    firstCutShort = firstCutShort == null && tags.isCutShort() ? place : firstCutShort;
    Optional<StreetPrices.Rule> pricing =
        rules.stream().filter(rule -> !rule.forbids()).findFirst();
    Kind kind =
        new Kind(
            heading(tags, pricing), pricing.flatMap(StreetPrices.Rule::ownPrice), tags.level());
    return Optional.of(kinds.computeIfAbsent(kind, same -> same));
  }

  private Optional<String> whyLeftOut(
      Tags tags, List<StreetPrices.Rule> rules, Claim claim, String place) {
    if (!rules.isEmpty() && rules.get(0).forbids()) {
      return Optional.of("streets that streetPrices forbids");
    }
    for (Tags.Exclusion exclusion : tags.exclusions()) {
      String key = exclusion.key();
      if (StreetPrices.lifts(rules, tags, key) || (claim == Claim.PRICED && exclusion.ofRoad())) {
        continue;
      }
      if (claim == Claim.PRICED) {
        String tag = key + "=" + tags.values(key).get(0);
        context.doubt(
            QuestionCode.STREET_KINDS,
            place
                + ": this line has a cost or a price, but its tag "
                + quote(tag)
                + " says that it is no street.",
            "leave out all lines that are no streets",
            OfferedAnswer.of(
                "dig along such lines",
                ReadOption.STREET_PRICES,
                tag + ":" + StreetPrices.ALLOWED));
      }
      return Optional.of(exclusion.label());
    }
    return Optional.empty();
  }

  /** Such as "residential", or "residential, surface=cobblestone" where that decides the price. */
  private static String heading(Tags tags, Optional<StreetPrices.Rule> pricing) {
    List<String> parts = new ArrayList<>();
    if (tags.isHighway()) {
      List<String> highways = tags.values(Tags.HIGHWAY);
      parts.add(String.join(" and ", highways.size() == 1 ? highways : new TreeSet<>(highways)));
    }
    pricing
        .map(StreetPrices.Rule::field)
        .filter(
            field ->
                tags.has(field) && !parts.contains(tags.get(field)) && !field.equals(Tags.HIGHWAY))
        .ifPresent(field -> parts.add(field + "=" + tags.get(field)));
    return Messages.printable(String.join(", ", parts));
  }

  private void noteValue(String field, String value) {
    if (values.size() < MOST_FIELDS || values.containsKey(field)) {
      Set<String> seen = values.computeIfAbsent(field, any -> new TreeSet<>());
      if (seen.size() < MOST_VALUES) {
        seen.add(value);
      }
    }
  }

  void leaveOut(String label, int count) {
    if (count > 0) {
      leftOut.merge(label, count, Integer::sum);
    }
  }

  /** Such as "tunnels (12); lines tagged railway (3)", or the empty text. */
  String leftOut() {
    return leftOut.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .map(each -> each.getKey() + " (" + each.getValue() + ")")
        .collect(Collectors.joining("; "));
  }

  /** Asks what the whole file leaves open. */
  void close() {
    prices.doubtUnused();
    List<String> sorting = values.keySet().stream().filter(this::sortsLines).toList();
    sorting.forEach(this::askWhichAreStreets);
    if (sorting.isEmpty() && highways > 0 && firstUntagged != null) {
      context.doubt(
          QuestionCode.STREET_KINDS,
          firstUntagged
              + ": this line has no tag highway, though others do, so it may be no street.",
          "dig along such lines too",
          ban(Tags.HIGHWAY, List.of(""), "leave out the lines without that tag"));
    }
    if (firstCutShort != null
        && prices.fields().stream()
            .anyMatch(field -> !List.of(Tags.HIGHWAY, "name").contains(field))) {
      context.doubt(
          QuestionCode.UNREAD_PART,
          firstCutShort
              + ": the Shapefile has cut this line's other_tags short, so a tag that streetPrices names may be lost."
              + " Give the .osm.pbf itself, or a GeoPackage.",
          "price the streets by the tags that are left");
    }
  }

  private boolean sortsLines(String field) {
    Set<String> seen = values.getOrDefault(field, Set.of());
    return seen.size() > 1
        && (highways == 0 || unexplainedFields.contains(field))
        && !prices.fields().contains(field)
        && !names.isUnused(field)
        && !names.isKnown(field)
        && ((anyUnpriced && KIND_FIELD.matcher(Field.plain(field)).matches())
            || seen.stream().anyMatch(NO_STREET.asMatchPredicate()));
  }

  private void askWhichAreStreets(String field) {
    Set<String> seen = values.getOrDefault(field, Set.of());
    List<String> suspects = seen.stream().filter(NO_STREET.asMatchPredicate()).toList();
    List<OfferedAnswer> answers = new ArrayList<>();
    if (!suspects.isEmpty() && suspects.size() < seen.size()) {
      answers.add(ban(field, suspects, "leave out " + Messages.some(suspects)));
    }
    answers.add(
        OfferedAnswer.of(
            "forbid or price kinds, as in " + field + "=VALUE:forbidden",
            ReadOption.STREET_PRICES,
            OfferedAnswer.TO_FILL_IN));
    answers.add(OfferedAnswer.of("dig along all of them", ReadOption.UNUSED_FIELDS, field));
    if (!context.accepts(QuestionCode.STREET_KINDS)) {
      context.ask(
          QuestionCode.STREET_KINDS,
          "The field %s sorts the lines into kinds, and not all may be streets: %s."
              .formatted(quote(field), Messages.some(seen)),
          answers.toArray(OfferedAnswer[]::new));
    }
  }

  private static OfferedAnswer ban(String field, List<String> kinds, String label) {
    return OfferedAnswer.of(
        label,
        ReadOption.STREET_PRICES,
        field + "=" + String.join("|", kinds) + ":" + StreetPrices.FORBIDDEN);
  }
}
