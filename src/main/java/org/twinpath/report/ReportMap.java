package org.twinpath.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Drawing;
import org.twinpath.format.Junctions;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.output.PageLayout;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.WeakPoints;

/**
 * The map of a report: layers that the style sheet paints, with names, a legend and a scale bar.
 */
final class ReportMap {
  /** More candidate links would only grey the map, or swell the page. */
  private static final int CANDIDATES_PER_SITE = 4;

  private static final int MOST_CANDIDATES = 40_000;

  /** With more sites in need, marks are drawn smaller. */
  private static final int CROWD = 400;

  /** The outlines of the land are too coarse for a map that spans fewer kilometres. */
  private static final double LEAST_SPAN_FOR_LAND = 150;

  private static final double KILOMETRES_PER_DEGREE =
      Math.toRadians(DistanceCosts.MEAN_EARTH_RADIUS_KM);
  private static final double LONGEST_BAR = 220;

  /**
   * Shapes of one kind, which is their class in the style sheet.
   *
   * @param path in SVG's syntax. A site is a line of almost no length, which a round end makes a
   *     disc.
   * @param meaning for the legend; empty for none
   */
  record Layer(String kind, String path, String meaning, boolean ofSites) {}

  record Scale(long length, String text) {}

  record Drawn(
      double width,
      double height,
      long scaleY,
      String look,
      List<Layer> layers,
      List<Layer> legend,
      List<Labels.Label> labels,
      @Nullable Scale scale,
      String note) {}

  private final Report report;
  private final Instance instance;
  private final Network network;
  private final PageLayout page;
  private final List<Layer> layers = new ArrayList<>();

  private ReportMap(Report report) {
    this.report = report;
    instance = Drawing.inDegrees(report.instance());
    network = report.network();
    page = new PageLayout(instance, network);
  }

  static Drawn of(Report report, WeakPoints weak) {
    return new ReportMap(report).draw(weak);
  }

  private Drawn draw(WeakPoints weak) {
    boolean onGlobe = page.isPlaced() && instance.isGeographic();
    double kilometresPerPoint = KILOMETRES_PER_DEGREE / page.scale();
    boolean land =
        onGlobe
            && kilometresPerPoint * Math.max(page.width(), page.height()) >= LEAST_SPAN_FOR_LAND;
    if (land) {
      layers.add(new Layer("land", land(), "", false));
    }
    addLinks(weak);
    addSites(weak);
    List<Integer> named =
        Stream.of(chosen(Need.PROTECTED), chosen(Need.CONNECTED), weak.sites())
            .flatMap(List::stream)
            .toList();
    boolean crowded = chosen(Need.PROTECTED).size() + chosen(Need.CONNECTED).size() > CROWD;
    return new Drawn(
        page.width(),
        page.height(),
        Math.round(page.height() - 24),
        (land ? "sea" : "") + (crowded ? " crowded" : ""),
        layers,
        layers.stream().filter(layer -> !layer.meaning.isEmpty()).toList(),
        crowded ? List.of() : Labels.place(named, report, page),
        page.isPlaced() && page.sites().size() > 1
            ? scale(onGlobe ? kilometresPerPoint : 1 / page.scale(), onGlobe)
            : null,
        note(onGlobe, land));
  }

  private String note(boolean onGlobe, boolean land) {
    if (!page.isPlaced()) {
      return "The sites have no coordinates, so they are drawn on a circle.";
    }
    return onGlobe
        ? "North is up. The scale holds at the sites' mean latitude."
            + (land ? " Outlines from Apache ECharts." : "")
        : "The scale is in the unit of the coordinates.";
  }

  private void addLinks(WeakPoints weak) {
    Requirements wanted = instance.requirements();
    long candidates = instance.linkCount();
    if (page.isPlaced()
        && candidates
            <= Math.min(MOST_CANDIDATES, (long) CANDIDATES_PER_SITE * instance.siteCount())) {
      Set<Link> all = new TreeSet<>();
      page.sites()
          .forEach(
              site -> instance.forEachLink(site, (other, cost) -> all.add(new Link(site, other))));
      network.links().forEach(all::remove);
      addLines("candidate", all, "Link not built");
    }
    addLines("required-link", wanted.requiredLinks(), "Required link");
    addLines("weak-link", weak.links(), "Weak link");
    addLines("forbidden-link", wanted.forbiddenLinks(), "Forbidden link");
    Predicate<Link> exists = link -> instance.detailsOf(link).existing();
    addLines("built", network.links().stream().filter(exists.negate()).toList(), "Link to build");
    addLines("existing", network.links().stream().filter(exists).toList(), "Existing link in use");
  }

