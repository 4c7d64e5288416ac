package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;

/**
 * Brings all amounts of one input into one unit: that of the option {@code currency}, or else the
 * one that they share. Thousands and millions are converted, and currencies never.
 */
public final class Money {
  private static final int LONGEST_LABEL = 24;

  private final Questioner context;
  private final @Nullable Denomination wanted;
  private final Set<Denomination> checked = new HashSet<>();
  private Denomination firstStated = Denomination.UNSTATED;
  private @Nullable Denomination first;
  private @Nullable String firstTime;

  Money(Questioner context) {
    this.context = context;
    wanted =
        context
            .option(ReadOption.CURRENCY)
            .map(label -> Denomination.parse(label).orElse(new Denomination(label, label, 1)))
            .orElse(null);
  }

  /** An amount in the unit of all costs. */
  public double of(double amount, Denomination stated, String place) {
    if (amount != 0 && checked.add(stated)) {
      check(stated, place);
    }
    return wanted == null
            || stated.equals(Denomination.UNSTATED)
            || stated.multiple() == wanted.multiple()
        ? amount
        : amount * stated.multiple() / wanted.multiple();
  }

  /** Notes the time that an amount is due for, such as "month"; empty for one that is paid once. */
  public void per(String time, String place) {
    firstTime = firstTime == null ? time : firstTime;
    if (!firstTime.equalsIgnoreCase(time)) {
      context.doubt(
          QuestionCode.UNIT,
          "%s: some amounts are due each %s, and others are not. Bring all to one span of time."
              .formatted(place, quote(time.isEmpty() ? firstTime : time)),
          "add them as they stand");
    }
  }

  /** An amount that an option gives. */
  public double ofOption(double amount, ReadOption option) {
    per("", "Option " + option.key());
    return of(amount, Denomination.UNSTATED, "Option " + option.key());
  }

  public static boolean isLabel(String text) {
    return !text.isBlank()
        && text.length() <= LONGEST_LABEL
        && text.equals(Messages.printable(text));
  }

  /** Takes the currency that a file states for all its amounts. It converts none of them. */
  public void label(String text, String place) {
    String currency = Denomination.parse(text).map(Denomination::currency).orElse(text);
    check(new Denomination(text, currency, 1), place);
  }

  /** The option {@code currency}, or else the unit that the amounts state. */
  public @Nullable String label() {
    return wanted != null
        ? wanted.text()
        : firstStated.currency().isEmpty() ? null : firstStated.text();
  }

  private void check(Denomination stated, String place) {
    if (!stated.mayEqual(firstStated)) {
      throw fault(
          place,
          "this amount is in %s, but earlier amounts are in %s. Use one currency."
              .formatted(quote(stated.text()), quote(firstStated.text())));
    }
    firstStated = firstStated.currency().isEmpty() ? stated : firstStated;
    first = first == null ? stated : first;
    if (wanted != null && !stated.mayEqual(wanted)) {
      context.doubt(
          QuestionCode.CURRENCY,
          "%s: the amount is in %s, but the option currency is %s, and Twinpath converts no currencies."
              .formatted(place, quote(stated.text()), quote(wanted.text())),
          "take both for the same currency",
          priceIn(stated.text()));
    } else if (wanted == null && stated.multiple() != first.multiple()) {
      Denomination large = stated.multiple() > first.multiple() ? stated : first;
      context.ask(
          QuestionCode.CURRENCY,
          "%s: some amounts are in %s, and others are in another unit or state none."
              .formatted(place, quote(large.text())),
          priceIn(large.currency().isEmpty() ? "units" : large.currency()),
          priceIn(large.text()));
    }
  }

  private static OfferedAnswer priceIn(String unit) {
    return OfferedAnswer.of(
        "count in " + quote(unit) + ", which then holds for every amount without a unit",
        ReadOption.CURRENCY,
        unit);
  }
}
