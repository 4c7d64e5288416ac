package org.twinpath.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.model.Position;

/** Makes small GIS files, and looks at what reading them gives. */
public final class GisFiles {
  private static final int HEADER = 100;

  private GisFiles() {}

  static double metres(Position from, Position to) {
    return 1000 * Ground.of(Crs.WGS84, List.of()).distance(from, to);
  }

  /** The first question of a reading that must raise one with this code. */
  static Question asked(String code, ThrowingCallable reading) {
    OpenQuestionsException refusal = catchThrowableOfType(OpenQuestionsException.class, reading);
    assertThat(refusal).as("A question").isNotNull();
    assertThat(refusal.questions().get(0).code()).as(refusal.getMessage()).isEqualTo(code);
    return refusal.questions().get(0);
  }

  static List<String> notes(ParsedInstance parsed) {
    return parsed.notes().stream().map(Note::code).toList();
  }

  /** GeoJSON of features such as {@code name=a;kind=school|Point [1, 2]}, or {@code name=a|}. */
  static String geoJson(String crs, String... features) {
    StringJoiner all = new StringJoiner(",\n");
    for (String feature : features) {
      String[] parts = feature.split("\\|", -1);
      all.add(
          "{\"properties\": {%s}, \"geometry\": %s}"
              .formatted(
                  parts[0].replaceAll("(\\w+)=([^;]*)", "\"$1\": \"$2\"").replace(';', ','),
                  parts[1].isEmpty()
                      ? "null"
                      : parts[1].replaceFirst(
                          "(\\w+) (.*)", "{\"type\": \"$1\", \"coordinates\": $2}")));
    }
    String member = crs.isEmpty() ? "" : "\"crs\": {\"properties\": {\"name\": \"" + crs + "\"}}, ";
    return "{" + member + "\"features\": [" + all + "]}";
  }

  /** A .shp file of points or lines in well-known text. An empty geometry is a null shape. */
  public static byte[] shp(String... shapes) throws ParseException {
    ByteBuffer file = ByteBuffer.allocate(4096).position(HEADER);
    for (String wkt : shapes) {
      Geometry shape = new WKTReader().read(wkt);
      int start = file.position() + 8;
      file.position(start).order(ByteOrder.LITTLE_ENDIAN);
      file.putInt(shape.isEmpty() ? 0 : 1 + 2 * shape.getDimension());
      if (shape.getNumPoints() > 1) {
        file.put(new byte[32]).putInt(1).putInt(shape.getNumPoints()).putInt(0);
      }
      for (Coordinate point : shape.getCoordinates()) {
        file.putDouble(point.x).putDouble(point.y);
      }
      file.order(ByteOrder.BIG_ENDIAN).putInt(start - 4, (file.position() - start) / 2);
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  /** A .shx file that points to these records of a .shp file. */
  static byte[] shx(byte[] shp, int... records) {
    ByteBuffer index = ByteBuffer.allocate(HEADER + 8 * records.length).position(HEADER);
    for (int record : records) {
      int at = HEADER;
      for (int before = 0; before < record; before++) {
        at += 8 + 2 * ByteBuffer.wrap(shp).getInt(at + 4);
      }
      index.putInt(at / 2).putInt(ByteBuffer.wrap(shp).getInt(at + 4));
    }
    return index.array();
  }

  /** A .dbf file with the field "name", which cuts each name to {@code width} bytes. */
  public static byte[] dbf(String charset, int languageDriver, int width, String... names) {
    ByteBuffer file = ByteBuffer.allocate(65 + (1 + width) * names.length);
    file.order(ByteOrder.LITTLE_ENDIAN).putInt(4, names.length).putShort(8, (short) 65);
    file.putShort(10, (short) (1 + width)).put(29, (byte) languageDriver);
    file.put(32, "name".getBytes(US_ASCII)).put(43, (byte) 'C').put(48, (byte) width);
    file.position(64).put((byte) 0x0D);
    for (String name : names) {
      file.put((" " + name + " ".repeat(width)).getBytes(Charset.forName(charset)), 0, 1 + width);
    }
    return file.array();
  }
}
