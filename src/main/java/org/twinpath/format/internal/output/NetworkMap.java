package org.twinpath.format.internal.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.format.Drawing;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Requirements;
import org.twinpath.model.WeakPoints;

/**
 * Draws a network as SVG, for the download and for the report. The size of a site shows its need.
 * Its colour shows its cluster, or the need again where each site is a cluster of its own.
 */
public final class NetworkMap {
  /** The links that are not built are drawn only up to this many for each site, and in all. */
  private static final int CANDIDATES_PER_SITE = 4;

  private static final int MOST_CANDIDATES = 40_000;

  /** With more sites in need, everything is drawn smaller and no site is named. */
  private static final int CROWD = 400;

  /** A layer with more items is one path without tooltips, which keeps the file small. */
  private static final int MOST_TOOLTIPS = 2_000;

  private static final int LONGEST_NAME = 80;
  private static final int CAPTION_HEIGHT = 44;
  private static final int LEGEND_COLUMNS = 4;
  private static final int LEGEND_STEP = 210;
  private static final int LEGEND_ROW = 32;

  /** Okabe and Ito's colours, which stay distinct to the colour-blind. */
  private static final List<String> CLUSTER_COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#b8a900");

  private static final String LOOK =
      " fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"sans-serif\" font-size=\"16\"";

  /**
   * An entry of the legend.
   *
   * @param sample the markup of a small SVG picture
   */
  public record Key(String sample, String meaning) {}

  private final Instance instance;
  private final Network network;
  private final PlaceNames names;
  private final PageLayout page;
  private final BaseMap base;
  private final Set<Integer> weakSites;
  private final Set<Link> weakLinks;
  private final Set<Link> sharedLinks = new TreeSet<>();
  private final boolean hasNeeds;
  private final Map<MapLayer, Collection<Link>> links = new EnumMap<>(MapLayer.class);
  private final Map<MapLayer, Collection<Integer>> sites = new EnumMap<>(MapLayer.class);

  public NetworkMap(Instance given, Network network, WeakPoints weak) {
    instance = Drawing.inDegrees(given);
    this.network = network;
    names = new PlaceNames(instance);
    page = new PageLayout(instance, network);
    base = new BaseMap(page, instance.isGeographic());
    weakSites = new TreeSet<>(weak.sites());
    weakLinks = new TreeSet<>(weak.links());
    weak.shared().forEach(shared -> sharedLinks.addAll(shared.hazard().failure().links()));
    hasNeeds = !instance.isAllProtected();
    sortLinks();
    sortSites();
  }

  private void sortLinks() {
    long most = Math.min(MOST_CANDIDATES, (long) CANDIDATES_PER_SITE * instance.siteCount());
    if (page.isPlaced() && instance.linkCount() <= most) {
      Set<Link> unbuilt = new TreeSet<>();
      Links.forEach(instance.siteCount(), instance::forEachLink, (link, cost) -> unbuilt.add(link));
      network.links().forEach(unbuilt::remove);
      links.put(MapLayer.CANDIDATE, unbuilt);
    }
    links.put(MapLayer.REQUIRED_LINK, instance.requirements().requiredLinks());
    links.put(MapLayer.SHARED_LINK, sharedLinks);
    links.put(MapLayer.WEAK_LINK, weakLinks);
    links.put(MapLayer.FORBIDDEN_LINK, instance.requirements().forbiddenLinks());
    Function<Link, MapLayer> layer =
        link -> instance.detailsOf(link).existing() ? MapLayer.EXISTING : MapLayer.BUILT;
    links.putAll(network.links().stream().collect(Collectors.groupingBy(layer)));
    Predicate<Link> placed = link -> page.sites().containsAll(List.of(link.from(), link.to()));
    links.replaceAll((kind, all) -> all.stream().filter(placed).toList());
    links.values().removeIf(Collection::isEmpty);
  }

