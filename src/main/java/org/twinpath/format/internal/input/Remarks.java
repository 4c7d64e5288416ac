package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

/** Lines and rows that are passed over as titles or remarks. */
public final class Remarks {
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
    context.note(
        NoteCode.SKIPPED_ROWS,
        line + " was skipped as a title or a remark, as were any others like it.");
  }
}
