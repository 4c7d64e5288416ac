package org.twinpath.format.internal.graph;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.XmlCursor;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Reads GraphML. JGraphT's importers give no line for a bad value, and set no limit on a file's
 * depth.
 */
public final class GraphMlReader {
  private static final Set<String> NAME_KEYS = Set.of("name", "label", "network");

  private final String text;
  private final ReadContext context;
  private final EntrySink sink;
  private final FieldNames names;
  private final NumberReader numbers;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private @Nullable Crs crs;

  /** A declared attribute; {@code domain} is the kind of element that has it. */
  private record Key(String name, String domain, String byDefault, boolean ofYed) {}

  private GraphMlReader(String text, ReadContext context, EntrySink sink) {
    this.text = text;
    this.context = context;
    this.sink = sink;
    names = new FieldNames(context);
    numbers = new NumberReader(context, true);
  }

  public static void read(String text, ReadContext context, EntrySink sink) {
    GraphMlReader reader = new GraphMlReader(text, context, sink);
    reader.readDeclarations();
    reader.readAll("node", sink::site);
    reader.readAll("edge", sink::link);
  }

  /** The keys, and what is said of the whole graph, which may come after its nodes. */
  private void readDeclarations() {
    XmlCursor xml = new XmlCursor(text, context.limits());
    if (!xml.element().equals("graphml")) {
      throw fault(xml.place(), "this XML is not GraphML: its root element must be <graphml>.");
    }
    for (int graphs = 0; xml.nextDescendant(1); ) {
      String element = xml.element();
      if (element.equals("key")) {
        readKey(xml);
      } else if (element.equals("graph") && ++graphs > 1) {
        throw fault(
            xml.place(),
            "a second or nested graph starts here. Keep one graph, with clusters as an attribute.");
      } else if (element.equals("graph") && xml.attribute("edgedefault").equals("directed")) {
        context.note(NoteCode.DIRECTED, Messages.DIRECTED);
      } else if (element.equals("hyperedge")) {
        throw fault(xml.place(), "a hyperedge is not a link. Write it as edges between two nodes.");
      } else if (element.equals("data") && xml.depth() <= 3) {
        readProperty(Field.plain(keyOf(xml).name()), xml);
      }
    }
    xml.finish();
  }

  private void readProperty(String name, XmlCursor xml) {
    if (NAME_KEYS.contains(name)) {
      sink.property("name", JsonNodeFactory.instance.stringNode(xml.content()), xml.place());
    } else if (name.equals("crs")) {
      crs = Crs.stated(xml.content(), context);
    }
  }

  private void readKey(XmlCursor xml) {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String domain = xml.attribute("for");
    boolean ofYed = !xml.attribute("yfiles.type").isEmpty();
    String byDefault = "";
    for (int level = xml.depth(); xml.nextChild(level); ) {
      byDefault = xml.element().equals("default") ? xml.content() : byDefault;
    }
    keys.put(id, new Key(name, domain, byDefault, ofYed));
    Limits.checkFields(keys.size(), xml::place);
  }

  private void readAll(String domain, Consumer<Entry> receiver) {
    for (XmlCursor xml = new XmlCursor(text, context.limits()); xml.nextDescendant(1); ) {
      if (xml.element().equals(domain)) {
        receiver.accept(readEntry(xml, domain));
      }
    }
  }

  private Entry readEntry(XmlCursor xml, String domain) {
    Entry entry = new Entry(xml.place(), numbers);
    defaults.computeIfAbsent(domain, this::defaultsOf).forEach(entry::put);
    Map<String, String> identity = new TreeMap<>();
    if (domain.equals("node")) {
      identity.put("id", xml.attribute("id"));
      entry.key(xml.attribute("id"));
    } else {
      identity.put("from", xml.attribute("source"));
      identity.put("to", xml.attribute("target"));
      entry.takeEndsAsKeys();
    }
    for (int level = xml.depth(); xml.nextChild(level); ) {
      Key key = xml.element().equals("data") ? keyOf(xml) : null;
      if (key != null && key.ofYed()) {
        readDrawing(xml, entry);
      } else if (key != null && xml.attribute("key").equals(Field.GRAPHML_ID_KEY)) {
        identity.put("id", xml.exactContent());
      } else if (key != null) {
        boolean taken = identity.containsKey(Field.plain(key.name()));
        entry.put(taken ? "data " + key.name() : key.name(), xml.content());
      }
    }
    identity.forEach(entry::put);
    entry.crs(crs);
    names.readShape(entry);
    return entry;
  }

  /** What yEd shows: a node's label and place, and an edge's label, which may be its cost. */
  private static void readDrawing(XmlCursor xml, Entry entry) {
    for (int level = xml.depth(); xml.nextDescendant(level); ) {
      String element = xml.element();
      if (element.equals("geometry") && !entry.names().contains("x")) {
        entry.put("x", xml.attribute("x"));
        entry.put("y", xml.attribute("y"));
      } else if (element.equals("nodelabel") || element.equals("edgelabel")) {
        String name = element.equals("nodelabel") ? "label" : "label value";
        String label = xml.content();
        if (!label.isEmpty() && !entry.names().contains(name)) {
          entry.put(name, label);
        }
      }
    }
  }

  /** The declared defaults of those attributes that mean a {@link Field}. */
  private Map<String, String> defaultsOf(String domain) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Key key : keys.values()) {
      if (!key.byDefault().isEmpty() && List.of(domain, "all", "").contains(key.domain())) {
        values.put(key.name(), key.byDefault());
      }
    }
    values.keySet().retainAll(names.surest(values.keySet()));
    return values;
  }

  private Key keyOf(XmlCursor xml) {
    String id = xml.attribute("key");
    return keys.getOrDefault(id, new Key(id, "", "", false));
  }
}