  private void sortSites() {
    Requirements wanted = instance.requirements();
    sites.put(MapLayer.REQUIRED_SITE, wanted.requiredSites());
    sites.put(MapLayer.WEAK_SITE, weakSites);
    sites.put(MapLayer.FORBIDDEN_SITE, wanted.forbiddenSites());
    Set<Integer> chosen = new HashSet<>(network.sites());

    sites.putAll(
        page.sites().stream()
            .filter(site -> !names.isJunction(site) || weakSites.contains(site))
            .collect(
                Collectors.groupingBy(
                    site -> chosen.contains(site) ? layerOf(site) : MapLayer.UNCHOSEN)));
    sites.replaceAll((kind, all) -> all.stream().filter(page.sites()::contains).toList());
    sites.values().removeIf(Collection::isEmpty);
  }

  private MapLayer layerOf(int site) {
    return switch (need(site)) {
      case OPTIONAL -> MapLayer.OPTIONAL;
      case CONNECTED -> MapLayer.CONNECTED;
      case SOURCE -> MapLayer.SOURCE;
      case PROTECTED -> hasNeeds ? MapLayer.PROTECTED : MapLayer.CHOSEN;
    };
  }

  /** The map alone, as an element of an HTML page, which shows the legend and the note itself. */
  public String element() {
    StringBuilder text = new StringBuilder();
    XmlText svg = new XmlText(text::append);
    svg.line(
        "<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"Map of the network\">",
        page.width(),
        page.height());
    draw(svg);
    svg.line("</svg>");
    return text.toString();
  }

  /** Writes a whole file: the map under the network's name and cost, and above its legend. */
  public void writeFile(Consumer<String> out) {
    String caption =
        "%s: cost %s %s"
            .formatted(
                instance.name(),
                Decimals.text(Math.rint(network.cost() * 1e3) / 1e3),
                Objects.requireNonNullElse(instance.details().currency(), ""))
            .strip();
    List<Key> legend = legend();
    double top = CAPTION_HEIGHT + page.height() + 8;
    int rows = (legend.size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS;
    double bottom = Math.ceil(top + LEGEND_ROW * (rows + 1));
    XmlText svg = XmlText.document(out);
    svg.line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {} {}\" font-family=\"sans-serif\" font-size=\"16\">",
        Math.max(page.width(), LEGEND_COLUMNS * LEGEND_STEP + 24),
        bottom);
    svg.line("<title>{}</title><rect width=\"100%\" height=\"100%\" fill=\"white\"/>", caption);
    svg.line("<text x=\"20\" y=\"30\" font-size=\"20\">{}</text>", caption);
    svg.line("<g transform=\"translate(0 {})\">", CAPTION_HEIGHT);
    draw(svg);
    svg.line("</g>");
    for (int at = 0; at < legend.size(); at++) {
      int row = at / LEGEND_COLUMNS;
      svg.line(
          "<g transform=\"translate({} {})\">",
          12 + LEGEND_STEP * (at % LEGEND_COLUMNS),
          Math.ceil(top) + LEGEND_ROW * row);
      out.accept(legend.get(at).sample());
      svg.line("<text x=\"48\" y=\"20\">{}</text></g>", legend.get(at).meaning());
    }
    svg.line("<text x=\"20\" y=\"{}\" font-size=\"13\">{}</text>", bottom - 12, note());
    svg.line("</svg>");
  }

  public List<Key> legend() {
    List<Key> keys = new ArrayList<>();
    for (MapLayer layer : MapLayer.values()) {
      if (links.containsKey(layer) || sites.containsKey(layer)) {
        StringBuilder sample = new StringBuilder();
        XmlText svg = new XmlText(sample::append);
        svg.line(
            "<svg width=\"44\" height=\"28\" viewBox=\"0 0 44 28\" aria-hidden=\"true\""
                + LOOK
                + ">");
        layer.open(svg, showsClusters(layer) ? MapLayer.UNCHOSEN.colour : layer.colour, 1);
        svg.line("<path d=\"{}\"/></g></svg>", layer.isOfSites() ? "M22 14h.01" : "M7 14h30");
        keys.add(new Key(sample.toString(), layer.meaning));
      }
    }
    return keys;
  }

