package org.twinpath.format.internal.input;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a field says of its unit, as "x (ft)", "length_m", "cost (kEUR)" and "price per
 * m" do.
 *
 * @param stem the name without its unit
 * @param unit what the values count, or the empty text
 * @param per what follows "per" or a slash, or the empty text
 */
public record NamedUnit(String stem, String unit, String per) {
  private static final Pattern RATE =
      Pattern.compile(
          "(?s)(.*?)(?:/|(?<![\\p{L}])(?i:per|pro|par|por)[\\h_-]|(?<=\\p{Ll})Per(?=\\p{Lu}))(.*)");
  private static final Pattern IN_BRACKETS = Pattern.compile("(?s)(.*?)[(\\[]([^)\\]]*).*");
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(?s)(.+?)(?:[\\h_,.-]++(?:in[\\h_])?|(?<=\\p{Ll}{2})(?=\\p{Lu}))([\\p{L}\\p{Sc}]{1,12})");

  public static NamedUnit of(String written) {
    String name = Normalizer.normalize(written, Normalizer.Form.NFKC);
    Matcher rate = RATE.matcher(name);
    String amount = (rate.matches() ? rate.group(1) : name).replaceFirst("[\\h_-]+$", "");
    String per = rate.matches() ? rate.group(2).replaceFirst("(?s)[(\\[)\\]].*", "").strip() : "";
    Matcher brackets = IN_BRACKETS.matcher(amount);
    if (brackets.matches()) {
      return new NamedUnit(brackets.group(1), brackets.group(2).strip(), per);
    }
    if (brackets.reset(name).matches()) {
      return new NamedUnit(amount, brackets.group(2).strip(), per);
    }
    if (!per.isEmpty() && Denomination.isSignOrCode(amount)) {
      return new NamedUnit("cost", amount, per);
    }
    Matcher last = LAST_WORD.matcher(amount);
    return last.matches()
            && (LengthUnit.named(last.group(2)).isPresent()
                || Denomination.isSignOrCode(last.group(2)))
        ? new NamedUnit(last.group(1), last.group(2), per)
        : new NamedUnit(amount, "", per);
  }

  public Optional<LengthUnit> length() {
    return LengthUnit.named(unit);
  }

  public Optional<LengthUnit> perLength() {
    return LengthUnit.named(per);
  }

  public Optional<Denomination> money() {
    return unit.isEmpty() || length().isPresent()
        ? Optional.empty()
        : Denomination.parse(unit.replaceFirst("^in ", ""));
  }

  /** The unit anywhere in a field's name, as in "Distance (km)" or "length_m". */
  public static Optional<LengthUnit> lengthIn(String name) {
    String stated = of(name).unit().replaceFirst("^in ", "");
    // A unit in brackets is taken whole, since neither "100 m" nor "nautical miles" is one of
    // these.
    return !stated.isEmpty()
        ? LengthUnit.named(stated)
        : Names.words(name).stream()
            .flatMap(
                word -> LengthUnit.named(word.replaceFirst("^(length|distance|dist)", "")).stream())
            .findFirst();
  }
}
