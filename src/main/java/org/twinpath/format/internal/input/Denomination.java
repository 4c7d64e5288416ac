package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The unit of an amount of money, such as EUR, £ or kEUR.
 *
 * @param text as it was written
 * @param currency without the multiple; empty where only a multiple is stated
 */
public record Denomination(String text, String currency, double multiple) {
  public static final Denomination UNSTATED = new Denomination("", "", 1);

  private static final String MULTIPLE = "(thousands?|tsd|'?000s?|k|t)|(millions?|mio|mn|m)";
  private static final List<Pattern> WITH_MULTIPLE =
      List.of(
          Pattern.compile("(?i)(?:in )?(?:" + MULTIPLE + ")\\.?\\h?(?:of )?(?<currency>.*)"),
          Pattern.compile("(?i)(?=(?<currency>.+?)\\h?(?:" + MULTIPLE + ")$).*"));
  private static final Pattern SIGN = Pattern.compile("(?![KMT]\\p{Sc})[A-Z]{0,3}\\p{Sc}");
  private static final Pattern WORD = Pattern.compile("\\p{L}{1,8}\\.?");

  /** Empty for a text that is no currency and no multiple of one. */
  public static Optional<Denomination> parse(String text) {
    if (isCurrency(text)) {
      return Optional.of(new Denomination(text, text, 1));
    }
    for (Pattern form : WITH_MULTIPLE) {
      Matcher match = form.matcher(text);
      String currency = match.matches() ? match.group("currency") : null;
      // Alone, m and t are metres and tonnes.
      if (currency != null
          && (currency.isEmpty() ? !text.matches("(?i)[mt]") : isCurrency(currency))) {
        boolean millions = match.group(form == WITH_MULTIPLE.get(0) ? 2 : 3) != null;
        return Optional.of(new Denomination(text, currency, millions ? 1e6 : 1e3));
      }
    }
    return Optional.empty();
  }

  /** Whether a text is the sign, the code or the name of a currency. A single letter is none. */
  static boolean isCurrency(String text) {
    return SIGN.matcher(text).matches()
        || isCode(text)
        || (text.length() > 1 && WORD.matcher(text).matches() && !codesOf(text).isEmpty());
  }

  /** This unit of a column, with the one that stands beside a value in it. */
  public Denomination with(Denomination ofValue, String place) {
    if (!mayEqual(ofValue)) {
      throw fault(
          place,
          "this amount is in %s, but its column is in %s. Use one currency."
              .formatted(quote(ofValue.text), quote(text)));
    }
    return equals(UNSTATED) || ofValue.multiple > 1 ? ofValue : this;
  }

  /** Whether both may be in one currency, as $ and USD may. */
  boolean mayEqual(Denomination other) {
    return currency.isEmpty()
        || other.currency.isEmpty()
        || currency.equalsIgnoreCase(other.currency)
        || isUsualSign(currency, other.currency)
        || isUsualSign(other.currency, currency)
        || !Collections.disjoint(codesOf(currency), codesOf(other.currency));
  }

  /** Whether a word is the sign or the code of a currency, perhaps with a multiple, as kEUR is. */
  public static boolean isSignOrCode(String word) {
    return word.matches(".*\\p{Sc}.*")
        || isCode(word)
        || (word.length() == 4 && isCode(word.substring(1)));
  }

  private static boolean isCode(String text) {
    return text.length() == 3 && Codes.ALL.contains(text.toUpperCase(Locale.ROOT));
  }

  private static boolean isUsualSign(String sign, String code) {
    return isCode(code)
        && Currency.getInstance(code.toUpperCase(Locale.ROOT)).getSymbol(Locale.US).equals(sign);
  }

  private static Set<String> codesOf(String text) {
    return isCode(text)
        ? Set.of(text.toUpperCase(Locale.ROOT))
        : Symbols.CODES.getOrDefault(Symbols.key(text), Set.of());
  }

  private static final class Codes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
  }

  /** What each country calls its currency. It is loaded only for a file that needs it. */
  private static final class Symbols {
    static final Map<String, Set<String>> CODES = new HashMap<>();

    static {
      Set<String> countries = Set.of(Locale.getISOCountries());
      for (Locale locale : Locale.getAvailableLocales()) {
        Currency currency =
            countries.contains(locale.getCountry()) ? Currency.getInstance(locale) : null;
        if (currency != null) {
          String noun = currency.getDisplayName(Locale.US).replaceFirst(".* ", "");
          for (String name :
              List.of(
                  currency.getSymbol(locale), currency.getSymbol(Locale.US), noun, noun + "s")) {
            CODES
                .computeIfAbsent(key(name), any -> new HashSet<>())
                .add(currency.getCurrencyCode());
          }
        }
      }
    }

    static String key(String name) {
      return name.toLowerCase(Locale.ROOT).replace(".", "");
    }
  }
}
