package org.twinpath.solver.internal.cluster;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;

/** A drawing of the manual's example. It brings its own paper, so it suits a dark page too. */
final class Picture {
  static final String INK = "#1f2933";
  static final String BLUE = "#0072b2";
  static final String RED = "#c2410c";
  static final String GREY = "#9aa5b1";

  private static final int WIDTH = 560;
  private static final int HEIGHT = 440;
  private static final int SCALE = 6;
  private static final String PAPER = "#fbfbf8";

  private final Instance instance;
  private final String title;
  private final StringBuilder regions = new StringBuilder();
  private final StringBuilder lines = new StringBuilder();
  private final StringBuilder marks = new StringBuilder();

  Picture(Instance instance, String title) {
    this.instance = instance;
    this.title = title;
  }

  /** To one decimal, which hides the simplex's perturbation of the costs. */
  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  /** Shades the sites of a cut, and writes a note at an offset from the first. */
  Picture region(int[] sites, int width, String note, int right, int down) {
    regions.append(blob(sites, "#e69f00", width, " opacity=\"0.3\""));
    marks.append(text(x(sites[0]) + right, y(sites[0]) + down, 16, RED, note));
    return this;
  }

  Picture link(Link link, String colour, boolean dashed, String label) {
    int u = link.from();
    int v = link.to();
    lines.append(line(x(u), y(u), x(v), y(v), colour, dashed));
    if (!label.isEmpty()) {
      // Off the middle, where the example's links cross.
      int atX = (9 * x(u) + 11 * x(v)) / 20;
      int atY = (9 * y(u) + 11 * y(v)) / 20;
      int half = 5 + 4 * label.length();
      marks.append(
          "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"18\" rx=\"6\" fill=\"%s\"/>\n"
              .formatted(atX - half, atY - 9, 2 * half, PAPER));
      marks.append(text(atX, atY + 5, 14, colour.equals(RED) ? RED : INK, label));
    }
    return this;
  }

  /** A link at 1 is solid and one at a half is dashed. Each shows its cost. */
  Picture point(FractionalPoint point) {
    for (int i = 0; i < point.linkCount(); i++) {
      Link link = new Link(point.from(i), point.to(i));
      String cost = number(instance.cost(link.from(), link.to()));
      link(link, BLUE, isHalf(point.linkValue(i)), cost);
    }
    return sites(point::siteValue, site -> false);
  }

  /** A site is filled as far as its value goes, and struck out if it is gone. */
  Picture sites(IntToDoubleFunction value, IntPredicate gone) {
    for (int site = 0; site < instance.siteCount(); site++) {
      int x = x(site);
      int y = y(site);
      String circle = "<circle cx=\"%s\" cy=\"%s\" r=\"15\" fill=\"%s\" stroke=\"%s\"/>\n";
      marks.append(circle.formatted(x, y, "#ffffff", "none"));
      if (isHalf(value.applyAsDouble(site))) {
        marks.append(
            "<path d=\"M%s %sa15 15 0 0 0 0 30z\" fill=\"#7cc4ee\"/>\n".formatted(x, y - 15));
      }
      marks.append(
          circle.formatted(x, y, value.applyAsDouble(site) > 0.9 ? "#7cc4ee" : "none", INK));
      if (gone.test(site)) {
        marks.append(line(x - 17, y + 17, x - 8, y + 8, RED, false));
        marks.append(line(x + 8, y - 8, x + 17, y - 17, RED, false));
        marks.append(line(x - 17, y - 17, x - 8, y - 8, RED, false));
        marks.append(line(x + 8, y + 8, x + 17, y + 17, RED, false));
      }
      marks.append(text(x, y + 5, 15, INK, instance.site(site).id()));
    }
    return this;
  }

  String svg() {
    return document(WIDTH, HEIGHT, title, body());
  }

  /** Two children side by side, under a line about their parent. */
  static String branching(String parent, Picture left, Picture right) {
    int top = 80;
    return document(
        2 * WIDTH,
        HEIGHT + top,
        parent,
        text(WIDTH, 34, 20, INK, parent)
            + line(WIDTH - 20, 46, WIDTH / 2, top + 4, GREY, false)
            + line(WIDTH + 20, 46, 3 * WIDTH / 2, top + 4, GREY, false)
            + "<g transform=\"translate(0 %s)\">\n%s</g>\n".formatted(top, left.body())
            + "<g transform=\"translate(%s %s)\">\n%s</g>\n".formatted(WIDTH, top, right.body()));
  }

  private static boolean isHalf(double value) {
    if (Math.abs(2 * value - Math.rint(2 * value)) > 1e-6) {
      throw new AssertionError("The pictures can show 0, a half and 1, but not " + value);
    }
    return Math.rint(2 * value) == 1;
  }

  private String body() {
    StringBuilder clusters = new StringBuilder();
    for (int cluster = 0; cluster < instance.clusterCount(); cluster++) {
      clusters.append(blob(instance.sitesOf(cluster), "#dde2e7", 42, ""));
    }
    return text(WIDTH / 2, 30, 18, INK, title) + regions + clusters + lines + marks;
  }

  private String blob(int[] sites, String colour, int width, String more) {
    String corners =
        Arrays.stream(sites).mapToObj(u -> x(u) + " " + y(u)).collect(Collectors.joining("L"));
    return "<path d=\"M%sh0.1z\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\"%s/>\n"
        .formatted(corners, colour, colour, width, more);
  }

  private static String document(int width, int height, String title, String body) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
         font-family="sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" rx="10" fill="%4$s"/>
        %5$s</svg>
        """
        .formatted(width, height, title, PAPER, body);
  }

  private static String line(int x1, int y1, int x2, int y2, String colour, boolean dashed) {
    return "<path d=\"M%s %sL%s %s\" stroke=\"%s\" stroke-width=\"3\"%s/>\n"
        .formatted(x1, y1, x2, y2, colour, dashed ? " stroke-dasharray=\"6 8\"" : "");
  }

  private static String text(int x, int y, int size, String colour, String words) {
    return "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>\n"
        .formatted(x, y, size, colour, words);
  }

  private int x(int site) {
    return (int) (SCALE * instance.site(site).position().x()) - 60;
  }

  private int y(int site) {
    return HEIGHT - 24 - (int) (SCALE * instance.site(site).position().y());
  }
}
