package org.twinpath.format;

import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import org.twinpath.format.internal.graph.JsonReader;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.OtherFormats;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.XmlCursor;
import org.twinpath.format.internal.table.CsvReader;
import org.twinpath.format.internal.table.EdgeListReader;

/** Finds a file's format from its content. */
final class FormatDetector {
  /** A format shows itself within this many characters, below any comments. */
  private static final int HEAD = 1 << 16;

  private static final int MOST_TITLE_LINES = 5;

  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+[{\"\\]]|/[/*])");
  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final Pattern GML = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");
  private static final Pattern GLNS = Pattern.compile("(?im)^\\h*+N\\h*+:\\h*+\\d");
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\h*+(DIMENSION[\\h;]*+[:=]?[\\h;]*+\\d|EDGE_WEIGHT_|NODE_COORD_SECTION)");

  private static final Pattern STEINER =
      Pattern.compile("(?im)^\\h*+(33D32945[\\h;]++STP|SECTION[\\h;]++Graph[\\h;]*+(#.*+)?$)");

  private static final Pattern OSM_JSON =
      Pattern.compile("\"osm3s\"|\"type\"\\s*+:\\s*+\"(node|way)\"");

  private FormatDetector() {}

  /** The format; what fits no other counts as CSV, whose reader says what a table needs. */
  static InstanceFormat detect(String text, ReadContext context) {
    String head = text.substring(0, Math.min(text.length(), HEAD));
    if (JSON.matcher(text).lookingAt()) {
      Set<String> members = jsonMembers(text, context.limits());
      if (members.contains("elements") && OSM_JSON.matcher(head).find()) {
        return InstanceFormat.OSM;
      }
      if (Collections.disjoint(members, Set.of("sites", "nodes", "links", "edges"))) {
        OtherFormats.refuseJson(members);
      }
      return members.contains("features") ? InstanceFormat.GEOJSON : InstanceFormat.JSON;
    }
    if (XML.matcher(text).lookingAt()) {
      String root = new XmlCursor(text, context.limits()).element();
      OtherFormats.refuseXml(root);
      return switch (root) {
        case "kml" -> InstanceFormat.KML;
        case "osm" -> InstanceFormat.OSM;
        default -> InstanceFormat.GRAPHML;
      };
    }
    OtherFormats.refuseText(text);
    if (STEINER.matcher(head).find()) {
      return InstanceFormat.STEINER;
    }
    if (GML.matcher(head).find()) {
      return InstanceFormat.GML;
    }
    if (TSPLIB.matcher(head).find()) {
      return InstanceFormat.TSPLIB;
    }
    if (GLNS.matcher(head).find()) {
      return InstanceFormat.GLNS;
    }
    if (CsvReader.delimiter(text, context).isPresent()) {
      return InstanceFormat.CSV;
    }
    InstanceFormat bare = headerless(head, context);
    boolean ofEdges = bare != InstanceFormat.CLU && EdgeListReader.recognises(head, context);
    return ofEdges ? InstanceFormat.EDGELIST : bare;
  }

  private static InstanceFormat headerless(String head, ReadContext context) {
    LineScanner lines = new LineScanner(head, context);
    for (int count = 0; count <= MOST_TITLE_LINES && lines.nextLine(); count++) {
      if (lines.atNumber()) {
        int width = lines.tokensLeft();
        if (width == 1) {
          return lines.token().contains(",") ? InstanceFormat.CSV : InstanceFormat.CLU;
        }
        return width <= 3 ? InstanceFormat.COORDINATES : InstanceFormat.CSV;
      }
    }
    return InstanceFormat.CSV;
  }

  /** The plain names of the members, if the text is a JSON object. */
  static Set<String> jsonMembers(String text, Limits limits) {
    return JSON.matcher(text).lookingAt() ? JsonReader.memberNames(text, limits) : Set.of();
  }
}
