package org.twinpath.format;

import java.util.function.Consumer;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.output.Marks;
import org.twinpath.format.internal.output.NetworkJson;
import org.twinpath.format.internal.output.SolutionCsv;
import org.twinpath.format.internal.output.SolutionGeoJson;
import org.twinpath.format.internal.output.SolutionGraphMl;
import org.twinpath.format.internal.output.SolutionSvg;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;

/** Formats in which a network is written as text. {@link NetworkFormat} has these and more. */
public enum SolutionFormat {
  JSON("application/json"),
  GEOJSON("application/geo+json"),
  CSV("text/csv"),
  GRAPHML("application/graphml+xml"),
  SVG("image/svg+xml");

  private final String mediaType;

  SolutionFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format with this {@link #id}, or an {@link InvalidInputException} that lists them. */
  public static SolutionFormat named(String id) {
    return Choices.named(SolutionFormat.class, "format", id);
  }

  /** The format of a file's extension, or an {@link InvalidInputException} that lists them. */
  public static SolutionFormat ofFileName(String fileName) {
    return Choices.ofFileName(SolutionFormat.class, fileName, SolutionFormat::extension);
  }

  /** The name in options and answers. */
  public String id() {
    return Choices.id(this);
  }

  /** The extension of a file, without the dot. */
  public String extension() {
    return id();
  }

  public String mediaType() {
    return mediaType;
  }

  /** As {@link #write(Instance, Network, WeakPoints)}, for a network that has no weak points. */
  public String write(Instance instance, Network network) {
    return write(instance, network, WeakPoints.NONE);
  }

  /**
   * The text of the file, to be stored as UTF-8.
   *
   * @param weakPoints from {@link WeakPoints#of}
   */
  public String write(Instance instance, Network network, WeakPoints weakPoints) {
    StringBuilder text = new StringBuilder();
    write(instance, network, weakPoints, text::append);
    return text.toString();
  }

  /** Hands on the text in pieces, of which none holds more than one site or link. */
  void write(Instance instance, Network network, WeakPoints weakPoints, Consumer<String> out) {
    Marks marks = new Marks(instance, weakPoints);
    switch (this) {
      case JSON -> NetworkJson.of(instance, network, weakPoints).print(out);
      case GEOJSON -> SolutionGeoJson.write(instance, network, marks, out);
      case CSV -> SolutionCsv.write(instance, network, marks, out);
      case GRAPHML -> SolutionGraphMl.write(instance, network, marks, out);
      case SVG -> SolutionSvg.write(instance, network, marks, out);
    }
  }
}
