package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/** Reads an {@code .xlsx} workbook. A formula counts as the value that was saved with it. */
public final class WorkbookReader {
  /** Excel shows no more, and what it stores beyond them is rounding. */
  private static final MathContext DIGITS = new MathContext(15);

  /** A format with a day or a year, outside quotation marks and brackets. */
  private static final Pattern DATE =
      Pattern.compile("(?i)(?:[^\"\\[\\\\dy]|\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.)*+[dy].*");

  /** Beside its texts, which the bytes of the sheet account for. */
  private static final int HEAP_PER_ROW = 200;

  private final Limits limits;

  /** A cell far to the right costs memory for all before it, and so counts as all of them. */
  private long cells;

  private WorkbookReader(Limits limits) {
    this.limits = limits;
  }

  /** A reader of the workbook that these bytes and this archive of them are. */
  public static Consumer<EntrySink> of(byte[] content, Archive archive, ReadContext context) {
    if (new String(archive.file("xl/workbook.xml").orElseThrow(), StandardCharsets.ISO_8859_1)
        .contains("purl.oclc.org/ooxml")) {
      throw new InvalidInputException(
          "The workbook is in the format Strict Open XML, which is not read. Save it as an ordinary .xlsx workbook.");
    }
    Map<String, MergedCells> merged = MergedCells.of(archive, context.limits());
    return sink -> read(content, merged, context, sink);
  }

  private static void read(
      byte[] content, Map<String, MergedCells> merged, ReadContext context, EntrySink sink) {
    List<Sheets.Sheet> sheets = new ArrayList<>();
    WorkbookReader reader = new WorkbookReader(context.limits());
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
        sheets.add(
            new Sheets.Sheet(
                sheet.getName(),
                reader.rows(sheet, merged.get(sheet.getId())),
                HeadedTable.CELLS,
                hidden));
      }
    } catch (InvalidInputException fault) {
      throw fault;
    } catch (IOException | RuntimeException cause) {
      throw new InvalidInputException(
          "The workbook is damaged. Open it in a spreadsheet and save it again as .xlsx.", cause);
    }
    Sheets.read(sheets, context, sink);
  }

  private List<TableRow> rows(Sheet sheet, @Nullable MergedCells merged) throws IOException {
    String place = "Sheet " + quote(sheet.getName()) + ", row ";
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(row -> row(row, place + row.getRowNum(), merged))
          .filter(row -> !row.cells().isEmpty())
          .toList();
    }
  }

  private TableRow row(Row row, String place, @Nullable MergedCells merged) {
    cells += row.getCellCount();
    limits.checkExpandedBytes(cells);
    List<String> texts = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (Cell cell : row) {
      boolean number = cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell);
      numeric.set(texts.size(), number);
      texts.add(cell == null ? "" : number ? digits((BigDecimal) cell.getValue()) : text(cell));
    }
    if (merged != null && texts.stream().anyMatch(text -> !text.isEmpty())) {
      merged.fill(row.getRowNum(), texts, numeric);
      cells += texts.size() - row.getCellCount();
    }
    int size = texts.size();
    while (size > 0 && texts.get(size - 1).isEmpty()) {
      size--;
    }
    limits.memory().objects(HEAP_PER_ROW + (long) Integer.BYTES * size);
    limits.memory().checkpoint();
    return new TableRow(place, List.copyOf(texts.subList(0, size)), numeric::get, row.isHidden());
  }

  private static boolean isDate(Cell cell) {
    Integer builtIn = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (builtIn != null && builtIn >= 14 && builtIn <= 17)
        || (format != null
            && !format.matches("(?i)standard|.*[0#].*")
            && DATE.matcher(format).matches());
  }

  private static String digits(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    boolean whole = plain.scale() <= 0 && plain.scale() > -20;
    return whole ? plain.toPlainString() : Decimals.text(value.round(DIGITS).doubleValue());
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal && cell.getType() == CellType.NUMBER) {
      return cell.asDate().toString().replace("T00:00", "");
    }
    // The library does not tell a missing value from the empty text that IF(..., "") gives.
    boolean mayBeEmpty = cell.getFormula() == null || cell.getFormula().contains("\"\"");
    if (!mayBeEmpty && cell.getValue() == null && cell.getType() != CellType.ERROR) {
      // No blank: where the cell is needed, this text is refused as a number.
      return "(a formula saved without its value) =" + cell.getFormula();
    }
    return TableRow.trim(
        cell.getType() == CellType.ERROR
            ? Objects.toString(cell.getRawValue(), "#N/A")
            : cell.getText());
  }
}
