package org.twinpath.format.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.XmlCursor;

/**
 * The cells of a sheet that are merged downwards. Each of their rows has the value of the first.
 */
final class MergedCells {
  private static final Pattern RANGE =
      Pattern.compile("mergeCell ref=\"([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})\"");

  private record Range(int column, int lastRow) {}

  private record Carried(int lastRow, String text, boolean numeric) {}

  private final Map<Integer, List<Range>> byFirstRow = new HashMap<>();
  private final NavigableMap<Integer, Carried> byColumn = new TreeMap<>();

  /**
   * By the id under which a workbook refers to each sheet. The library that reads cells passes over
   * these.
   */
  static Map<String, MergedCells> of(Archive workbook, Limits limits) {
    Map<String, MergedCells> sheets = new HashMap<>();
    workbook
        .file("xl/_rels/workbook.xml.rels")
        .ifPresent(
            relations -> {
              XmlCursor xml =
                  new XmlCursor(new String(relations, UTF_8).replace("\uFEFF", ""), limits);
              while (xml.nextChild(1)) {
                String target = xml.attribute("Target");
                workbook
                    .file(target.startsWith("/") ? target.substring(1) : "xl/" + target)
                    .filter(any -> xml.attribute("Type").endsWith("/worksheet"))
                    .ifPresent(
                        sheet -> sheets.put(xml.attribute("Id"), new MergedCells(sheet, limits)));
              }
            });
    return sheets;
  }

  private MergedCells(byte[] sheet, Limits limits) {
    for (Matcher range = RANGE.matcher(new String(sheet, ISO_8859_1)); range.find(); ) {
      int column =
          range.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
      byFirstRow
          .computeIfAbsent(Integer.valueOf(range.group(2)), any -> new ArrayList<>())
          .add(new Range(column, Integer.parseInt(range.group(3))));
      limits.memory().checkpoint();
    }
  }

  /** Fills in the merged cells of a row. Rows must come in their order. */
  void fill(int row, List<String> texts, BitSet numeric) {
    byColumn.values().removeIf(carried -> carried.lastRow < row);
    byColumn.forEach(
        (column, carried) -> {
          texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
          texts.set(column, carried.text);
          numeric.set(column, carried.numeric);
        });
    for (Range range : byFirstRow.getOrDefault(row, List.of())) {
      if (range.column < texts.size() && !texts.get(range.column).isEmpty()) {
        byColumn.put(
            range.column,
            new Carried(range.lastRow, texts.get(range.column), numeric.get(range.column)));
      }
    }
  }
}
