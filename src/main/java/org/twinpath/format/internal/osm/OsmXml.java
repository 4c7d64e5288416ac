package org.twinpath.format.internal.osm;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.XmlCursor;

/** An {@code .osm} file, as the map's export, Overpass and the editor JOSM write it. */
public record OsmXml(String text, Limits limits) implements OsmFile {
  @Override
  public void ways(WayReceiver receiver) {
    eachElement(
        xml -> {
          if (xml.element().equals("way")) {
            readWay(xml, receiver);
          } else if (xml.element().equals("remark")) {
            OverpassJson.refuseIfCutShort(xml.content());
          }
        });
  }

  private static void readWay(XmlCursor xml, WayReceiver receiver) {
    long id = id(xml, "id");
    Map<String, String> tags = new HashMap<>();
    LongStream.Builder nodes = LongStream.builder();
    while (xml.nextChild(2)) {
      if (xml.element().equals("nd")) {
        nodes.add(nodeOfWay(xml));
      } else if (xml.element().equals("tag")) {
        tags.put(xml.attribute("k"), xml.attribute("v"));
        Limits.checkFields(tags.size(), xml::place);
      }
    }
    receiver.way(id, tags, () -> nodes.build().toArray());
  }

  @Override
  public void nodes(NodeReceiver receiver) {
    eachElement(
        xml -> {
          if (xml.element().equals("node") && isPlaced(xml)) {
            receiver.node(id(xml, "id"), degrees(xml, "lon"), degrees(xml, "lat"));
          }
          while (xml.nextChild(2)) {
            if (xml.element().equals("nd") && isPlaced(xml)) {
              receiver.node(nodeOfWay(xml), degrees(xml, "lon"), degrees(xml, "lat"));
            }
          }
        });
  }

  /** Goes through the elements that an editor has not deleted. */
  private void eachElement(Consumer<XmlCursor> reader) {
    XmlCursor xml = new XmlCursor(text, limits);
    while (xml.nextChild(1)) {
      if (!xml.attribute("action").equals("delete") && !xml.attribute("visible").equals("false")) {
        reader.accept(xml);
      }
    }
    xml.finish();
  }

  private static boolean isPlaced(XmlCursor xml) {
    return !xml.attribute("lat").isEmpty();
  }

  private static long nodeOfWay(XmlCursor xml) {
    if (!xml.attribute("ref").isEmpty()) {
      return id(xml, "ref");
    }
    return isPlaced(xml) ? OsmWays.idAt(degrees(xml, "lon"), degrees(xml, "lat")) : OsmWays.NO_NODE;
  }

  private static long id(XmlCursor xml, String attribute) {
    try {
      return Long.parseLong(xml.attribute(attribute).strip());
    } catch (NumberFormatException cause) {
      throw notNumber(xml, attribute);
    }
  }

  private static double degrees(XmlCursor xml, String attribute) {
    try {
      return Double.parseDouble(xml.attribute(attribute));
    } catch (NumberFormatException cause) {
      throw notNumber(xml, attribute);
    }
  }

  private static RuntimeException notNumber(XmlCursor xml, String attribute) {
    return fault(
        xml.place(),
        quote(attribute) + " is " + quote(xml.attribute(attribute)) + ", which is not a number.");
  }
}
