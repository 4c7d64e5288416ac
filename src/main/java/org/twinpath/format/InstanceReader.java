package org.twinpath.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.Unanswered;
import org.twinpath.format.internal.records.InstanceEntries;
import org.twinpath.format.internal.steiner.SteinerReader;
import org.twinpath.format.internal.streets.EntryOffers;
import org.twinpath.format.internal.streets.Streets;
import org.twinpath.format.internal.table.EdgeListReader;
import org.twinpath.format.internal.tsplib.CluReader;
import org.twinpath.format.internal.tsplib.GlnsReader;
import org.twinpath.format.internal.tsplib.TsplibReader;
import org.twinpath.model.Instance;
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

  /**
   * Reads a file; of a Shapefile, name the {@code .shp}. An instance that states no name gets the
   * file's, without its extension.
   */
  public static ParsedInstance read(Path file, ReadOptions options, InputLimits limits)
      throws IOException {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
    return read(FileContent.of(file, limits), name, options, limits);
  }

  /** Reads the content of a file. An instance that states no name gets {@code fallbackName}. */
  public static ParsedInstance read(
      byte[] content, String fallbackName, ReadOptions options, InputLimits limits) {
    return read(content, null, fallbackName, options, limits);
  }

  /** Reads the content of a file, and of a second one with the links between its sites. */
  public static ParsedInstance read(
      byte[] content,
      byte @Nullable [] linksCsv,
      String fallbackName,
      ReadOptions options,
      InputLimits limits) {
    return read(content, linksCsv, null, fallbackName, options, limits);
  }

  /**
   * Reads the content of a file of sites, and of any that go with it.
   *
   * @param links between those sites
   * @param streets lines or a graph that links must follow, and to which each site is joined
   */
  public static ParsedInstance read(
      byte[] content,
      byte @Nullable [] links,
      byte @Nullable [] streets,
      String fallbackName,
      ReadOptions options,
      InputLimits limits) {
    ReadContext context = options.newContext(limits);
    List<byte[]> further = Stream.of(links, streets).filter(Objects::nonNull).toList();
    return context.settled(
        () ->
            readAll(
                content, links, streets, fallbackName, CrsOverride.of(context, content, further)));
  }

  private static ParsedInstance readAll(
      byte[] content,
      byte @Nullable [] links,
      byte @Nullable [] streets,
      String name,
      ReadContext context) {
    Sites sites = readSites(content, links, streets, new InstanceBuilder(name, context));
    if (streets == null) {
      Streets.FOR_STREETS.stream()
          .filter(context::isSet)
          .findFirst()
          .ifPresent(
              option ->
                  context.doubt(
                      QuestionCode.UNUSED_OPTION,
                      "The option "
                          + option.key()
                          + " applies to a file of streets, and none is given.",
                      "go without streets"));
      return sites.builder.finish(
          sites.format, sites.builder.cluster(sites.format), UnaryOperator.identity());
    }
    ReadContext ofStreets = withCrs(context, sites.crs).ofFile("streets", Streets.NOT_FOR_STREETS);
    Streets read;
    try {
      read = new Streets(ofStreets, Source.open(streets, ofStreets).entries());
    } catch (InvalidInputException cause) {
      throw inFileOf("streets", cause);
    }
    if (!sites.crs.isOnGlobe() && read.crs().isOnGlobe()) {
      ofStreets.forgetOtherFiles();
      sites =
          readSites(
              content, links, streets, new InstanceBuilder(name, withCrs(context, read.crs())));
    }
    InstanceBuilder builder = sites.builder;
    builder.expectStreets();
    Clustering clustering = builder.cluster(sites.format);
    read.addTo(builder, sites.crs);
    ParsedInstance parsed =
        builder.finish(sites.format, clustering, instance -> EntryOffers.addTo(instance, context));
    if (!parsed.instance().requirements().isEmpty() || context.isSet(ReadOption.LINK_COSTS)) {
      Streets.doubtMargin(parsed.instance(), context);
    }
    return parsed;
  }

  /**
   * An instance under another name, which is held to the same rules as one in a file. A blank name
   * changes nothing.
   */
  public static Instance renamed(Instance instance, String name) {
    new Limits(InputLimits.DEFAULTS).checkName(name, () -> "The instance's name");
    return name.isBlank() ? instance : instance.withName(Messages.printable(name));
  }

  /** The sites and their own links, before any streets. */
  private record Sites(InstanceBuilder builder, InstanceFormat format, Crs crs) {}

  private static ReadContext withCrs(ReadContext context, Crs crs) {
    return crs.isOnGlobe() ? context.withDefault(ReadOption.CRS, crs.definition()) : context;
  }

  private static Sites readSites(
      byte[] content, byte @Nullable [] links, byte @Nullable [] streets, InstanceBuilder builder) {
    ReadContext context = builder.context();
    Source source = Source.open(content, context);
    InstanceFormat format = source.format();
    if (source.isNumbered() && (streets != null || context.option(ReadOption.CRS).isPresent())) {
      throw new InvalidInputException(
          "A "
              + format.id()
              + " file has its own costs, and so takes no streets and no crs. Give the sites as CSV.");
    }
    InstanceEntries entries = new InstanceEntries(builder, streets != null);
    // One file may hold both the sites and the streets.
    EntrySink sitesOnly = EntrySink.of(entries::site, street -> {});
    switch (format) {
      case TSPLIB, GTSPLIB -> format = TsplibReader.read(source.text(), builder);
      case GLNS -> GlnsReader.read(source.text(), builder);
      case CLU -> CluReader.read(source.text(), builder);
      case STEINER -> SteinerReader.read(source.text(), builder);
      default -> source.entries().accept(Arrays.equals(content, streets) ? sitesOnly : entries);
    }
    if (links != null) {
      entries.endFile();
      try {
        readLinks(links, context, entries);
      } catch (InvalidInputException cause) {
        throw inFileOf("links", cause);
      }
    }
    if (links == null && (format == InstanceFormat.GML || format == InstanceFormat.GRAPHML)) {
      entries.unreadLinks("The file", "its graph has no edges");
    }
    if (links == null) {
      entries.endLinks();
    }
    entries.close();
    return new Sites(builder, format, entries.crs());
  }

  private static void readLinks(byte[] content, ReadContext ofSites, InstanceEntries entries) {
    ReadContext context = ofSites.ofFile("links", List.of(ReadOption.FORMAT, ReadOption.SHEET));
    Source source = Source.open(content, context);
    ofSites.inFileOf(
        context,
        () -> {
          if (source.format() == InstanceFormat.COORDINATES) {
            EdgeListReader.read(source.text(), context, entries);
          } else {
            source.entries().accept(entries);
          }
          entries.listsLinks();
          entries.endLinks();
        });
  }

  /** Has an error say in which of the further files it lies. */
  private static InvalidInputException inFileOf(String file, InvalidInputException cause) {
    return cause instanceof LimitExceededException || cause instanceof Unanswered
        ? cause
        : new InvalidInputException("In the file of " + file + ". " + cause.getMessage(), cause);
  }
}
