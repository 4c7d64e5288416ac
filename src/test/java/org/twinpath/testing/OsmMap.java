package org.twinpath.testing;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * A made-up map, drawn in metres east and north of 10° E, 50° N, and written in OpenStreetMap's
 * formats.
 */
public final class OsmMap {
  private static final double METRES_PER_DEGREE = 111_195.08;
  private static final double NARROWING = Math.cos(Math.toRadians(50));
  private static final int PER_BLOCK = 8000;

  private record Way(Map<String, String> tags, long[] nodes) {}

  private final List<Way> ways = new ArrayList<>();
  private final Map<String, Long> nodeAt = new HashMap<>();

  /** In ten-millionths of a degree, two for each node. The ids count from 1. */
  private int[] degrees = new int[64];

  private int nodes;

  /** A row of a table with the columns id, lon and lat. */
  public static String site(String id, double east, double north) {
    return String.format(Locale.ROOT, "%s,%.7f,%.7f", id, longitude(east), latitude(north));
  }

  private static double longitude(double east) {
    return 10 + east / METRES_PER_DEGREE / NARROWING;
  }

  private static double latitude(double north) {
    return 50 + north / METRES_PER_DEGREE;
  }

  public long node(double east, double north) {
    if (2 * nodes == degrees.length) {
      degrees = Arrays.copyOf(degrees, 2 * degrees.length);
    }
    degrees[2 * nodes] = (int) Math.round(1e7 * longitude(east));
    degrees[2 * nodes + 1] = (int) Math.round(1e7 * latitude(north));
    return ++nodes;
  }

  /** Adds a way with tags such as "highway=path;name=Cut". */
  public OsmMap way(String tags, long... ids) {
    Map<String, String> parsed = new LinkedHashMap<>();
    for (String tag : tags.split(";")) {
      parsed.put(tag.split("=")[0], tag.split("=")[1]);
    }
    ways.add(new Way(parsed, ids));
    return this;
  }

  /** Adds a way through points such as "0 0, 100 0". Points that are written alike are one node. */
  public OsmMap way(String tags, String points) {
    return way(
        tags,
        Arrays.stream(points.split(", "))
            .mapToLong(
                point ->
                    nodeAt.computeIfAbsent(
                        point,
                        any ->
                            node(
                                Double.parseDouble(point.split(" ")[0]),
                                Double.parseDouble(point.split(" ")[1]))))
            .toArray());
  }

  private String text(long node, String form) {
    return String.format(
        Locale.ROOT, form, degrees[2 * (int) node - 2] / 1e7, degrees[2 * (int) node - 1] / 1e7);
  }

  private static String joined(long[] ids, String between, LongFunction<String> text) {
    return Arrays.stream(ids).mapToObj(text).collect(Collectors.joining(between));
  }

