package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.twinpath.format.internal.input.Denomination;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/**
 * Reads amounts of money in the units that their fields' names, their signs or their rows state.
 */
public final class Amounts {
  /** What follows "per" in the name of an amount that is simply that of its row. */
  private static final Pattern EACH_ROW = Pattern.compile("(?i)|site|link|node");

  /** The unit of a field's amounts, and the kilometres that each is for if it is a price. */
  private record Unit(Denomination denomination, double kilometres) {}

  private final ReadContext context;
  private final FieldNames names;
  private final Map<String, Unit> units = new HashMap<>();

  public Amounts(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
  }

  /** The amount under a name, in the unit of all costs. Of a price, it is that of a kilometre. */
  public double read(Entry entry, String name) {
    Unit unit = units.computeIfAbsent(name, any -> unitOf(name, entry.place()));
    NumberReader.Amount amount = entry.amount(name);
    Denomination own =
        amount.denomination().equals(Denomination.UNSTATED)
            ? names
                .text(entry, Field.CURRENCY)
                .flatMap(Denomination::parse)
                .orElse(Denomination.UNSTATED)
            : amount.denomination();
    return context
            .money()
            .of(amount.value(), unit.denomination.with(own, entry.place()), entry.place())
        / unit.kilometres;
  }

  private Unit unitOf(String name, String place) {
    NamedUnit named = NamedUnit.of(name);
    boolean price = names.means(name, Field.COST_PER_KM);
    boolean ofRow = EACH_ROW.matcher(named.per()).matches();
    boolean ofTime =
        !ofRow && named.perLength().isEmpty() && named.per().chars().noneMatch(Character::isDigit);
    context.money().per(ofTime ? named.per() : "", place);
    if (!ofRow && !(price ? named.perLength().isPresent() : ofTime)) {
      context.doubt(
          QuestionCode.UNIT,
          "%s: %s is an amount for each %s, which Twinpath cannot apply here. State the whole cost, or a price per km, m, mi or ft."
              .formatted(place, quote(name), quote(named.per())),
          "take the amounts as they stand");
    }
    return new Unit(
        named.money().orElse(Denomination.UNSTATED),
        price ? named.perLength().map(LengthUnit::kilometres).orElse(1.0) : 1);
  }
}
