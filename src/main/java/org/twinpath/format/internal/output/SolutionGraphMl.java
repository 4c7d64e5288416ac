package org.twinpath.format.internal.output;

import java.util.HashMap;
import java.util.LinkedHashMap;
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
public final class SolutionGraphMl {
  private static final String KEY =
      "  <key id=\"{}\" for=\"{}\" attr.name=\"{}\" attr.type=\"{}\"/>";
  private static final Pattern NAME_TOKEN =
      Pattern.compile(
          "[\\w.:\\-\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u0131\\u0141-\\u0148\\u014A-\\u017E\\u0410-\\u044F\\u4E00-\\u9FA5]+");

  /** The keys that differ from their attributes' names, which two kinds of element share. */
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
  private final NetworkTables tables;
  private final LineText lines;

  /** By kind of element and attribute. */
  private final Map<String, String> keys = new HashMap<>();

  private SolutionGraphMl(Instance instance, NetworkTables tables, Consumer<String> out) {
    this.instance = instance;
    this.tables = tables;
    lines = new LineText(instance);
    xml = new XmlText(out);
  }

  public static void write(Instance instance, Network network, Marks marks, Consumer<String> out) {
    new SolutionGraphMl(instance, new NetworkTables(instance, network, marks), out).write(network);
  }

  private void write(Network network) {
    Map<String, @Nullable Object> graph = new LinkedHashMap<>(Map.of("name", instance.name()));
    graph.putAll(Extras.totals(instance, network));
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
    tables.sites.forEach(
        (name, value) ->
            values.put(name.equals("siteId") ? "data_siteId" : name, value.apply(site)));
    values.put(
        "siteId", nodeId(site).equals(instance.site(site).id()) ? null : instance.site(site).id());
    return values;
  }

  private Map<String, @Nullable Object> dataOf(Link link) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    tables.links.forEach((name, value) -> values.put(name, value.apply(link)));
    values.put(Extras.GEOMETRY, tables.hasLines ? lines.wkt(link) : null);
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