  public String xml() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n");
    for (int node = 1; node <= nodes; node++) {
      xml.append("<node id=\"" + node + text(node, "\" lon=\"%.7f\" lat=\"%.7f\"/>\n"));
    }
    for (int at = 0; at < ways.size(); at++) {
      xml.append(
          "<way id=\""
              + (at + 1)
              + "\">"
              + joined(ways.get(at).nodes, "", id -> "<nd ref=\"" + id + "\"/>"));
      ways.get(at)
          .tags
          .forEach(
              (key, value) ->
                  xml.append(
                      "<tag k=\"%s\" v=\"%s\"/>".formatted(key, value.replace("<", "&lt;"))));
      xml.append("</way>\n");
    }
    return xml + "</osm>\n";
  }

  /** As Overpass answers {@code out geom}, or else with the nodes after the ways. */
  public String overpass(boolean withGeometry) {
    StringJoiner elements = new StringJoiner(",\n", "{\"version\": 0.6, \"elements\": [\n", "]}");
    for (int at = 0; at < ways.size(); at++) {
      long[] ids = ways.get(at).nodes;
      elements.add(
          "{\"type\": \"way\", \"id\": %d, \"nodes\": %s, %s\"tags\": %s}"
              .formatted(
                  at + 1,
                  Arrays.toString(ids),
                  withGeometry
                      ? "\"geometry\": ["
                          + joined(ids, ", ", id -> text(id, "{\"lon\": %.7f, \"lat\": %.7f}"))
                          + "], "
                      : "",
                  JsonMapper.shared().writeValueAsString(ways.get(at).tags)));
    }
    for (int node = 1; node <= nodes && !withGeometry; node++) {
      elements.add(
          "{\"type\": \"node\", \"id\": " + node + text(node, ", \"lon\": %.7f, \"lat\": %.7f}"));
    }
    return elements.toString();
  }

  /** As Overpass Turbo exports it, or without the ids as if it were drawn by hand. */
  public String geoJson(boolean withIds) {
    return "{\"type\": \"FeatureCollection\", \"features\": [\n"
        + String.join(",\n", features(withIds))
        + "]}";
  }

  public List<String> features(boolean withIds) {
    List<String> features = new ArrayList<>();
    for (Way way : ways) {
      Map<String, String> fields = new LinkedHashMap<>(way.tags);
      if (withIds) {
        fields.put("@id", "way/" + (features.size() + 1));
      }
      features.add(
          "{\"type\": \"Feature\", \"properties\": %s, \"geometry\": {\"type\": \"LineString\", \"coordinates\": [%s]}}"
              .formatted(
                  JsonMapper.shared().writeValueAsString(fields),
                  joined(way.nodes, ", ", id -> text(id, "[%.7f, %.7f]"))));
    }
    return features;
  }

  public byte[] pbf() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    addBlock(
        file,
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures("OsmSchema-V0.6")
            .addRequiredFeatures("DenseNodes")
            .build());
    for (int first = 0; first < nodes; first += PER_BLOCK) {
      Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
      for (int at = first; at < Math.min(nodes, first + PER_BLOCK); at++) {
        dense.addId(at == first ? at + 1 : 1);
        dense.addLon(degrees[2 * at] - (at == first ? 0L : degrees[2 * at - 2]));
        dense.addLat(degrees[2 * at + 1] - (at == first ? 0L : degrees[2 * at - 1]));
      }
      addData(file, Osmformat.PrimitiveGroup.newBuilder().setDense(dense), List.of(""));
    }
    for (int first = 0; first < ways.size(); first += PER_BLOCK) {
      Map<String, Integer> texts = new LinkedHashMap<>(Map.of("", 0));
      Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
      for (int at = first; at < Math.min(ways.size(), first + PER_BLOCK); at++) {
        Osmformat.Way.Builder way = group.addWaysBuilder().setId(at + 1);
        ways.get(at)
            .tags
            .forEach(
                (key, value) ->
                    way.addKeys(texts.computeIfAbsent(key, any -> texts.size()))
                        .addVals(texts.computeIfAbsent(value, any -> texts.size())));
        long last = 0;
        for (long id : ways.get(at).nodes) {
          way.addRefs(id - last);
          last = id;
        }
      }
      addData(file, group, List.copyOf(texts.keySet()));
    }
    return file.toByteArray();
  }

  private static void addData(
      ByteArrayOutputStream file, Osmformat.PrimitiveGroup.Builder group, List<String> texts) {
    Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
    texts.forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
    addBlock(
        file,
        "OSMData",
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(table)
            .addPrimitivegroup(group)
            .build());
  }

  private static void addBlock(ByteArrayOutputStream file, String type, MessageLite block) {
    try {
      ByteString.Output packed = ByteString.newOutput();
      try (DeflaterOutputStream zlib = new DeflaterOutputStream(packed)) {
        block.writeTo(zlib);
      }
      Fileformat.Blob blob =
          Fileformat.Blob.newBuilder()
              .setRawSize(block.getSerializedSize())
              .setZlibData(packed.toByteString())
              .build();
      Fileformat.BlobHeader header =
          Fileformat.BlobHeader.newBuilder()
              .setType(type)
              .setDatasize(blob.getSerializedSize())
              .build();
      new DataOutputStream(file).writeInt(header.getSerializedSize());
      header.writeTo(file);
      blob.writeTo(file);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
