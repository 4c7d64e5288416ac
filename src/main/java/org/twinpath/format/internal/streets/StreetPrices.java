package org.twinpath.format.internal.streets;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OptionNumbers;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * The option {@code streetPrices}: rules such as {@code highway=primary|trunk:120000} or {@code
 * surface=cobblestone:forbidden}. Of the rules that fit a street, a ban wins and else the highest
 * price, so their order does not matter.
 */
final class StreetPrices {
  static final String FORBIDDEN = "forbidden";
  static final String ALLOWED = "allowed";

  /** Stands for each value of a field that no other rule names. */
  private static final String ANY_OTHER = "*";

  private static final Pattern RULE = Pattern.compile("(?s)([^=]++)=(.*):([^:]++)");
  private static final double HIGHEST_PRICE = 1e9;

  /** A town may lack every one of these tags, and a list of prices still be right for it. */
  private static final Set<String> USUAL_KEYS = Set.of("bridge", Tags.TUNNEL);

  /**
   * One value of one rule.
   *
   * @param price of a kilometre; infinite for a ban, and negative for the usual price
   */
  record Rule(String field, String value, double price) {
    boolean forbids() {
      return price == Double.POSITIVE_INFINITY;
    }

    Optional<Double> ownPrice() {
      return price < 0 ? Optional.empty() : Optional.of(price);
    }
  }

  private final ReadContext context;

  /** By their field and value. */
  private final Map<List<String>, Rule> rules = new LinkedHashMap<>();

  private final List<String> fields;
  private final Set<Rule> used = new HashSet<>();
  private final Set<List<String>> valuesSeen = new HashSet<>();

  StreetPrices(ReadContext context) {
    this.context = context;
    context.texts(ReadOption.STREET_PRICES).forEach(this::add);
    fields = rules.values().stream().map(Rule::field).distinct().toList();
  }

  private void add(String text) {
    Matcher rule = RULE.matcher(text);
    if (!rule.matches()) {
      throw bad(
          text,
          "is no rule. Write each as field=value:price, with no comma in the price, such as highway=primary:120000");
    }
    String field = rule.group(1).strip().toLowerCase(Locale.ROOT);
    double price = price(text, rule.group(3).strip().toLowerCase(Locale.ROOT));
    for (String value : rule.group(2).split("\\|", -1)) {
      Rule own = new Rule(field, Names.fold(value), price);
      if (named(field, own.value).filter(earlier -> !earlier.equals(own)).isPresent()) {
        throw bad(text, "contradicts an earlier rule for the same value. Keep one of them");
      }
      rules.put(List.of(field, own.value), own);
    }
  }

  private double price(String rule, String text) {
    if (text.equals(FORBIDDEN) || text.equals(ALLOWED)) {
      return text.equals(ALLOWED) ? -1 : Double.POSITIVE_INFINITY;
    }
    double price = OptionNumbers.read(text, ReadOption.STREET_PRICES, context);
    if (!(price >= 0 && price <= HIGHEST_PRICE)) {
      throw bad(rule, "must end in the price of a kilometre, in forbidden, or in allowed");
    }
    return context.money().ofOption(price, ReadOption.STREET_PRICES);
  }

  private static InvalidInputException bad(String rule, String cause) {
    return new InvalidInputException(
        "In the option streetPrices, " + quote(rule) + " " + cause + ".");
  }

  private Optional<Rule> named(String field, String value) {
    return Optional.ofNullable(rules.get(List.of(field, value)));
  }

  /** The fields that the rules name, in lower case. */
  List<String> fields() {
    return fields;
  }

  /** The rules that fit a line, the one that decides first. */
  List<Rule> of(Tags tags) {
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Rule> fitting = new ArrayList<>();
    for (String field : fields) {
      for (String value : tags.values(field)) {
        String folded = Names.fold(value);
        if (!folded.isEmpty()) {
          valuesSeen.add(List.of(field, folded));
        }
        named(field, folded)
            .or(() -> named(field, ANY_OTHER).filter(any -> tags.has(field)))
            .ifPresent(fitting::add);
      }
    }
    used.addAll(fitting);
    fitting.sort(Comparator.comparingDouble(Rule::price).reversed());
    return fitting;
  }

  /** Whether a rule asks for a line that is otherwise left out for its value of this key. */
  static boolean lifts(List<Rule> fitting, Tags tags, String key) {
    boolean ofHighway = key.equals(Tags.HIGHWAY);
    return fitting.stream()
        .filter(rule -> !(ofHighway && rule.value.equals(ANY_OTHER)))
        .anyMatch(
            rule ->
                rule.field.equals(key) || (ofHighway && rule.value.equals(tags.get(Tags.HIGHWAY))));
  }

  /** The highest price of a kilometre over the lowest, where any rule or the option gives one. */
  double spread(Optional<Double> usual) {
    double[] prices =
        Stream.concat(usual.stream(), used.stream().flatMap(rule -> rule.ownPrice().stream()))
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return prices.length == 0 || prices[0] == prices[prices.length - 1]
        ? 1
        : prices[prices.length - 1] / prices[0];
  }

  /** Asks about a rule that fits no line and looks misspelt. One list may serve many towns. */
  void doubtUnused() {
    for (Rule rule : rules.values()) {
      List<String> values =
          valuesSeen.stream()
              .filter(seen -> seen.get(0).equals(rule.field))
              .map(seen -> seen.get(1))
              .toList();
      boolean misspelt =
          rule.field.equals(Tags.HIGHWAY)
              ? !Tags.isHighway(rule.value) && rule.value.length() > 1
              : values.stream().anyMatch(value -> Names.resembles(rule.value, value));
      boolean noField = values.isEmpty() && !USUAL_KEYS.contains(rule.field);
      if (!used.contains(rule) && (noField || misspelt)) {
        context.doubt(
            QuestionCode.UNUSED_OPTION,
            noField
                ? "The option streetPrices names the field "
                    + quote(rule.field)
                    + ", which no line has."
                : "The option streetPrices names %s, which no line has as its %s. Check its spelling."
                    .formatted(quote(rule.value), quote(rule.field)),
            "go without that rule");
      }
    }
  }
}
