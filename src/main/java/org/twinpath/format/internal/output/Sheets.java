package org.twinpath.format.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Messages;

/** Writes tables and cells into the sheets of a workbook. */
public final class Sheets {
  /** Excel's limit on a cell. */
  static final int LONGEST_TEXT = 32_767;

  static final int WIDTH = 16;

  /** Rows stay in memory until they are flushed. */
  private static final int ROWS_HELD = 100;

  private Sheets() {}

  /** Writes a table under a bold header, and ends the sheet. */
  public static <T> void addTable(
      Worksheet sheet, Map<String, Function<T, @Nullable Object>> columns, List<T> rows)
      throws IOException {
    int column = 0;
    for (Map.Entry<String, Function<T, @Nullable Object>> each : columns.entrySet()) {
      sheet.style(0, column).bold().set();
      sheet.width(column, WIDTH);
      put(sheet, 0, column++, each.getKey());
    }
    sheet.freezePane(0, 1);
    for (int row = 1; row <= rows.size(); row++) {
      column = 0;
      for (Function<T, @Nullable Object> value : columns.values()) {
        put(sheet, row, column++, value.apply(rows.get(row - 1)));
      }
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, number);
    } else if (value instanceof Boolean truth) {
      sheet.value(row, column, truth);
    } else if (value instanceof String text) {
      String cut = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
      sheet.value(row, column, Messages.printable(cut));
    }
  }
}
