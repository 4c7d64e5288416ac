package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.twinpath.format.InputLimits;

/**
 * Files of a given size, each shaped to press on one limit or to take much memory for its bytes.
 */
enum HeavyInputs {
  PADDED(
      Limit.UPLOAD,
      n -> Samples.RECTANGLE + " ".repeat(n - Samples.RECTANGLE.getBytes(UTF_8).length)),
  PADDED_GZIP(Limit.EXPANDED, PADDED.text),
  WIDE_TEXT_WITH_CRLF(
      Limit.EXPANDED,
      n -> "id,x,y\r\n€,0,0\r\nb,5,0\r\nc,0,5" + (" ".repeat(998) + "\r\n").repeat(n / 1000 - 1)),
  ONE_HUGE_CELL(
      Limit.EXPANDED, n -> "id,x,y,note\na,0,0,\"" + "x".repeat(n - 35) + "\"\nb,5,0,\nc,0,5,"),
  ONE_HUGE_STRING(
      Limit.EXPANDED,
      n ->
          Samples.RECTANGLE.replace(
              "\"x\": 4, \"y\": 0",
              "\"x\": 4, \"y\": 0, \"note\": \"" + "x".repeat(n - 400) + '"')),
  ONE_HUGE_ROW(Limit.EXPANDED, n -> "id,x,y\na,0,0" + ",1".repeat(n / 2 - 10)),
  ONE_HUGE_WKT_LINE(
      Limit.EXPANDED,
      n ->
          "from,to,cost,wkt\na,b,1,\"LINESTRING(0 0"
              + ",1 1,2 1".repeat(n / 8 - 10)
              + ")\"\nb,c,1,\nc,a,1,"),
  ONE_HUGE_GEOJSON_LINE(
      Limit.EXPANDED,
      n ->
          "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[0,0]"
              + ",[1,1],[2,1]".repeat(n / 12 - 15)
              + "]}}]}"),
  ONE_HUGE_KML_LINE(
      Limit.EXPANDED,
      n ->
          "<kml><Placemark><LineString><coordinates>0,0"
              + " 1,1 2,1".repeat(n / 8 - 15)
              + "</coordinates></LineString></Placemark></kml>"),
  MANY_SMALL_CELLS(
      Limit.EXPANDED,
      n ->
          rows(
              "id,x,y" + rows("", 100, c -> ",c" + c, ""),
              n / 520,
              s ->
                  "\n"
                      + s
                      + ","
                      + place(s)
                      + rows(
                          "", 100, c -> "," + Integer.toString((s * 101 + c) % 1_679_616, 36), ""),
              "")),
  LONG_IDS(
      Limit.EXPANDED,
      n -> rows("id,x,y", n / 1020, s -> "\n" + "x".repeat(990) + s + "," + place(s), "")),
  CSV_SITES(Limit.SITES, n -> rows("id,x,y", n, s -> "\ns" + s + "," + place(s), "")),
  TSPLIB_SITES(Limit.SITES, Samples::scattered),
  JSON_SITES(
      Limit.SITES,
      n ->
          rows(
              "{\"sites\":[",
              n,
              s ->
                  (s == 0 ? "" : ",")
                      + "{\"id\":"
                      + s
                      + ",\"x\":"
                      + s % 499
                      + ",\"y\":"
                      + s / 499
                      + "}",
              "]}")),
  CLAIMED_SITES(
      Limit.SITES,
      n ->
          "SECTION Graph\nNodes "
              + n
              + "\nEdges 1\nE 1 2 1\nEND\nSECTION Terminals\nTerminals 2\nT 1\nT 2\nEND\nEOF"),
  GML_RING(
      Limit.SITES,
      n ->
          rows(
              "graph [",
              n,
              s ->
                  " node [ id "
                      + s
                      + " ] edge [ source "
                      + s
                      + " target "
                      + (s + 1) % n
                      + " cost 1 ]\n",
              "]")),
  GRAPHML_RING(
      Limit.SITES,
      n ->
          rows(
              "<graphml><key id='c' for='edge' attr.name='cost'/><graph>",
              n,
              s ->
                  "<node id='"
                      + s
                      + "'/><edge source='"
                      + s
                      + "' target='"
                      + (s + 1) % n
                      + "'><data key='c'>1</data></edge>\n",
              "</graph></graphml>")),
  CSV_LINKS(
      Limit.LINKS,
      n ->
          rows(
              "from,to,cost",
              n,
              l -> "\n" + l % 9000 + "," + (l % 9000 + 1 + l / 9000) % 9000 + "," + (1 + l % 7),
              "")),
  ZIPPED_LINKS(Limit.LINKS, CSV_LINKS.text),
  CSV_LINKS_WITH_FIELDS(
      Limit.LINKS,
      n ->
          rows(
              "from,to,cost,duct",
              n,
              l -> "\n" + l % 9000 + "," + (l % 9000 + 1 + l / 9000) % 9000 + ",1,d" + l,
              "")),
  TSPLIB_MATRIX(
      Limit.LINKS,
      n -> {
        int sites = sitesWithPairs(n);
        return "DIMENSION: "
            + sites
            + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n"
            + "1 ".repeat(sites * (sites - 1) / 2);
      }),
  CSV_MATRIX(
      Limit.LINKS,
      n -> {
        int sites = sitesWithPairs(n);
        return rows(
            rows("", sites, s -> ",s" + s, ""),
            sites,
            s -> "\ns" + s + ",7".repeat(s) + ",0" + ",7".repeat(sites - s - 1),
            "");
      }),
  EDGE_LIST(
      Limit.LINKS,
      n -> rows("", n, l -> l % 9000 + " " + (l % 9000 + 1 + l / 9000) % 9000 + " 1\n", "")),
  CLU(
      Limit.LINKS,
      n ->
          rows(
              rows("", 9000, s -> s % 50 + "\n", "\n"),
              n,
              l -> l % 9000 + " " + (l % 9000 + 1 + l / 9000) % 9000 + " 1\n",
              "")),
  GEOJSON_RING(
      Limit.SITES,
      n ->
          rows(
              "{\"type\":\"FeatureCollection\",\"features\":[",
              n,
              s ->
                  (s == 0 ? "" : ",")
                      + feature("Point", point(s))
                      + ","
                      + feature(
                          "LineString", "[" + point(s) + ",[0,89]," + point((s + 1) % n) + "]"),
              "]}")),
  NESTING(
      Limit.DEPTH,
      n ->
          Samples.RECTANGLE.replace(
              "\"name\"", "\"more\": " + "[".repeat(n - 1) + "]".repeat(n - 1) + ", \"name\"")),
  NAME(Limit.NAME, n -> Samples.RECTANGLE.replace("rectangle", "x".repeat(n))),
  OPTIONS(
      Limit.OPTIONS,
      n ->
          "{\"instance\": "
              + Samples.RECTANGLE
              + ", \"options\": {\"requiredSites\": \"a"
              + ",a".repeat(n / 2 - 20)
              + " ".repeat(n % 2 == 0 ? 0 : 40)
              + "\"}}");

