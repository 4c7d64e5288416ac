package org.twinpath.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Envelope;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.NetworkReader;
import org.twinpath.format.ParsedInstance;
import org.twinpath.format.ReadOption;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.solver.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name an instance and say how to read it, shared by the commands. */
final class InstanceFile {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The instance, in any supported format, gzipped or not; - is standard input.")
  private Path file = Path.of("");

  @Option(names = "--links", paramLabel = "FILE", description = "The links for a file of sites.")
  private @Nullable Path links;

  @Option(
      names = "--streets",
      paramLabel = "FILE",
      description = "Lines or a graph that links must follow. Each site is joined to the nearest.")
  private @Nullable Path streets;

  @Mixin private final OptionTable reading;

  InstanceFile(ReadOption... leftOut) {
    reading = OptionTable.reading(leftOut);
  }

  /**
   * What a file held. The last two come from a request body of the API, {@code {"instance": ...,
   * "options": ...}}.
   *
   * @param reading the options with which it was read
   */
  record Content(
      ParsedInstance parsed,
      Map<String, String> reading,
      Map<String, String> solving,
      @Nullable Network network) {
    Instance instance() {
      return parsed.instance();
    }

    /** The file's options, overridden by the command line's. */
    SolveOptions options(OptionTable flags) {
      Map<String, String> texts = new LinkedHashMap<>(solving);
      texts.putAll(flags.given());
      return SolveOptions.parse(texts);
    }

    /** Such as "europe: 60 sites in 20 clusters, 1710 links". */
    String summary() {
      Instance instance = instance();
      return "%s: %s sites in %s clusters, %s links"
          .formatted(
              instance.name(), instance.siteCount(), instance.clusterCount(), instance.linkCount());
    }
  }

  Content read(UserFiles files) {
    return read(files, (part, bytes) -> {});
  }

  /** Also shows the reader's notes. */
  Content readWithNotes(UserFiles files) {
    Content content = read(files);
    content.parsed().notes().forEach(files.terminal::note);
    return content;
  }

  /** Also tells the bytes of each file, under the name of its part in a request to the service. */
  Content read(UserFiles files, BiConsumer<String, byte[]> parts) {
    return read(files, parts, Map.of());
  }

  /** With further reading options, which override the command line's. */
  Content read(UserFiles files, BiConsumer<String, byte[]> parts, Map<String, String> further) {
    Map<String, String> texts = new LinkedHashMap<>(reading.given());
    texts.putAll(further);
    ReadOptions flags = ReadOptions.parse(texts);
    byte[] linkRows = links == null ? null : files.read(links);
    byte[] streetLines = streets == null ? null : files.read(streets);
    Optional.ofNullable(linkRows).ifPresent(bytes -> parts.accept("links", bytes));
    Optional.ofNullable(streetLines).ifPresent(bytes -> parts.accept("streets", bytes));
    return files.parse(
        file,
        bytes -> {
          parts.accept("file", bytes);
          return parse(bytes, linkRows, streetLines, flags);
        });
  }

  /** The reading options that the command line gave. */
  Map<String, String> flags() {
    return reading.given();
  }

  private Content parse(
      byte[] bytes, byte @Nullable [] linkRows, byte @Nullable [] streetLines, ReadOptions flags) {
    Optional<Envelope> envelope =
        Envelope.open(bytes, flags.asMap().get(ReadOption.ENCODING.key()), UserFiles.LIMITS);
    byte[] instance = envelope.isPresent() ? envelope.get().instance() : bytes;
    if (instance == null) {
      throw new InvalidInputException("This request has no \"instance\".");
    }
    Map<String, String> readTexts = new HashMap<>();
    Map<String, String> solveTexts = new LinkedHashMap<>();
    envelope
        .map(Envelope::options)
        .orElse(Map.of())
        .forEach((key, text) -> (ReadOptions.isKey(key) ? readTexts : solveTexts).put(key, text));
    solveTexts.remove(SolveCommand.PRIORITY);
    String name = Objects.requireNonNullElse(solveTexts.remove("name"), UserFiles.stem(file));
    readTexts.putAll(flags.asMap());
    ParsedInstance parsed =
        InstanceReader.read(
            instance, linkRows, streetLines, name, ReadOptions.parse(readTexts), UserFiles.LIMITS);
    Optional<Network> network =
        envelope
            .map(Envelope::network)
            .map(json -> NetworkReader.read(json, parsed.instance(), UserFiles.LIMITS));
    return new Content(
        parsed, ReadOptions.parse(readTexts).asMap(), solveTexts, network.orElse(null));
  }
}
