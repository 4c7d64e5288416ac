package org.twinpath.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.format.Clustering;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceFormat;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.ParsedInstance;
import org.twinpath.format.ReadOption;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

/** Instances with their reference values, smallest first. Immutable. */
public final class Suite {
  private static final Pattern NO_INSTANCE =
      Pattern.compile(
          "(?i)\\..*|readme.*|licen[cs]e.*|notice.*|index\\.json|.*\\.(md|tsv|shx|dbf|prj|cpg)");

  /** The read options under which a file is still the instance that its reference speaks of. */
  private static final Set<String> HARMLESS =
      Set.of(
          ReadOption.FORMAT.key(),
          ReadOption.ENCODING.key(),
          ReadOption.DECIMAL.key(),
          ReadOption.ACCEPT.key(),
          ReadOption.CLUSTERS.key());

  /** The read options that change only needs, so that a reference may still hold on one side. */
  private static final Set<String> OF_NEEDS =
      Set.of(
          ReadOption.DEFAULT_NEED.key(),
          ReadOption.PROTECTED_SITES.key(),
          ReadOption.CONNECTED_SITES.key(),
          ReadOption.OPTIONAL_SITES.key());

  private final List<Sample> samples;

  Suite(List<Sample> samples) {
    this.samples = List.copyOf(samples);
  }

  /**
   * Reads files, and the files of folders. One that a folder merely holds, and that its {@code
   * reference.tsv} does not list, is skipped with a warning if it is no instance.
   *
   * @throws InvalidInputException naming any other file that cannot be read
   */
  public static Suite read(
      List<Path> paths, ReadOptions options, InputLimits limits, Consumer<String> warnings)
      throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path path : paths) {
      boolean folder = Files.isDirectory(path);
      Path home = folder ? path : path.resolveSibling(".");
      Map<String, Reference> references = Reference.ofFolder(home);
      if (folder) {
        warnOfMissingFiles(path, references.keySet(), warnings);
      }
      if (!references.isEmpty()
          && references.values().stream().noneMatch(Reference::checksAnything)) {
        warnings.accept(
            home.resolve(Reference.FILE_NAME).normalize()
                + " checks nothing: it has no value under optimum, lower_bound or the like.");
      }
      for (Path file : folder ? filesOf(path) : List.of(path)) {
        Reference reference = references.getOrDefault(name(file), Reference.NONE);
        try {
          samples.add(sample(file, reference, options, limits, warnings));
        } catch (InvalidInputException cause) {
          if (!folder || references.containsKey(name(file))) {
            throw new InvalidInputException(file + ": " + cause.getMessage(), cause);
          }
          warnings.accept("Skipped " + file + ": " + cause.getMessage());
        }
      }
    }
    samples.sort(Comparator.comparingInt(sample -> sample.instance().siteCount()));
    return new Suite(samples);
  }

  public int size() {
    return samples.size();
  }

  public Suite withSites(int least, int most) {
    return new Suite(
        samples.stream()
            .filter(s -> s.instance().siteCount() >= least && s.instance().siteCount() <= most)
            .toList());
  }

  /** Those that have reference values. */
  public Suite referenced() {
    return new Suite(samples.stream().filter(s -> !s.reference().cells().isEmpty()).toList());
  }

  public Suite smallest(int count) {
    return new Suite(samples.stream().limit(count).toList());
  }

  /** The same instances with their sites in a random order. */
  public Suite renumbered(long seed) {
    return new Suite(
        samples.stream()
            .map(s -> new Sample(s.name(), shuffle(s.instance(), seed), s.reference()))
            .toList());
  }

  /** Shuffles the sites, and so the clusters, to show that no result rests on a file's order. */
  static Instance shuffle(Instance instance, long seed) {
    List<Integer> old = new ArrayList<>(IntStream.range(0, instance.siteCount()).boxed().toList());
    Collections.shuffle(old, new Random(seed));
    return instance.reordered(old).withName("renumbered");
  }

  List<Sample> samples() {
    return samples;
  }

  /** A file that was renamed or packed would else run unchecked, and pass. */
  private static void warnOfMissingFiles(Path folder, Set<String> listed, Consumer<String> warnings)
      throws IOException {
    Set<String> missing = new TreeSet<>(listed);
    filesOf(folder).forEach(file -> missing.remove(name(file)));
    if (!missing.isEmpty()) {
      warnings.accept(
          folder.resolve(Reference.FILE_NAME)
              + " lists files that are not there: "
              + String.join(", ", missing));
    }
  }

  private static List<Path> filesOf(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !NO_INSTANCE.matcher(name(file)).matches())
          .sorted()
          .toList();
    }
  }

  private static Sample sample(
      Path file, Reference row, ReadOptions options, InputLimits limits, Consumer<String> warnings)
      throws IOException {
    Map<String, String> texts = new HashMap<>(options.asMap());
    boolean forSingletons = row.cells().containsKey(Reference.SINGLETON_OPTIMUM);
    if (forSingletons) {
      texts.putIfAbsent(ReadOption.CLUSTERS.key(), Clustering.SINGLETONS.id());
    }
    ParsedInstance parsed = InstanceReader.read(file, ReadOptions.parse(texts), limits);
    boolean otherNeeds = texts.keySet().removeAll(OF_NEEDS);
    boolean singletons = parsed.clustering() == Clustering.SINGLETONS;
    boolean usualClusters =
        !texts.containsKey(ReadOption.CLUSTERS.key())
            || parsed.clustering() == Clustering.GIVEN
            || (singletons && parsed.format() != InstanceFormat.TSPLIB);
    boolean applies =
        HARMLESS.containsAll(texts.keySet()) && (forSingletons ? singletons : usualClusters);
    Instance instance = parsed.instance();
    if (row.cells().isEmpty()) {
      return new Sample(name(file), instance, row);
    }
    if (applies) {
      Instance stated =
          otherNeeds
              ? InstanceReader.read(file, ReadOptions.parse(texts), limits).instance()
              : instance;
      ReferenceFit fit = ReferenceFit.of(stated, instance);
      if (!fit.raised() || !fit.lowered()) {
        return new Sample(name(file), instance, new Reference(row.cells(), fit));
      }
    }
    warnings.accept(file + " is not checked: the options make it another instance.");
    return new Sample(name(file), instance, Reference.NONE);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
