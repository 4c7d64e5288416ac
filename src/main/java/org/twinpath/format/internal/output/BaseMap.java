package org.twinpath.format.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Position;

/** What lies under and around a network on its map: land and sea, a scale bar and a frame. */
final class BaseMap {
  /** The outlines of the land are too coarse for a map that spans fewer kilometres. */
  private static final double LEAST_SPAN_FOR_LAND = 150;

  private static final double KILOMETRES_PER_DEGREE =
      Math.toRadians(DistanceCosts.MEAN_EARTH_RADIUS_KM);
  private static final double LONGEST_BAR = 220;

  private final PageLayout page;
  private final boolean onGlobe;
  private final boolean hasLand;

  /** The length that one unit of the page stands for: in kilometres, or in the unit of x and y. */
  private final double lengthPerUnit;

  BaseMap(PageLayout page, boolean geographic) {
    this.page = page;
    onGlobe = page.isPlaced() && geographic;
    lengthPerUnit = (onGlobe ? KILOMETRES_PER_DEGREE : 1) / page.scale();
    hasLand =
        onGlobe && lengthPerUnit * Math.max(page.width(), page.height()) >= LEAST_SPAN_FOR_LAND;
  }

  String note() {
    if (!page.isPlaced()) {
      return "The sites have no coordinates, so they are drawn on a circle.";
    }
    return onGlobe
        ? "North is up. The scale holds at the sites' mean latitude."
            + (hasLand ? " Outlines from Apache ECharts." : "")
        : "The scale is in the unit of the coordinates.";
  }

  void drawGround(XmlText svg) {
    svg.line("<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>", hasLand ? "#e4edf5" : "#fbfcfd");
    if (hasLand) {
      StringBuilder path = new StringBuilder();
      for (double[] ring : Outlines.RINGS) {
        // A page near the meridian where the world is cut shows land from both sides of the cut.
        for (int turn = -1; turn <= 1; turn++) {
          addIfOnPage(path, ring, turn * 360);
        }
      }
      svg.line("<path fill=\"#fbfcfd\" stroke=\"#c5ccd6\" d=\"{}\"/>", path);
    }
  }

  private void addIfOnPage(StringBuilder path, double[] ring, double degreesEast) {
    double firstX = page.onPage(new Position(ring[0], ring[1], true)).x();
    double[] x = new double[ring.length / 2];
    double[] y = new double[x.length];
    Arrays.setAll(x, at -> firstX + (degreesEast + ring[2 * at] - ring[0]) * page.scaleAcross());
    Arrays.setAll(y, at -> page.onPage(new Position(ring[0], ring[2 * at + 1], true)).y());
    if (meets(x, page.width()) && meets(y, page.height())) {
      for (int at = 0; at < x.length; at++) {
        path.append((at == 0 ? "M" : " ") + Math.round(x[at]) + " " + Math.round(y[at]));
      }
      path.append('z');
    }
  }

  private static boolean meets(double[] values, double size) {
    return Arrays.stream(values).anyMatch(value -> value >= 0)
        && Arrays.stream(values).anyMatch(value -> value <= size);
  }

  /** The bar is the longest that fits of 1, 2 or 5 times a power of ten. */
  void drawScaleAndFrame(XmlText svg) {
    double most = Math.min(LONGEST_BAR, page.width() / 2) * lengthPerUnit;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    if (page.isPlaced() && page.sites().size() > 1 && length >= 1e-12) {
      boolean metres = onGlobe && length < 1;
      long y = Math.round(page.height() - 24);
      svg.line(
          "<path d=\"M24 {}v7h{}v-7\" fill=\"none\" stroke=\"#17202e\" stroke-width=\"2\"/><text x=\"30\" y=\"{}\">{}{}</text>",
          y - 7,
          Math.round(length / lengthPerUnit),
          y - 8,
          new BigDecimal(metres ? 1000 * length : length, new MathContext(1)).toPlainString(),
          metres ? " m" : onGlobe ? " km" : "");
    }
    svg.line(
        "<rect width=\"100%\" height=\"100%\" fill=\"none\" stroke=\"#bcc4d0\" stroke-width=\"2\"/>");
  }
}
