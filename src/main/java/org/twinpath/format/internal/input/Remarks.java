package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.regex.Pattern;

/** Lines and rows that are passed over as titles or remarks. */
public final class Remarks {
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?i)\\bin (thousands?|millions?|'000|[kmt] ?(\\p{Sc}|EUR|USD|GBP|CHF)|\\p{Sc} ?(k|m|'?000)\\b)");

  private Remarks() {}

  /** Notes a skipped line, or asks about one that looks like data. */
  public static void skip(String text, boolean likeData, String place, ReadContext context) {
    String line = place + ": " + quote(text.strip());
    if (likeData) {
      context.doubt(
          QuestionCode.SKIPPED_ROW,
          line + " looks like data, but stands under no header that names its columns.",
          "skip such rows");
    }
    if (MULTIPLE.matcher(text).find() && !likeData) {
      context.doubt(
          QuestionCode.UNIT,
          line
              + " seems to give the unit of amounts, which is read only from a column's name, as in \"cost (kEUR)\".",
          "take the amounts as they stand");
    }
    context.note(
        NoteCode.SKIPPED_ROWS,
        line + " was skipped as a title or a remark, as were any others like it.");
  }
}
