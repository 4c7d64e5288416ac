package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Decimals;

/** Writes CSV that is safe to open in a spreadsheet: no text in it is taken for a formula. */
public final class CsvText {
  /** What starts a formula, in full width too, and the apostrophe that marks a cell as text. */
  private static final String NEEDS_MARK = "=+-@＝＋－＠'";

  private static final String MARK = "'";

  private static final Pattern AFTER_SEMICOLON =
      Pattern.compile(";(?=[\\s\"]*+[" + NEEDS_MARK.replace("-", "\\-") + "])");

  private CsvText() {}

  /**
   * Writes rows of texts, numbers, and nulls for empty cells. With more than ASCII it begins with
   * the byte-order mark that makes a spreadsheet read UTF-8.
   */
  public static <T> void write(
      Map<String, Function<T, @Nullable Object>> columns, List<T> rows, Consumer<String> out) {
    Stream<Object> cells =
        rows.stream().flatMap(row -> columns.values().stream().map(column -> column.apply(row)));
    if (Stream.concat(columns.keySet().stream(), cells).anyMatch(CsvText::isBeyondAscii)) {
      out.accept("\uFEFF");
    }
    out.accept(line(columns.keySet().stream()));
    rows.forEach(
        row -> out.accept(line(columns.values().stream().map(column -> column.apply(row)))));
  }

  private static boolean isBeyondAscii(@Nullable Object value) {
    return value instanceof String text && text.chars().anyMatch(c -> c >= 0x80);
  }

  private static String line(Stream<? extends @Nullable Object> cells) {
    return cells.map(CsvText::cell).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Decimals.text(number.doubleValue()) : "";
    }
    String cell = value == null ? "" : value.toString();
    if (!cell.isEmpty() && (NEEDS_MARK.indexOf(cell.charAt(0)) >= 0 || cell.charAt(0) <= ' ')) {
      cell = MARK + cell;
    }
    // A spreadsheet that splits at semicolons ignores quotation marks in the middle of its cell.
    cell = AFTER_SEMICOLON.matcher(cell).replaceAll("$0" + MARK);
    return cell.chars().anyMatch(c -> c <= ' ' || c == ',' || c == ';' || c == '"')
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  /** The text that a cell was written for. */
  public static String unescaped(String cell) {
    return (cell.startsWith(MARK) ? cell.substring(1) : cell).replace(";" + MARK, ";");
  }
}
