package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.output.Marks;
import org.twinpath.format.internal.output.SolutionKml;
import org.twinpath.format.internal.output.SolutionWorkbook;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;

/** The files in which a network is written: each {@link SolutionFormat}, KML and a workbook. */
public enum NetworkFormat {
  JSON(SolutionFormat.JSON.mediaType()),
  GEOJSON(SolutionFormat.GEOJSON.mediaType()),
  CSV(SolutionFormat.CSV.mediaType()),
  GRAPHML(SolutionFormat.GRAPHML.mediaType()),
  SVG(SolutionFormat.SVG.mediaType()),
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
      SolutionKml.check(instance);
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
    OutputStream buffered = new BufferedOutputStream(out);
    Consumer<String> text =
        piece -> {
          try {
            buffered.write(piece.getBytes(UTF_8));
          } catch (IOException cause) {
            throw new UncheckedIOException(cause);
          }
        };
    try {
      switch (this) {
        case KML -> SolutionKml.write(instance, network, new Marks(instance, weakPoints), text);
        case XLSX ->
            SolutionWorkbook.write(instance, network, new Marks(instance, weakPoints), buffered);
        default -> SolutionFormat.valueOf(name()).write(instance, network, weakPoints, text);
      }
      buffered.flush();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
