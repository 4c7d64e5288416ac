package org.twinpath.worker;

import static org.twinpath.worker.StoredValues.readAll;
import static org.twinpath.worker.StoredValues.readLink;
import static org.twinpath.worker.StoredValues.readNumbers;
import static org.twinpath.worker.StoredValues.readText;
import static org.twinpath.worker.StoredValues.writeAll;
import static org.twinpath.worker.StoredValues.writeLink;
import static org.twinpath.worker.StoredValues.writeNumbers;
import static org.twinpath.worker.StoredValues.writeText;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Details;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.MemoryUse;

/** The part of an {@link InstanceCodec encoded instance} that holds its details. */
final class DetailsCodec {
  /** What follows for a column: nothing, a text, or the number of a long text that came before. */
  private static final int ABSENT = 0;

  private static final int TEXT = 1;
  private static final int EARLIER_TEXT = 2;

  private static final int SHORTEST_SHARED = 64;

  /** The long texts so far, in order, and the number of each. */
  private final List<String> shared = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>();

  private DetailsCodec() {}

  /** A workbook can give thousands of sites one long note at next to no size. */
  static boolean isShared(String text) {
    return text.length() >= SHORTEST_SHARED;
  }

  static void write(DataOutputStream out, Details details) throws IOException {
    DetailsCodec texts = new DetailsCodec();
    writeText(out, Objects.requireNonNullElse(details.currency(), ""));
    writeText(out, Objects.requireNonNullElse(details.crs(), ""));
    Details.MapExtract map = details.map();
    out.writeBoolean(map != null);
    if (map != null) {
      writeText(out, map.credit());
      writeAll(out, map.edge(), out::writeInt);
    }
    out.writeDouble(details.kilometresPerCost());
    writeAll(out, details.columns(), column -> writeText(out, column));
    out.writeInt(details.sites().size());
    for (Map.Entry<Integer, Map<String, String>> site : details.sites().entrySet()) {
      out.writeInt(site.getKey());
      texts.writeAttributes(out, details.columns(), site.getValue());
    }
    out.writeInt(details.links().size());
    for (Map.Entry<Link, LinkDetails> link : details.links().entrySet()) {
      writeLink(out, link.getKey());
      out.writeDouble(link.getValue().kilometres());
      writeLine(out, link.getValue().line());
      out.writeBoolean(link.getValue().existing());
      writeText(out, link.getValue().kind());
      out.writeBoolean(link.getValue().offGround());
      writeAll(out, link.getValue().risks(), risk -> writeText(out, risk));
      texts.writeAttributes(out, details.columns(), link.getValue().attributes());
    }
  }

  static Details read(DataInputStream in, boolean withStreets, MemoryUse memory)
      throws IOException {
    DetailsCodec texts = new DetailsCodec();
    String currency = readText(in);
    String crs = readText(in);
    Details.MapExtract map =
        withStreets && in.readBoolean()
            ? new Details.MapExtract(readText(in), new HashSet<>(readAll(in, in::readInt)))
            : null;
    Map<String, String> words = new HashMap<>();
    double kilometresPerCost = in.readDouble();
    List<String> columns = readAll(in, () -> readText(in));
    Map<Integer, Map<String, String>> sites = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      sites.put(in.readInt(), texts.readAttributes(in, columns, memory));
    }
    Map<Link, LinkDetails> links = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      Link link = readLink(in);
      LinkDetails details =
          new LinkDetails(
              in.readDouble(),
              readLine(in),
              in.readBoolean(),
              words.computeIfAbsent(withStreets ? readText(in) : "", kind -> kind),
              withStreets && in.readBoolean(),
              withStreets
                  ? readAll(in, () -> words.computeIfAbsent(readText(in), risk -> risk))
                  : List.of(),
              texts.readAttributes(in, columns, memory));
      memory.add(InstanceHeap.ofLink(details));
      links.put(link, details);
    }
    return new Details(
        currency.isEmpty() ? null : currency,
        crs.isEmpty() ? null : crs,
        map,
        kilometresPerCost,
        columns,
        sites,
        links);
  }

  private void writeAttributes(
      DataOutputStream out, List<String> columns, Map<String, String> attributes)
      throws IOException {
    for (String column : columns) {
      String value = attributes.get(column);
      if (value == null) {
        out.writeByte(ABSENT);
      } else if (numbers.containsKey(value)) {
        out.writeByte(EARLIER_TEXT);
        out.writeInt(numbers.get(value));
      } else {
        out.writeByte(TEXT);
        writeText(out, value);
        remember(value);
      }
    }
  }

  private void remember(String text) {
    if (isShared(text)) {
      numbers.put(text, shared.size());
      shared.add(text);
    }
  }

  /** The layout before shared texts repeats a long one, which is kept once all the same. */
  private String once(String text, MemoryUse memory) {
    Integer number = numbers.get(text);
    if (number != null) {
      return shared.get(number);
    }
    memory.add(InstanceHeap.ofText(text));
    remember(text);
    return text;
  }

  private Map<String, String> readAttributes(
      DataInputStream in, List<String> columns, MemoryUse memory) throws IOException {
    Map<String, String> attributes = new HashMap<>();
    for (String column : columns) {
      int kind = in.readByte();
      if (kind != ABSENT) {
        attributes.put(
            column, kind == TEXT ? once(readText(in), memory) : shared.get(in.readInt()));
      }
    }
    memory.add(InstanceHeap.ofFields(attributes));
    return Map.copyOf(attributes);
  }

  /** No line is one of no parts. */
  private static void writeLine(DataOutputStream out, @Nullable Line line) throws IOException {
    out.writeInt(line == null ? 0 : line.partCount());
    for (int index = 0; line != null && index < line.partCount(); index++) {
      double[] part = line.part(index);
      out.writeInt(part.length);
      writeNumbers(out, part);
    }
  }

  private static @Nullable Line readLine(DataInputStream in) throws IOException {
    double[][] parts = readAll(in, () -> readNumbers(in, in.readInt())).toArray(double[][]::new);
    return parts.length == 0 ? null : new Line(parts);
  }
}
