package org.twinpath.format.internal.entry;

import java.util.Set;

/** What R, pandas, databases and spreadsheets write for a missing value. */
public final class Blanks {
  private static final Set<String> WORDS =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NAN", "null", "NULL", "None", "\\N");

  private Blanks() {}

  public static boolean isBlank(String text) {
    return text.isBlank() || WORDS.contains(text.strip());
  }

  /** Whether a cell holds only the dash that people type for nothing. */
  public static boolean isDash(String text) {
    return text.equals("-") || text.equals("–") || text.equals("—");
  }

  /** Whether a cell holds a word for infinity, as a cost where there is no link. */
  public static boolean isInfinite(String text) {
    return text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity") || text.equals("∞");
  }
}
