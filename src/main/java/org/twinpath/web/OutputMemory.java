package org.twinpath.web;

import java.util.Map;
import java.util.stream.IntStream;
import org.twinpath.format.Drawing;
import org.twinpath.format.NetworkFormat;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.Site;

/**
 * Estimates the heap that an answer about an instance takes while it is made. The figures are
 * rounded up from what such work was measured to take; those of reports and copies are reckoned.
 */
final class OutputMemory {
  /** A site or a link in the tree or the table that is written out, and in the text. */
  private static final int PER_ROW_OF_DRAWING = 700;

  /**
   * Likewise, in the graph through which routes are found, and in the trees for the cost of
   * protection.
   */
  static final int PER_ROW_OF_ROUTES = 1500;

  static final int PER_ROW_OF_PROTECTION = 300;

  /** Likewise in a report, which has both a map and the cost of protection. */
  static final int PER_ROW_OF_REPORT = 1200;

  private static final int PER_ROW_OF_COPY = 250;
  private static final int LAND = 6 << 20;
  private static final int ATTACHMENT = 48 << 20;

  /** Escapes lengthen a text, and it is copied on its way to bytes. */
  private static final int PER_CHARACTER = 8;

  private static final int PER_COORDINATE = 120;

  private OutputMemory() {}

  static long ofDrawing(Instance instance) {
    long links = Drawing.mostLinks(instance);
    return PER_ROW_OF_DRAWING * (instance.siteCount() + links / 2)
        + PER_CHARACTER * instance.sites().stream().mapToLong(OutputMemory::characters).sum()
        + instance.details().links().values().stream().mapToLong(OutputMemory::ofLine).sum();
  }

  /** Of an instance with other positions and lines. */
  static long ofCopy(Instance instance) {
    return PER_ROW_OF_COPY * ((long) instance.siteCount() + instance.details().links().size())
        + instance.details().links().values().stream().mapToLong(OutputMemory::ofLine).sum() / 4;
  }

  /** What a report takes beside its network: the rest of the map, and a certificate in Base64. */
  static long ofReport(Instance instance, boolean certified) {
    return ofCopy(instance)
        + PER_ROW_OF_COPY * (long) instance.siteCount()
        + LAND
        + (certified ? ATTACHMENT : 0);
  }

  static int perRow(NetworkFormat format) {
    return switch (format) {
      case CSV, XLSX -> 300;
      case JSON -> 450;
      case GRAPHML, SVG, GEOJSON -> 1100;
      case KML -> 2400;
    };
  }

  /** A site's id, and the names of the columns, are repeated with each link. */
  static long ofNetwork(Instance instance, Network network, int perRow) {
    long rows = (long) network.sites().size() + network.links().size();
    long characters = rows * instance.details().columns().stream().mapToLong(String::length).sum();
    long lines = 0;
    for (int site : network.sites()) {
      characters +=
          characters(instance.site(site))
              + characters(instance.details().sites().getOrDefault(site, Map.of()));
    }
    for (Link link : network.links()) {
      LinkDetails details = instance.detailsOf(link);
      characters +=
          characters(instance.site(link.from()))
              + characters(instance.site(link.to()))
              + characters(details.attributes());
      lines += ofLine(details);
    }
    return perRow * rows + PER_CHARACTER * characters + lines;
  }

  private static long characters(Site site) {
    return (long) site.id().length()
        + site.cluster().length()
        + (site.label() == null ? 0 : site.label().length());
  }

  private static long characters(Map<String, String> attributes) {
    return attributes.values().stream().mapToLong(String::length).sum();
  }

  private static long ofLine(LinkDetails details) {
    Line line = details.line();
    return line == null
        ? 0
        : PER_COORDINATE
            * IntStream.range(0, line.partCount()).mapToLong(part -> line.part(part).length).sum();
  }
}
