package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;

/** Reads bare {@code from to cost} lines, as NetworkX and igraph write them. */
public final class EdgeListReader {
  /** Points have an id each, give or take a slip; in a list of edges more than a few repeat. */
  private static final double MOST_DISTINCT = 0.9;

  private EdgeListReader() {}

  /** Whether lines of three values are edges, and cannot well be {@code id x y}. */
  public static boolean recognises(String head, ReadContext context) {
    List<String> from = new ArrayList<>();
    List<String> to = new ArrayList<>();
    for (LineScanner lines = new LineScanner(head, context); lines.nextLine(); ) {
      if (lines.tokensLeft() == 3) {
        from.add(lines.token());
        to.add(lines.token());
        if (!lines.atNumber()) {
          return false;
        }
      }
    }
    Set<String> starts = Set.copyOf(from);
    Set<String> ends = Set.copyOf(to);
    boolean ring =
        starts.equals(ends)
            && IntStream.range(0, from.size()).noneMatch(i -> from.get(i).equals(to.get(i)));
    boolean named = to.stream().allMatch(name -> Character.isLetter(name.charAt(0)));
    long shared = ends.stream().filter(starts::contains).count();
    return from.size() > 2
        && 2 * shared >= ends.size()
        && (ring || named || starts.size() < MOST_DISTINCT * from.size());
  }

  public static void read(String text, ReadContext context, EntrySink sink) {

    NumberReader numbers = new NumberReader(context, true);
    String field = context.option(ReadOption.COST_FIELD).orElse("cost");
    for (LineScanner lines = new LineScanner(text, context); lines.nextLine(); ) {
      if (lines.tokensLeft() != 3) {
        throw fault(
            lines.place(), "expected \"from to cost\" but found " + quote(lines.rest()) + ".");
      }
      Entry link = new Entry(lines.place(), numbers);
      link.put("from", lines.token());
      link.put("to", lines.token());
      link.putLiteral(field, Decimals.text(lines.number("the cost")));
      sink.link(link);
    }
  }
}
