package org.twinpath.format.internal.gis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.input.KmlText;
import org.twinpath.format.internal.input.Names;

/**
 * The description of a KML placemark. GIS programs write its fields there, as a table in HTML or as
 * lines such as "need: protected".
 */
final class Description {
  private static final Pattern ROW = Pattern.compile("(?i)<tr\\b[^<>]*+>");
  private static final Pattern CELL = Pattern.compile("(?i)<t[dh]\\b[^<>]*+>");
  private static final Pattern ROW_END = Pattern.compile("(?i)</(tr|table)>");
  private static final Pattern LINE_END = Pattern.compile("(?i)\\n|<(br|/p|/div|/li)\\b[^<>]*+>");
  private static final Pattern AFTER_NAME = Pattern.compile(":(\\s|$)| = ");
  private static final Pattern TAG = Pattern.compile("</?[a-zA-Z][^<>]*+>");

  private Description() {}

  /** Adds the fields that the placemark lacks. Any other text stays the field "description". */
  static void putFields(String html, Entry placemark) {
    List<List<String>> table = table(html);
    Set<String> taken = new HashSet<>(placemark.names().stream().map(Names::fold).toList());
    for (List<String> pair : table.isEmpty() ? lines(html) : table) {
      if (!pair.get(0).isEmpty() && !pair.get(1).isEmpty() && taken.add(Names.fold(pair.get(0)))) {
        placemark.put(pair.get(0), pair.get(1));
      }
    }
    if (table.isEmpty() && !html.isEmpty() && taken.add("description")) {
      placemark.put("description", KmlText.unescaped(html));
    }
  }

  /** A table has a row for each field, or else a row of headings above a row of values. */
  private static List<List<String>> table(String html) {
    List<String> marked = ROW.splitAsStream(html).skip(1).toList();
    List<List<String>> rows =
        marked.stream()
            .map(row -> ROW_END.split(row, 2)[0])
            .map(row -> CELL.splitAsStream(row + " ").skip(1).map(Description::text).toList())
            .toList();
    if (rows.size() == 2
        && rows.get(0).size() == rows.get(1).size()
        && (rows.get(0).size() > 2 || !marked.get(0).matches("(?is).*<td\\b.*"))) {
      return IntStream.range(0, rows.get(0).size())
          .mapToObj(at -> List.of(rows.get(0).get(at), rows.get(1).get(at)))
          .toList();
    }
    return rows.stream().filter(cells -> cells.size() == 2).toList();
  }

  /** None unless every line is a name and its value, since prose has colons too. */
  private static List<List<String>> lines(String html) {
    List<List<String>> lines =
        LINE_END
            .splitAsStream(html)
            .map(Description::text)
            .filter(line -> !line.isEmpty())
            .map(line -> List.of(AFTER_NAME.split(line, 2)).stream().map(String::strip).toList())
            .toList();
    return lines.stream().allMatch(line -> line.size() == 2) ? lines : List.of();
  }

  /** ArcGIS writes a missing value as the word Null in angle brackets. */
  private static String text(String html) {
    String text = StringEscapeUtils.unescapeHtml4(TAG.matcher(html).replaceAll(""));
    return text.replace('\u00A0', ' ').replace("<Null>", "").strip();
  }
}
