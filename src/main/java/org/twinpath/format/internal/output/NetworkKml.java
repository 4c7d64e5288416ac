package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
public final class NetworkKml {
  /** Each style's id, and its colour as opacity, blue, green and red. */
  private static final List<String> STYLES = List.of("network ffb27200", "weak ff2020e0");

  private final Instance instance;
  private final NetworkColumns columns;
  private final Crs crs;
  private final UnaryOperator<Position> toDegrees;
  private final XmlText xml;

  private NetworkKml(NetworkColumns columns, Consumer<String> out) {
    xml = XmlText.document(out);
    this.columns = columns;
    instance = columns.instance;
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

  public static void write(NetworkColumns columns, Consumer<String> out) {
    check(columns.instance);
    new NetworkKml(columns, out).write(columns.network);
  }

  private void write(Network network) {
    xml.line("<kml xmlns=\"http://www.opengis.net/kml/2.2\">");
    xml.line("<Document>");
    xml.line("<name>{}</name>", instance.name());
    Optional.ofNullable(instance.details().credit())
        .ifPresent(credit -> xml.line("<description>Streets {}</description>", credit));
    STYLES.forEach(style -> addStyle(style.split(" ", 2)));
    addData(NetworkColumns.totals(instance, network));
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
    boolean junction =
        instance.need(instance.clusterOf(index)).isOptional() && site.label() == null;
    open(columns.names.of(index), !junction, columns.ofSite(index, NetworkColumns.COORDINATES));
    if (site.position() != null) {
      xml.line(
          "<Point><coordinates>{}</coordinates></Point>", text(toDegrees.apply(site.position())));
    }
    xml.line("</Placemark>");
  }

  private void addLink(Link link) {
    open(columns.names.of(link), true, columns.ofLink(link, List.of()));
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
              .map(NetworkKml::text)
              .collect(Collectors.joining(" ")));
    }
    if (line.partCount() > 1) {
      xml.line("</MultiGeometry>");
    }
  }

  private void open(String name, boolean shown, Map<String, Object> values) {
    boolean weak = Boolean.TRUE.equals(values.get(NetworkColumns.WEAK_POINT));
    xml.line(
        "<Placemark><name>{}</name><visibility>{}</visibility><styleUrl>#{}</styleUrl>",
        KmlText.escaped(name),
        shown || weak ? 1 : 0,
        weak ? "weak" : "network");
    addData(values);
  }

  private void addData(Map<String, Object> values) {
    xml.line("<ExtendedData>");
    values.forEach(
        (name, value) ->
            xml.line(
                "<Data name=\"{}\"><value>{}</value></Data>",
                KmlText.escaped(name),
                value instanceof String text ? KmlText.escaped(text) : value));
    xml.line("</ExtendedData>");
  }

  private static String text(Position point) {
    return Decimals.text(Longitudes.signed(point.x())) + "," + Decimals.text(point.y());
  }
}