  /** With its name in {@code /capabilities}. */
  enum Limit {
    UPLOAD("uploadBytes"),
    EXPANDED("expandedBytes"),
    SITES("sites"),
    LINKS("links"),
    DEPTH("jsonDepth"),
    NAME("nameLength"),
    OPTIONS("optionLength");

    final String key;

    Limit(String key) {
      this.key = key;
    }
  }

  /** One for each limit, and those that come nearest to the estimates of memory. */
  static final Set<HeavyInputs> USUAL =
      EnumSet.of(
          PADDED,
          PADDED_GZIP,
          ONE_HUGE_GEOJSON_LINE,
          CSV_SITES,
          TSPLIB_MATRIX,
          NESTING,
          NAME,
          OPTIONS);

  final Limit limit;
  private final IntFunction<String> text;

  HeavyInputs(Limit limit, IntFunction<String> text) {
    this.limit = limit;
    this.text = text;
  }

  /** All but the one that tests the size as sent are compressed, so that they pass that limit. */
  byte[] ofSize(int size) throws IOException {
    byte[] plain = text.apply(size).getBytes(UTF_8);
    if (this == PADDED) {
      return plain;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (this == ZIPPED_LINKS) {
      try (ZipOutputStream zip = new ZipOutputStream(packed)) {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry("sites.csv"));
        zip.write(rows("id,label", 9000, s -> "\n" + s + ",s", "").getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry("links.csv"));
        zip.write(plain);
      }
    } else {
      GzipParameters quick = new GzipParameters();
      quick.setCompressionLevel(Deflater.BEST_SPEED);
      try (OutputStream gzip = new GzipCompressorOutputStream(packed, quick)) {
        gzip.write(plain);
      }
    }
    return packed.toByteArray();
  }

  /** The most sites with at most so many pairs; past the limit, the fewest with more. */
  private static int sitesWithPairs(int pairs) {
    return (int) (0.5 + Math.sqrt(0.25 + 2.0 * pairs))
        + (pairs > InputLimits.DEFAULTS.links() ? 1 : 0);
  }

  private static String point(int site) {
    return "[" + site % 499 / 10.0 + "," + site / 499 / 10.0 + "]";
  }

  private static String feature(String type, String coordinates) {
    return "{\"type\":\"Feature\",\"geometry\":{\"type\":\""
        + type
        + "\",\"coordinates\":"
        + coordinates
        + "}}";
  }

  private static String place(int site) {
    return site % 499 + "," + site / 499;
  }

  private static String rows(String head, int count, IntFunction<String> row, String tail) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("", head, tail));
  }
}