  /** Sentences on how to read the map. */
  public String note() {
    return (showsClusters(MapLayer.CHOSEN) ? "The sites of a cluster have one colour. " : "")
        + base.note()
        + (instance.details().credit() == null
            ? ""
            : " Streets " + instance.details().credit() + ".");
  }

  private void draw(XmlText svg) {
    List<Integer> inNeed =
        network.sites().stream().filter(site -> !need(site).isOptional()).toList();
    double size = inNeed.size() > CROWD ? 0.4 : 1;
    svg.line("<svg width=\"{}\" height=\"{}\"" + LOOK + ">", page.width(), page.height());
    base.drawGround(svg);
    links.forEach(
        (layer, all) -> {
          layer.open(svg, layer.colour, size);
          drawPaths(svg, layer, all, page::path, this::tooltip);
        });
    sites.forEach(
        (layer, all) ->
            all.stream()
                .collect(
                    Collectors.groupingBy(
                        site -> colour(layer, site), TreeMap::new, Collectors.toList()))
                .forEach(
                    (colour, alike) -> {
                      layer.open(svg, colour, size);
                      drawPaths(svg, layer, alike, page::dot, this::tooltip);
                    }));
    svg.line("<g fill=\"#17202e\" stroke=\"white\" stroke-width=\"4\" paint-order=\"stroke\">");
    if (inNeed.size() <= CROWD) {
      Stream<Integer> named =
          Stream.of(
                  MapLayer.SOURCE,
                  MapLayer.CHOSEN,
                  MapLayer.PROTECTED,
                  MapLayer.CONNECTED,
                  MapLayer.WEAK_SITE,
                  MapLayer.OPTIONAL)
              .flatMap(layer -> sites.getOrDefault(layer, List.of()).stream())
              .filter(site -> names.place(site).isEmpty());
      MapLabels.draw(svg, named, names, page);
    }
    base.drawScaleAndFrame(svg);
    svg.line("</g></svg>");
  }

  /** Draws the items of a layer, and closes the layer's group. */
  private static <T> void drawPaths(
      XmlText svg,
      MapLayer layer,
      Collection<T> items,
      Function<T, String> path,
      Function<T, String> tooltip) {
    if (layer.isBody() && items.size() <= MOST_TOOLTIPS) {
      items.forEach(
          item ->
              svg.line(
                  "<path d=\"{}\"><title>{}</title></path>",
                  path.apply(item),
                  tooltip.apply(item)));
    } else {
      svg.line("<path d=\"");
      items.forEach(item -> svg.line("{}", path.apply(item)));
      svg.line("\"/>");
    }
    svg.line("</g>");
  }

  private boolean showsClusters(MapLayer layer) {
    return layer.isOfSites() && layer.isBody() && instance.clusterCount() < instance.siteCount();
  }

  private String colour(MapLayer layer, int site) {
    return showsClusters(layer)
        ? CLUSTER_COLOURS.get(instance.clusterOf(site) % CLUSTER_COLOURS.size())
        : layer.colour;
  }

  private String tooltip(Link link) {
    return "%s: %s%s"
        .formatted(
            Messages.shortened(names.of(link), 2 * LONGEST_NAME),
            Decimals.text(instance.cost(link.from(), link.to())),
            weakLinks.contains(link) ? ", a weak point" : "");
  }

  private String tooltip(Integer site) {
    return "%s (%s)%s%s"
        .formatted(
            Messages.shortened(names.of(site), LONGEST_NAME),
            Messages.shortened(instance.site(site).cluster(), LONGEST_NAME),
            hasNeeds ? ", " + Choices.id(need(site)) : "",
            weakSites.contains(site) ? ", a weak point" : "");
  }

  private Need need(int site) {
    return instance.need(instance.clusterOf(site));
  }
}
