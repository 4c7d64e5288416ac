package org.twinpath.format.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadMemory;
import org.twinpath.model.InvalidInputException;

/** The rows of delimited text that hold anything, each with its line and its cells trimmed. */
final class CsvRows {
  /** A row becomes an object for each cell, so its length must be bounded. */
  private static final int LONGEST_ROW = 1 << 20;

  private final char delimiter;
  private final ReadMemory memory;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int charactersInRow;

  static Stream<TableRow> of(String text, char delimiter, ReadMemory memory) {
    return Stream.generate(new CsvRows(text, delimiter, memory)::next).takeWhile(Objects::nonNull);
  }

  private CsvRows(String text, char delimiter, ReadMemory memory) {
    this.memory = memory;
    this.delimiter = delimiter;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    parser = Uncheck.get(() -> CSVParser.parse(bounded(text), format));
    records = parser.iterator();
  }

  private StringReader bounded(String text) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        charactersInRow += count;
        if (charactersInRow > LONGEST_ROW) {
          throw new IOException("The row is too long.");
        }
        return count;
      }
    };
  }

  /** Null after the last row. */
  private @Nullable TableRow next() {
    while (true) {
      long line = parser.getCurrentLineNumber() + 1;
      charactersInRow = 0;
      memory.checkpoint();
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException cause) {
        throw new InvalidInputException(
            "%s: the row has a quotation mark that is never closed, or is longer than %s characters."
                .formatted(Messages.line(line), LONGEST_ROW),
            cause);
      }
      List<String> cells = cells(records.next());
      if (!cells.isEmpty()) {
        return new TableRow(Messages.line(line), cells);
      }
    }
  }

  private List<String> cells(CSVRecord row) {
    List<String> cells = new ArrayList<>(row.size());
    for (String raw : row) {
      String cell = TableRow.trim(raw);
      if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
