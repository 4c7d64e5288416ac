package org.twinpath.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.gis.GeoJsonReader;
import org.twinpath.format.internal.gis.GeoPackageReader;
import org.twinpath.format.internal.gis.KmlReader;
import org.twinpath.format.internal.gis.ShapefileReader;
import org.twinpath.format.internal.graph.GmlReader;
import org.twinpath.format.internal.graph.GraphMlReader;
import org.twinpath.format.internal.graph.JsonReader;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OtherFormats;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.format.internal.input.Unanswered;
import org.twinpath.format.internal.osm.OsmPbf;
import org.twinpath.format.internal.osm.OsmXml;
import org.twinpath.format.internal.osm.OverpassJson;
import org.twinpath.format.internal.table.CoordinatesReader;
import org.twinpath.format.internal.table.CsvReader;
import org.twinpath.format.internal.table.EdgeListReader;
import org.twinpath.format.internal.table.Sheets;
import org.twinpath.format.internal.table.WorkbookReader;
import org.twinpath.model.InvalidInputException;

/**
 * A file whose format is known.
 *
 * @param text of a file that is text, and otherwise empty
 * @param entries gives its sites and links to a sink; for a format that numbers its sites, as if it
 *     were a table
 */
record Source(InstanceFormat format, String text, Consumer<EntrySink> entries) {
  private static final int[] SQLITE = "SQLite format 3\0".chars().toArray();

  /** Geofabrik's layers of points and areas, which are most of its archive and hold no street. */
  private static final Pattern GEOFABRIK_AREAS =
      Pattern.compile("(.*/)?gis[_.]osm_(?!roads|railways|waterways).*");

  /** Unpacks a file and finds its format, unless the option {@code format} states that of text. */
  static Source open(byte[] content, ReadContext context) {
    byte[] bytes = TextDecoder.unpack(content, context.limits());
    return Archive.isOne(bytes) ? ofArchive(bytes, context) : ofFile(bytes, context);
  }

  /** Whether its sites have no named fields, and so are no entries. */
  boolean isNumbered() {
    return switch (format) {
      case TSPLIB, GTSPLIB, GLNS, CLU, STEINER -> true;
      default -> false;
    };
  }

  private static Source ofFile(byte[] bytes, ReadContext context) {
    if (TextDecoder.startsWith(bytes, SQLITE)) {
      return new Source(
          InstanceFormat.GEOPACKAGE, "", sink -> GeoPackageReader.read(bytes, context, sink));
    }
    if (OsmPbf.isOne(bytes)) {
      return new Source(
          InstanceFormat.OSM, "", sink -> sink.map(new OsmPbf(bytes, context.limits())));
    }
    OtherFormats.refuseBinary(bytes);
    String text = TextDecoder.decode(bytes, context);
    try {
      return ofText(GeoJsonReader.collected(text), context);
    } catch (InvalidInputException fault) {
      // A guessed character set may be what broke the syntax.
      Optional<String> guess = TextDecoder.guessed(context);
      if (guess.isEmpty()
          || fault instanceof Unanswered
          || fault instanceof LimitExceededException) {
        throw fault;
      }
      throw new InvalidInputException(fault.getMessage() + " " + guess.get(), fault);
    }
  }

  static Source ofText(String text, ReadContext context) {
    InstanceFormat format =
        context
            .option(ReadOption.FORMAT)
            .flatMap(name -> Choices.find(InstanceFormat.class, name))
            .orElseGet(() -> FormatDetector.detect(text, context));
    return new Source(format, text, sink -> readText(format, text, context, sink));
  }

  private static void readText(
      InstanceFormat format, String text, ReadContext context, EntrySink sink) {
    switch (format) {
      case JSON -> JsonReader.read(text, context, sink);
      case GEOJSON -> GeoJsonReader.read(text, context, sink);
      case GML -> GmlReader.read(text, context, sink);
      case GRAPHML -> GraphMlReader.read(text, context, sink);
      case KML -> KmlReader.read(text, context, sink);
      case OSM ->
          sink.map(
              text.stripLeading().startsWith("<")
                  ? new OsmXml(text, context.limits())
                  : new OverpassJson(text, context.limits()));
      case COORDINATES -> CoordinatesReader.read(text, context, sink);
      case EDGELIST -> EdgeListReader.read(text, context, sink);
      case XLSX, SHAPEFILE, GEOPACKAGE ->
          throw new InvalidInputException(
              "The file is text, and so not " + format.id() + ". Leave the option format out.");
      default -> CsvReader.read(text, context, sink);
    }
  }

  private static Source ofArchive(byte[] bytes, ReadContext context) {
    Archive archive =
        Archive.open(
            bytes,
            context.limits(),
            name -> !(context.isOfStreets() && GEOFABRIK_AREAS.matcher(name).matches()));
    if (archive.file("xl/workbook.xml").isPresent()) {
      return new Source(InstanceFormat.XLSX, "", WorkbookReader.of(bytes, archive, context));
    }
    OtherFormats.refuseArchive(archive);
    List<String> data = archive.dataFiles();
    for (InstanceFormat format :
        List.of(
            InstanceFormat.SHAPEFILE,
            InstanceFormat.KML,
            InstanceFormat.GEOJSON,
            InstanceFormat.CSV)) {
      List<String> files =
          archive.endingIn(format == InstanceFormat.SHAPEFILE ? ".shp" : "." + format.id());
      if (!files.isEmpty() && (data.size() > 1 || format == InstanceFormat.SHAPEFILE)) {
        List<String> others = data.stream().filter(name -> !files.contains(name)).toList();
        return new Source(
            format, "", sink -> readLayers(format, archive, files, others, context, sink));
      }
    }
    byte[] only = data.size() == 1 ? archive.file(data.get(0)).orElseThrow() : null;
    if (only == null || Archive.isOne(only)) {
      throw new InvalidInputException(
          "The archive holds %s. It must hold Shapefiles, KML, GeoJSON or CSV files, or one file that is no archive or workbook."
              .formatted(archive.names().isEmpty() ? "nothing" : Messages.some(archive.names())));
    }
    return ofFile(only, context);
  }

  private static void readLayers(
      InstanceFormat format,
      Archive archive,
      List<String> files,
      List<String> others,
      ReadContext context,
      EntrySink sink) {
    if (!others.isEmpty()) {
      String cause =
          "Of the archive, only the %s files are read, and not %s."
              .formatted(format.id(), Messages.some(others));
      if (context.isSet(ReadOption.SHEET)) {
        context.note(NoteCode.UNREAD_FILES, cause);
      } else {
        context.doubt(
            QuestionCode.UNREAD_PART,
            cause + " If one holds links, give it as the file of links.",
            "leave those files unread");
      }
    }
    switch (format) {
      case SHAPEFILE -> ShapefileReader.read(archive, files, context, sink);
      case KML -> KmlReader.read(archive, files, context, sink);
      case GEOJSON -> GeoJsonReader.read(archive, files, context, sink);
      default -> Sheets.readCsv(archive, files, context, sink);
    }
  }
}
