package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/** Reads bare {@code id x y} lines, or {@code x y} lines, as points in the plane. */
public final class CoordinatesReader {
  private CoordinatesReader() {}

  public static void read(String text, ReadContext context, EntrySink sink) {
    LineScanner lines = new LineScanner(text, context);
    boolean more = lines.firstNumericLine();
    int width = more && lines.tokensLeft() == 2 ? 2 : 3;
    String shape = width == 2 ? "\"x y\"" : "\"id x y\"";
    Set<String> ids = new HashSet<>();
    List<String> seconds = new ArrayList<>();
    NumberReader numbers = new NumberReader(context, true);
    for (int count = 1; more && !lines.rest().equalsIgnoreCase("EOF"); more = lines.nextLine()) {
      String place = lines.place();
      if (lines.tokensLeft() != width) {
        throw fault(
            place,
            "expected %s but found %s. A table of anything else needs a header that names its columns."
                .formatted(shape, quote(lines.rest())));
      }
      Entry site = new Entry(place, numbers);
      site.put("id", width == 2 ? String.valueOf(count++) : lines.token());
      site.putLiteral("x", Decimals.text(lines.number("x")));
      site.putLiteral("y", Decimals.text(lines.number("y")));
      ids.add(site.text("id"));
      seconds.add(width == 2 || site.text("x").equals(site.text("id")) ? "" : site.text("x"));
      sink.site(site);
    }
    // The edges of a tree name each site but one in their first column.
    if (seconds.stream().filter(end -> !ids.contains(end)).distinct().count() < 2
        && !seconds.contains("")
        && !seconds.isEmpty()
        && !context.isSet(ReadOption.FORMAT)) {
      context.ask(
          QuestionCode.UNREAD_LINKS,
          "The file has no header, and its lines may be points or links.",
          OfferedAnswer.of("read them as \"id x y\"", ReadOption.FORMAT, "coordinates"),
          OfferedAnswer.of("read them as \"from to cost\"", ReadOption.FORMAT, "edgelist"));
    }
  }
}
