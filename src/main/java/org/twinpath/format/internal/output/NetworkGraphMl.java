package org.twinpath.format.internal.output;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;

/**
 * A network as GraphML. A node's id may hold no blanks and little punctuation, so a site with any
 * other id gets a made-up one, and has its own as {@code siteId}.
 */
public final class NetworkGraphMl {
  private static final String KEY =
      "  <key id=\"{}\" for=\"{}\" attr.name=\"{}\" attr.type=\"{}\"/>";
  private static final Pattern NAME_TOKEN =
      Pattern.compile(
          "[\\w.:\\-\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u0131\\u0141-\\u0148\\u014A-\\u017E\\u0410-\\u044F\\u4E00-\\u9FA5]+");

  /**
   * The ids of keys that cannot have their attribute's name, mostly because two kinds of element
   * share it.
   */
  private static final Map<String, String> KEY_IDS =
      Map.of(
          "graph cost",
          "total",
          "graph kilometres",
          "totalKilometres",
          "node weakPoint",
          "weakSite",
          "edge weakPoint",
          "weakLink",
          "node siteId",
          Field.GRAPHML_ID_KEY);

  private final Instance instance;
  private final XmlText xml;
  private final NetworkColumns columns;
  private final @Nullable LineText lines;

  /**
   * The id of each declared key, under its kind of element and its attribute, as in "node label".
   */
  private final Map<String, String> keys = new HashMap<>();

  private NetworkGraphMl(NetworkColumns columns, Consumer<String> out) {
    this.columns = columns;
    instance = columns.instance;
    lines = columns.hasLines() ? new LineText(instance) : null;
    xml = XmlText.document(out);
  }

  public static void write(NetworkColumns columns, Consumer<String> out) {
    new NetworkGraphMl(columns, out).write(columns.network);
  }

  private void write(Network network) {
    Map<String, @Nullable Object> graph = new LinkedHashMap<>(Map.of("name", instance.name()));
    graph.putAll(NetworkColumns.totals(instance, network));
    graph.put("crs", instance.details().crs());
    xml.line("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    declare("graph", graph);
    network.sites().forEach(site -> declare("node", dataOf(site)));
    network.links().forEach(link -> declare("edge", dataOf(link)));
    xml.line("  <graph edgedefault=\"undirected\">");
    addData("    ", "graph", graph);
    for (int site : network.sites()) {
      xml.line("    <node id=\"{}\">", nodeId(site));
      addData("      ", "node", dataOf(site));
      xml.line("    </node>");
    }
    for (Link link : network.links()) {
      xml.line("    <edge source=\"{}\" target=\"{}\">", nodeId(link.from()), nodeId(link.to()));
      addData("      ", "edge", dataOf(link));
      xml.line("    </edge>");
    }
    xml.line("  </graph>");
    xml.line("</graphml>");
  }

  private Map<String, @Nullable Object> dataOf(int site) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    columns
        .ofSite(site, List.of("id"))
        .forEach((name, value) -> values.put(name.equals("siteId") ? "data_siteId" : name, value));
    values.put(
        "siteId", nodeId(site).equals(instance.site(site).id()) ? null : instance.site(site).id());
    return values;
  }

  private Map<String, @Nullable Object> dataOf(Link link) {
    Map<String, @Nullable Object> values =
        new LinkedHashMap<>(columns.ofLink(link, List.of("from", "to")));
    values.put(NetworkColumns.GEOMETRY, lines == null ? null : lines.wkt(link));
    return values;
  }

  private String nodeId(int site) {
    if (NAME_TOKEN.matcher(instance.site(site).id()).matches()) {
      return instance.site(site).id();
    }
    String made = "n" + site;
    while (instance.indexOf(made).isPresent()) {
      made = "n" + made;
    }
    return made;
  }

  private void declare(String domain, Map<String, @Nullable Object> values) {
    values.forEach(
        (name, value) -> {
          String attribute = domain + " " + name;
          if (value != null && !keys.containsKey(attribute)) {
            boolean free =
                name.matches("\\p{Alpha}+")
                    && !keys.containsValue(name)
                    && !KEY_IDS.containsValue(name);
            String id = KEY_IDS.getOrDefault(attribute, free ? name : "d" + keys.size());
            keys.put(attribute, id);
            xml.line(
                KEY,
                id,
                domain,
                name,
                value instanceof Number
                    ? "double"
                    : value instanceof Boolean ? "boolean" : "string");
          }
        });
  }

  private void addData(String indent, String domain, Map<String, @Nullable Object> values) {
    values.forEach(
        (name, value) -> {
          if (value != null) {
            xml.line(
                indent + "<data key=\"{}\">{}</data>",
                keys.getOrDefault(domain + " " + name, ""),
                value);
          }
        });
  }
}
