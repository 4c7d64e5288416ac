package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.KmlText;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** A network as KML, which knows only longitude and latitude on WGS 84. Weak points are red. */
public final class SolutionKml {
  /** Each style's id, and its colour as opacity, blue, green and red. */
  private static final List<String> STYLES = List.of("network ffb27200", "weak ff2020e0");

  private final Instance instance;
  private final Marks marks;
  private final NetworkTables tables;
  private final Crs crs;
  private final UnaryOperator<Position> toDegrees;
  private final XmlText xml;

  private SolutionKml(Instance instance, Network network, Marks marks, Consumer<String> out) {
    xml = new XmlText(out);
    this.instance = instance;
    this.marks = marks;
    tables = new NetworkTables(instance, network, marks);
    tables.sites.keySet().removeAll(List.of("lat", "lon", "x", "y"));
    crs = Crs.of(instance);
    toDegrees = crs.to(Crs.WGS84);
  }

  /** Refuses an instance that lies nowhere on the globe. */
  public static void check(Instance instance) {
    if (!Crs.of(instance).isOnGlobe()) {
      throw new InvalidInputException(
          "KML needs places on the globe, and these sites have none. Give them lat and lon, or set"
              + " crs to the system of their x and y.");
    }
  }

  public static void write(Instance instance, Network network, Marks marks, Consumer<String> out) {
    check(instance);
    new SolutionKml(instance, network, marks, out).write(network);
  }

  private void write(Network network) {
    xml.line("<kml xmlns=\"http://www.opengis.net/kml/2.2\">");
    xml.line("<Document>");
    xml.line("<name>{}</name>", instance.name());
    STYLES.forEach(style -> addStyle(style.split(" ", 2)));
    addData(new LinkedHashMap<>(Extras.totals(instance, network)));
    xml.line("<Folder><name>Sites</name>");
    network.sites().forEach(this::addSite);
    xml.line("</Folder>");
    xml.line("<Folder><name>Links</name>");
    network.links().forEach(this::addLink);
    xml.line("</Folder>");
    xml.line("</Document>");
    xml.line("</kml>");
  }

  private void addStyle(String[] style) {
    xml.line(
        "<Style id=\"{}\"><IconStyle><color>{}</color></IconStyle><LineStyle><color>{}</color><width>3</width></LineStyle>"
            + "</Style>",
        style[0],
        style[1],
        style[1]);
  }

  private void addSite(int index) {
    Site site = instance.site(index);
    Map<String, @Nullable Object> values = new LinkedHashMap<>(Map.of("id", site.id()));
    tables.sites.forEach((name, value) -> values.put(name, value.apply(index)));
    boolean junction =
        marks.need(index).isOptional() && site.label() == null && !marks.isWeak(index);
    open(name(index), !junction, marks.isWeak(index), values);
    if (site.position() != null) {
      xml.line(
          "<Point><coordinates>{}</coordinates></Point>", text(toDegrees.apply(site.position())));
    }
    xml.line("</Placemark>");
  }

  private void addLink(Link link) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("from", instance.site(link.from()).id());
    values.put("to", instance.site(link.to()).id());
    tables.links.forEach((name, value) -> values.put(name, value.apply(link)));
    open(name(link.from()) + " – " + name(link.to()), true, marks.isWeak(link), values);
    Lines.ofLink(instance, link)
        .map(line -> Longitudes.cut(Lines.map(line, crs.isGeographic(), toDegrees)))
        .ifPresent(this::addLine);
    xml.line("</Placemark>");
  }

  private void addLine(Line line) {
    if (line.partCount() > 1) {
      xml.line("<MultiGeometry>");
    }
    for (int part = 0; part < line.partCount(); part++) {
      xml.line(
          "<LineString><tessellate>1</tessellate><coordinates>{}</coordinates></LineString>",
          Lines.points(line, part, true).stream()
              .map(SolutionKml::text)
              .collect(Collectors.joining(" ")));
    }
    if (line.partCount() > 1) {
      xml.line("</MultiGeometry>");
    }
  }

  private void open(
      String name, boolean shown, boolean weak, Map<String, @Nullable Object> values) {
    xml.line(
        "<Placemark><name>{}</name><visibility>{}</visibility><styleUrl>#{}</styleUrl>",
        KmlText.escaped(name),
        shown ? 1 : 0,
        weak ? "weak" : "network");
    addData(values);
  }

  private void addData(Map<String, @Nullable Object> values) {
    xml.line("<ExtendedData>");
    values.forEach(
        (name, value) -> {
          if (value != null) {
            xml.line(
                "<Data name=\"{}\"><value>{}</value></Data>",
                KmlText.escaped(name),
                value instanceof String text ? KmlText.escaped(text) : value);
          }
        });
    xml.line("</ExtendedData>");
  }

  private String name(int site) {
    return Objects.requireNonNullElse(instance.site(site).label(), instance.site(site).id());
  }

  private static String text(Position point) {
    return Decimals.text(Longitudes.signed(point.x())) + "," + Decimals.text(point.y());
  }
}
