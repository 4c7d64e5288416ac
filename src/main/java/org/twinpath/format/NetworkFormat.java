package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.output.NetworkColumns;
import org.twinpath.format.internal.output.NetworkCsv;
import org.twinpath.format.internal.output.NetworkGeoJson;
import org.twinpath.format.internal.output.NetworkGraphMl;
import org.twinpath.format.internal.output.NetworkJson;
import org.twinpath.format.internal.output.NetworkKml;
import org.twinpath.format.internal.output.NetworkMap;
import org.twinpath.format.internal.output.NetworkWorkbook;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Schedule;

/** The formats in which a network is written. */
public enum NetworkFormat {
  JSON("application/json"),
  GEOJSON("application/geo+json"),
  CSV("text/csv"),
  GRAPHML("application/graphml+xml"),
  SVG("image/svg+xml"),
  KML("application/vnd.google-earth.kml+xml"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String mediaType;

  NetworkFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format with this {@link #id}, or an {@link InvalidInputException} that lists them. */
  public static NetworkFormat named(String id) {
    return Choices.named(NetworkFormat.class, "format", id);
  }

  /** The format of a file's extension, or an {@link InvalidInputException} that lists them. */
  public static NetworkFormat ofFileName(String fileName) {
    return Choices.ofFileName(NetworkFormat.class, fileName, NetworkFormat::id);
  }

  /** The name in options and answers, which is also a file's extension. */
  public String id() {
    return Choices.id(this);
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether the file is text, in UTF-8. */
  public boolean isText() {
    return this != XLSX;
  }

  /** Ends in an {@link InvalidInputException} if no network of this instance can be written so. */
  public void check(Instance instance) {
    if (this == KML) {
      NetworkKml.check(instance);
    }
  }

  /**
   * The content of the file.
   *
   * @param weakPoints from {@link WeakPoints#of}
   */
  public byte[] write(Instance instance, Network network, WeakPoints weakPoints) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(instance, network, weakPoints, bytes);
    return bytes.toByteArray();
  }

  /**
   * Writes the file as it is made, so that it may be larger than the heap. The stream stays open.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public void write(Instance instance, Network network, WeakPoints weakPoints, OutputStream out) {
    write(instance, network, weakPoints, null, out);
  }

  /** Whether the file shows a schedule, or at least how many routes each link carries. */
  public boolean showsSchedule() {
    return this != JSON && this != SVG;
  }

  /** As above, with the network's schedule if it has one. */
  public void write(
      Instance instance,
      Network network,
      WeakPoints weakPoints,
      @Nullable Schedule schedule,
      OutputStream out) {
    OutputStream buffered = new BufferedOutputStream(out);
    Consumer<String> text = piece -> Uncheck.run(() -> buffered.write(piece.getBytes(UTF_8)));
    Supplier<NetworkColumns> columns =
        () -> new NetworkColumns(instance, network, weakPoints, schedule);
    try {
      switch (this) {
        case JSON -> NetworkJson.write(instance, network, weakPoints, text);
        case GEOJSON -> NetworkGeoJson.write(columns.get(), text);
        case CSV -> NetworkCsv.write(columns.get(), text);
        case GRAPHML -> NetworkGraphMl.write(columns.get(), text);
        case SVG -> new NetworkMap(instance, network, weakPoints).writeFile(text);
        case KML -> NetworkKml.write(columns.get(), text);
        case XLSX -> NetworkWorkbook.write(columns.get(), buffered);
      }
      buffered.flush();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