  private void addSites(WeakPoints weak) {
    Set<Integer> used = new HashSet<>(network.sites());
    Requirements wanted = instance.requirements();
    IntPredicate shown = Junctions.of(instance).negate();
    addDots(
        "unchosen",
        page.sites().stream().filter(site -> !used.contains(site) && shown.test(site)).toList(),
        "Site not chosen");
    addDots("required-site", wanted.requiredSites(), "Required site");
    addDots("weak-site", weak.sites(), "Weak site");
    addDots("forbidden-site", wanted.forbiddenSites(), "Forbidden site");
    addDots(
        "optional",
        chosen(Need.OPTIONAL).stream().filter(shown::test).toList(),
        "Optional site in use");
    addDots("connected", chosen(Need.CONNECTED), "Connected site");
    addDots("protected", chosen(Need.PROTECTED), "Protected site");
  }

  private List<Integer> chosen(Need need) {
    return network.sites().stream().filter(site -> report.need(site) == need).toList();
  }

  private void addLines(String kind, Collection<Link> links, String meaning) {
    Set<Integer> placed = page.sites();
    add(
        kind,
        links.stream()
            .filter(link -> placed.contains(link.from()) && placed.contains(link.to()))
            .map(this::path),
        meaning,
        false);
  }

  private String path(Link link) {
    String drawn = page.path(link);
    return drawn.isEmpty() ? "M" + point(link.from()) + "L" + point(link.to()) : drawn;
  }

  private void addDots(String kind, Collection<Integer> sites, String meaning) {
    add(
        kind,
        sites.stream().filter(page.sites()::contains).map(site -> "M" + point(site) + "h.01"),
        meaning,
        true);
  }

  private void add(String kind, Stream<String> shapes, String meaning, boolean ofSites) {
    String path = shapes.collect(Collectors.joining());
    if (!path.isEmpty()) {
      layers.add(new Layer(kind, path, meaning, ofSites));
    }
  }

  private String point(int site) {
    return Decimals.text(page.x(site)) + " " + Decimals.text(page.y(site));
  }

  /** The rings that reach into the page, which is laid beside itself where the map is cut. */
  private String land() {
    double step = page.scaleAcross();
    StringBuilder path = new StringBuilder();
    for (double[] ring : Land.RINGS) {
      for (int turn = -1; turn <= 1; turn++) {
        addRing(
            path,
            ring,
            page.onPage(new Position(ring[0], ring[1], true)).x() + turn * 360 * step,
            step);
      }
    }
    return path.toString();
  }

  private void addRing(StringBuilder path, double[] ring, double firstX, double step) {
    double[] x = new double[ring.length / 2];
    double[] y = new double[x.length];
    Arrays.setAll(x, at -> firstX + (ring[2 * at] - ring[0]) * step);
    Arrays.setAll(y, at -> page.onPage(new Position(ring[0], ring[2 * at + 1], true)).y());
    if (meets(x, page.width()) && meets(y, page.height())) {
      for (int at = 0; at < x.length; at++) {
        path.append(at == 0 ? 'M' : ' ')
            .append(Math.round(x[at]))
            .append(' ')
            .append(Math.round(y[at]));
      }
      path.append('z');
    }
  }

  private static boolean meets(double[] values, double size) {
    return Arrays.stream(values).anyMatch(value -> value >= 0)
        && Arrays.stream(values).anyMatch(value -> value <= size);
  }

  /** The longest bar of 1, 2 or 5 times a power of ten that fits. */
  private @Nullable Scale scale(double unitsPerPoint, boolean kilometres) {
    double most = Math.min(LONGEST_BAR, page.width() / 2) * unitsPerPoint;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    if (length < 1e-12) {
      return null;
    }
    String text =
        !kilometres
            ? Words.brief(length)
            : length < 1 ? Words.brief(1000 * length) + " m" : Words.brief(length) + " km";
    return new Scale(Math.round(length / unitsPerPoint), text);
  }
}
