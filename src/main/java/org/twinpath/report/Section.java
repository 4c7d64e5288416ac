package org.twinpath.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a report under a heading. All its text is plain, and is escaped by the template.
 *
 * @param attachment a gzipped certificate in Base64, or empty
 */
record Section(
    String id,
    String title,
    List<String> paragraphs,
    @Nullable Table table,
    List<String> notes,
    String attachment) {

  /** The most sites, links or failures that a table lists. */
  static final int MOST_ROWS = 2000;

  Section(
      String id, String title, List<String> paragraphs, @Nullable Table table, List<String> notes) {
    this(id, title, paragraphs, table, notes, "");
  }

  /** A table. {@code totals} has one row or none. */
  record Table(Row head, List<Row> rows, List<Row> totals) {
    /** Its columns hold numbers from {@code firstNumber} on. */
    static Table of(
        int firstNumber, List<String> head, List<List<String>> rows, List<String> totals) {
      return new Table(
          Row.of(head, firstNumber),
          rows.stream().map(row -> Row.of(row, firstNumber)).toList(),
          totals.isEmpty() ? List.of() : List.of(Row.of(totals, firstNumber)));
    }
  }

  record Row(List<Cell> cells) {
    static Row of(List<String> texts, int firstNumber) {
      return new Row(
          IntStream.range(0, texts.size())
              .mapToObj(at -> new Cell(texts.get(at), at >= firstNumber))
              .toList());
    }
  }

  record Cell(String text, boolean number) {}
}
