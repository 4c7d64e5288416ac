package org.twinpath.format.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.PlaceNames;

/** Finds room for names on a map, for as many as fit, in the order in which they are offered. */
final class MapLabels {
  private static final int MOST_TRIES = 400;
  private static final int LONGEST = 32;

  /** The page's font is not known here, so its widths are estimated. */
  private static final double CHARACTER = 8.6;

  private static final double LINE = 17;
  private static final double CLEARANCE = 12;

  private record Box(double left, double top, double width, double height) {
    boolean overlaps(Box other) {
      return left < other.left + other.width
          && other.left < left + width
          && top < other.top + other.height
          && other.top < top + height;
    }
  }

  private MapLabels() {}

  static void draw(XmlText svg, Stream<Integer> sites, PlaceNames names, PageLayout page) {
    List<Integer> tried = sites.distinct().limit(MOST_TRIES).toList();
    List<Box> taken = new ArrayList<>();
    tried.forEach(site -> taken.add(new Box(page.x(site) - 8, page.y(site) - 8, 16, 16)));

    for (int site : tried) {
      String text = Messages.shortened(names.of(site), LONGEST);
      double width = CHARACTER * text.length();
      double x = page.x(site);
      double y = page.y(site);
      Stream.of(
              new Box(x + CLEARANCE, y - LINE / 2, width, LINE),
              new Box(x - CLEARANCE - width, y - LINE / 2, width, LINE),
              new Box(x - width / 2, y - CLEARANCE - LINE, width, LINE),
              new Box(x - width / 2, y + CLEARANCE, width, LINE))
          .filter(box -> box.left >= 0 && box.left + width <= page.width())
          .filter(box -> taken.stream().noneMatch(box::overlaps))
          .findFirst()
          .ifPresent(
              box -> {
                taken.add(box);
                svg.line(
                    "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
                    Math.round(box.left + width / 2),
                    Math.round(box.top + 0.8 * LINE),
                    text);
              });
    }
  }
}
