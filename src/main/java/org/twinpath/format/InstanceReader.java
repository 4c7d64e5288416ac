package org.twinpath.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;

/**
 * Reads an instance in any {@link InstanceFormat}, found from the content. Input that cannot be
 * read ends in an {@link InvalidInputException} that names the cause and the place. Thread-safe.
 */
public final class InstanceReader {
  private InstanceReader() {}

  /** Reads a file with the default options and limits. */
  public static ParsedInstance read(Path file) throws IOException {
    return read(file, ReadOptions.DEFAULTS, InputLimits.DEFAULTS);
  }

  /** Reads a file. An instance that states no name gets the file's, without its extension. */
  public static ParsedInstance read(Path file, ReadOptions options, InputLimits limits)
      throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String name =
          String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
      return read(TextDecoder.readPast(stream, limits.bytes()), name, options, limits);
    }
  }

  /** Reads the content of a file. An instance that states no name gets {@code fallbackName}. */
  public static ParsedInstance read(
      byte[] content, String fallbackName, ReadOptions options, InputLimits limits) {
    return read(content, null, fallbackName, options, limits);
  }

  /** Reads the content of a file, and of a second one with a table of links between its sites. */
  public static ParsedInstance read(
      byte[] content,
      byte @Nullable [] linksCsv,
      String fallbackName,
      ReadOptions options,
      InputLimits limits) {
    Reading reading = new Reading(options, limits);
    String text = TextDecoder.decode(content, reading);
    InstanceFormat format =
        reading
            .option(ReadOption.FORMAT)
            .flatMap(name -> Choices.find(InstanceFormat.class, name))
            .orElseGet(() -> FormatDetector.detect(text, reading));
    Draft draft = new Draft(fallbackName, reading);
    InstanceEntries entries = new InstanceEntries(draft);
    switch (format) {
      case TSPLIB, GTSPLIB -> format = TsplibReader.read(text, draft);
      case GLNS -> GlnsReader.read(text, draft);
      case CLU -> CluReader.read(text, draft);
      case COORDINATES -> CoordinatesReader.read(text, draft);
      default -> readEntries(format, text, reading, entries);
    }
    if (linksCsv != null) {
      entries.endSites();
      readLinks(linksCsv, reading, entries);
    }
    entries.close();
    if (!draft.listsLinks() && (format == InstanceFormat.GML || format == InstanceFormat.GRAPHML)) {
      reading.warn("The graph has no edges, so every two sites can be linked at their distance.");
    }
    return draft.finish(format);
  }

  /** Reads one of the formats that state sites and links as entries with named values. */
  static void readEntries(InstanceFormat format, String text, Reading reading, EntrySink sink) {
    switch (format) {
      case JSON -> JsonReader.read(text, reading, sink);
      case GEOJSON -> GeoJsonReader.read(text, reading, sink);
      case GML -> GmlReader.read(text, reading, sink);
      case GRAPHML -> GraphMlReader.read(text, reading, sink);
      default -> CsvReader.read(text, reading, sink);
    }
  }

  private static void readLinks(byte[] content, Reading reading, InstanceEntries entries) {
    try {
      CsvReader.read(TextDecoder.decode(content, reading), reading, entries);
    } catch (LimitExceededException tooLarge) {
      throw tooLarge;
    } catch (InvalidInputException cause) {
      throw new InvalidInputException("In the file of links. " + cause.getMessage(), cause);
    }
  }
}
