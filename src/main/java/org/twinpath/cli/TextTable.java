package org.twinpath.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in columns that line up. */
final class TextTable {
  private TextTable() {}

  /** Prints nothing if there are no rows. */
  static void print(Terminal terminal, List<String> head, List<List<String>> rows) {
    List<List<String>> table =
        rows.isEmpty() ? List.of() : Stream.concat(Stream.of(head), rows.stream()).toList();
    String format =
        IntStream.range(0, head.size())
            .mapToObj(
                column ->
                    "  %-"
                        + table.stream()
                            .mapToInt(cells -> cells.get(column).length())
                            .max()
                            .orElse(1)
                        + "s")
            .collect(Collectors.joining());
    table.forEach(cells -> terminal.print(format.formatted(cells.toArray()).stripTrailing()));
  }
}
