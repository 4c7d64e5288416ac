package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.TermsBuilder;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.DecimalMark;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;

/** Reads the terms that a site states for itself. */
final class TermEntries {
  /** A number with one reading, whatever the decimal mark. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("\\d{1,15}([.,](\\d{1,2}|\\d{4,20}))?");

  private final ReadContext context;
  private final FieldNames names;

  TermEntries(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
  }

  Terms of(Entry entry) {
    Map<Term, Double> stated = new EnumMap<>(Term.class);
    names
        .filled(entry, Field.HOMING)
        .ifPresent(
            field -> {
              int sources = List.of("single", "dual").indexOf(Names.fold(entry.text(field))) + 1;
              put(stated, Term.HOMING, sources, sources > 0, entry, field, "dual or single");
            });
    names
        .filled(entry, Field.ENTRIES)
        .ifPresent(
            field -> {
              double count =
                  entry.text(field).strip().matches("[12]([.,]0)?")
                      ? entry.text(field).strip().charAt(0) - '0'
                      : 0;
              put(stated, Term.ENTRIES, count, count > 0, entry, field, "1 or 2");
            });
    names
        .filled(entry, Field.SEPARATION)
        .ifPresent(
            field -> {
              double metres =
                  entry.number(field)
                      * NamedUnit.lengthIn(field).map(unit -> 1000 * unit.kilometres()).orElse(1.0);
              put(stated, Term.SEPARATION, metres, metres >= 0, entry, field, "metres from 0");
            });
    names
        .filled(entry, Field.MAX_ROUTE_KM)
        .ifPresent(field -> putLimit(stated, Term.MAX_ROUTE_KM, entry, field));
    names
        .filled(entry, Field.MAX_HOPS)
        .ifPresent(field -> putLimit(stated, Term.MAX_HOPS, entry, field));
    names.filled(entry, Field.IMPORTANCE).ifPresent(field -> putImportance(stated, entry, field));
    return stated.isEmpty() ? Terms.NONE : new Terms(stated);
  }

  /**
   * Unless the options call for it, a field of this name may hold words, and is then no importance.
   */
  private void putImportance(Map<Term, Double> stated, Entry entry, String field) {
    String text = entry.anyText(field).strip();
    if (context.isSet(ReadOption.BUDGET) || context.isSet(ReadOption.IMPORTANCE_FIELD)) {
      double value = DecimalMark.fitsEither(text) ? entry.number(field) : -1;
      put(
          stated,
          Term.IMPORTANCE,
          value,
          value >= 0 && Double.isFinite(value),
          entry,
          field,
          "a number from 0");
    } else if (PLAIN_NUMBER.matcher(text).matches()) {
      stated.put(Term.IMPORTANCE, Double.parseDouble(text.replace(',', '.')));
    }
  }

  /**
   * The word unlimited lifts the plan's limit. A 0 may mean that or be a slip, and so is asked
   * about.
   */
  private void putLimit(Map<Term, Double> stated, Term term, Entry entry, String field) {
    if (Names.fold(entry.text(field)).equals(TermsBuilder.UNLIMITED)
        || Blanks.isInfinite(entry.text(field))) {
      stated.put(term, 0.0);
    } else if (term == Term.MAX_HOPS) {
      double hops = entry.number(field);
      put(
          stated,
          term,
          hops,
          hops >= 1 && hops == Math.rint(hops),
          entry,
          field,
          "a whole number from 1, or unlimited");
    } else {
      double kilometres =
          entry.number(field) * NamedUnit.lengthIn(field).map(LengthUnit::kilometres).orElse(1.0);
      put(stated, term, kilometres, kilometres > 0, entry, field, "a length above 0, or unlimited");
    }
  }

  /** A field of such a common name may also mean something else. */
  private void put(
      Map<Term, Double> stated,
      Term term,
      double value,
      boolean valid,
      Entry entry,
      String field,
      String expected) {
    if (valid) {
      stated.put(term, value);
    } else {
      context.ask(
          QuestionCode.TERMS,
          "%s: %s is %s, but a site's own %s must be %s. Correct the value."
              .formatted(
                  entry.place(), quote(field), quote(entry.text(field)), term.key(), expected),
          OfferedAnswer.unused(field));
    }
  }
}
