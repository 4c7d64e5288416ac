package org.twinpath.format.internal.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.twinpath.model.InvalidInputException;

/**
 * The formats that are known and not read. Each is refused by its name, with a way to convert it.
 */
public final class OtherFormats {
  private static final String BY_GDAL =
      "Convert it with ogr2ogr out.gpkg FILE, or export it from QGIS as GeoPackage";
  private static final String AS_XLSX = "Save it as .xlsx or CSV, without a password";
  private static final String AS_GRAPHML =
      "Export it as GraphML, as Gephi, Cytoscape, NetworkX and igraph can";
  private static final String SNDLIB =
      "Take the network as GML from TopoHub, or list its links as CSV with the columns from, to and cost";

  /** What a format starts with, or holds near its start. */
  private record Known(Pattern sign, String name, String remedy) {
    Known(String sign, String name, String remedy) {
      this(Pattern.compile(sign), name, remedy);
    }
  }

  /** Matched against the first bytes, each taken as a character. */
  private static final List<Known> BINARY =
      List.of(
          new Known("\\A\\xD0\\xCF\\x11\\xE0", "an .xls workbook, or one with a password", AS_XLSX),
          new Known(
              "\\A\\x00\\x00\\x27\\x0A",
              "one part of a Shapefile",
              "Zip its .shp, .dbf and .prj files together"),
          new Known("\\APAR1", "Parquet", "Save the table as CSV, with any geometry as WKT"),
          new Known("\\Afgb\\x03", "FlatGeobuf", BY_GDAL),
          new Known("\\AAC10\\d\\d\\x00", "an AutoCAD drawing", "Save it as DXF. " + BY_GDAL),
          new Known("\\A%PDF-", "PDF", "Export the table behind it as CSV"),
          new Known(
              "\\A(7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ)",
              "an archive other than zip",
              "Unpack it, or zip it"));

  /** Matched against the names in an archive, one to a line. */
  private static final List<Known> ARCHIVED =
      List.of(
          new Known("(?m)^content\\.xml$", "an OpenDocument file", AS_XLSX),
          new Known("(?m)^xl/workbook\\.bin$", "an .xlsb workbook", AS_XLSX),
          new Known("(?m)\\.iwa$", "a Numbers document", AS_XLSX),
          new Known("(?im)\\.gdbtable$", "a File Geodatabase", BY_GDAL),
          new Known("(?im)\\.(tab|mif)$", "MapInfo", BY_GDAL),
          new Known("(?im)\\.qgs$", "a QGIS project", "Export its layers as GeoPackage"));

  private static final List<Known> TEXT =
      List.of(
          new Known("\\A\\s*+\\?SNDlib native", "SNDlib's native format", SNDLIB),
          new Known("(?im)\\A(%.*\\n|\\s)*+\\*(vertices|network)\\b", "Pajek", AS_GRAPHML),
          new Known(
              "\\A\\s*+(strict\\s++)?(di)?graph\\b[^\\n{\\[,;]*+\\s*+\\{",
              "Graphviz's DOT",
              "Convert it with gv2gml"),
          new Known("\\A\\s*+0\\n\\s*+SECTION\\n", "DXF", BY_GDAL),
          new Known(
              "(?m)\\A(c\\b.*\\n)*+p (sp|edge|max|min) \\d",
              "DIMACS",
              "List its arcs as CSV with the columns from, to and cost"),
          new Known(
              "\\A%%MatrixMarket",
              "Matrix Market", "List its entries as CSV with the columns from, to and cost"));

  private static final List<Known> XML_ROOTS =
      List.of(
          new Known("^gpx$", "GPX", BY_GDAL),
          new Known("^featurecollection$", "Geography Markup Language", BY_GDAL),
          new Known("^gexf$", "GEXF", AS_GRAPHML),
          new Known("^graph$", "XGMML", AS_GRAPHML),
          new Known("^network$", "SNDlib XML", SNDLIB),
          new Known("^(workbook|document)$", "a spreadsheet in XML", AS_XLSX),
          new Known("^html$", "a web page", "Download the file itself, or save the table as CSV"));

  /** Matched against the plain names of an object's members, sorted and with blanks between. */
  private static final List<Known> JSON_MEMBERS =
      List.of(
          new Known(
              "\\bconnections\\b.*\\belements\\b",
              "GNPy's JSON",
              "Give its workbook, or its links as CSV"),
          new Known("\\belements\\b", "Cytoscape JSON", AS_GRAPHML),
          new Known("\\barcs\\b.*\\bobjects\\b", "TopoJSON", BY_GDAL),
          new Known("\\bgeometrytype\\b", "Esri JSON", BY_GDAL));

  private static final int HEAD = 4096;

  private OtherFormats() {}

  public static void refuseBinary(byte[] bytes) {
    refuse(BINARY, new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
  }

  public static void refuseArchive(Archive archive) {
    refuse(ARCHIVED, String.join("\n", archive.names()));
  }

  public static void refuseText(String text) {
    refuse(TEXT, text.substring(0, Math.min(text.length(), HEAD)));
  }

  public static void refuseXml(String root) {
    refuse(XML_ROOTS, root);
  }

  public static void refuseJson(Set<String> members) {
    refuse(JSON_MEMBERS, String.join(" ", new TreeSet<>(members)));
  }

  private static void refuse(List<Known> formats, String text) {
    for (Known format : formats) {
      if (format.sign.matcher(text).find()) {
        throw new InvalidInputException(
            "The file is " + format.name + ", which is not read. " + format.remedy + ".");
      }
    }
  }
}
