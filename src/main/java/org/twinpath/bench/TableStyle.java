package org.twinpath.bench;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** How a table is written, a line at a time. Text in a cell stays text. */
public enum TableStyle {
  MARKDOWN,
  TSV;

  /** A column's heading, and the width that keeps its cells aligned before they are known. */
  record Heading(String title, int width, boolean numeric) {
    static Heading text(String title, List<String> cells) {
      return new Heading(title, cells.stream().mapToInt(String::length).max().orElse(0), false);
    }

    static Heading number(String title, int width) {
      return new Heading(title, width, true);
    }

    private int padded() {
      return Math.max(width, title.length());
    }
  }

  /** Writes the headings, and returns what writes a row. */
  Consumer<List<String>> open(List<Heading> headings, Consumer<String> lines) {
    Consumer<List<String>> rows = cells -> lines.accept(line(headings, cells));
    rows.accept(headings.stream().map(Heading::title).toList());
    if (this == MARKDOWN) {
      StringJoiner rule = new StringJoiner("|", "|", "|");
      headings.forEach(h -> rule.add("-".repeat(h.padded() + 1) + (h.numeric() ? ":" : "-")));
      lines.accept(rule.toString());
    }
    return rows;
  }

  private String line(List<Heading> headings, List<String> cells) {
    if (this == TSV) {
      return String.join("\t", cells.stream().map(TableStyle::forSpreadsheet).toList());
    }
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    for (int column = 0; column < cells.size(); column++) {
      Heading heading = headings.get(column);
      String cell = oneLine(cells.get(column)).replaceAll("[\\\\|<\\[*`&]|(?<!\\w)_", "\\\\$0");
      String padding = " ".repeat(Math.max(0, heading.padded() - cell.length()));
      line.add(heading.numeric() ? padding + cell : cell + padding);
    }
    return line.toString();
  }

  private static String forSpreadsheet(String cell) {
    String text = oneLine(cell);
    boolean formula = text.matches("(?s) *[-=+@\"].*") && !text.matches("-[\\d.]*");
    return formula ? "'" + text : text;
  }

  private static String oneLine(String cell) {
    return cell.replaceAll("[\\t\\r\\n]", " ");
  }
}
