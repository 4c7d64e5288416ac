package org.twinpath.solver.internal.method;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.InvalidInputException;

/**
 * The separators and heuristics in a folder of jars. Each jar has a class loader of its own, so
 * that two versions of a plug-in clash by name instead of one hiding the other. The jars in the
 * subfolder {@code lib} are libraries that every plug-in sees.
 */
public record PlugInFolder(List<CutFamily> separators, List<Heuristic> heuristics) {
  private static final String LIBRARIES = "lib";

  public static PlugInFolder load(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "The plug-in folder " + folder + " does not exist or is no folder.");
    }
    Path shared = folder.resolve(LIBRARIES);
    List<Path> libraries = Files.isDirectory(shared) ? jarsIn(shared) : List.of();
    List<CutFamily> separators = new ArrayList<>();
    List<Heuristic> heuristics = new ArrayList<>();
    for (Path jar : jarsIn(folder)) {
      int before = separators.size() + heuristics.size();
      ClassLoader loader = loaderOf(jar, libraries);
      separators.addAll(services(Separator.class, loader, jar, PlugIn::of));
      heuristics.addAll(services(Heuristic.class, loader, jar, PlugIn::of));
      if (separators.size() + heuristics.size() == before) {
        throw new InvalidInputException(
            "The jar %s declares no plug-in. List its classes in META-INF/services/%s or %s, or"
                    .formatted(jar, Separator.class.getName(), Heuristic.class.getName())
                + " move it to "
                + shared
                + " if it is a library.");
      }
    }
    return new PlugInFolder(separators, heuristics);
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(PlugInFolder::isJar).sorted().toList();
    } catch (IOException cause) {
      throw new InvalidInputException(
          "The plug-in folder " + folder + " cannot be read: " + cause, cause);
    }
  }

  /**
   * Hidden files are passed over: macOS leaves a {@code ._name.jar} beside a jar that it copies.
   */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /** The loader stays open for as long as its plug-ins may load classes, which is for good. */
  private static ClassLoader loaderOf(Path jar, List<Path> libraries) {
    URL[] urls =
        Stream.concat(Stream.of(jar), libraries.stream())
            .map(PlugInFolder::readableUrl)
            .toArray(URL[]::new);
    return new URLClassLoader(urls, PlugInFolder.class.getClassLoader());
  }

  /** A class loader would skip a damaged jar without a word. */
  private static URL readableUrl(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException cause) {
      throw new InvalidInputException(
          "The file " + jar + " cannot be read as a jar (" + cause + "). Copy or build it again.",
          cause);
    }
  }

  private static <T, P> List<P> services(
      Class<T> type, ClassLoader loader, Path jar, BiFunction<T, String, P> asPlugIn) {
    try {
      return ServiceLoader.load(type, loader).stream()
          .filter(provider -> loader.equals(provider.type().getClassLoader()))
          .map(provider -> asPlugIn.apply(provider.get(), provider.type().getName() + " in " + jar))
          .toList();
    } catch (ServiceConfigurationError | LinkageError error) {
      String cause = error.getCause() == null ? "" : ", caused by " + error.getCause();
      throw new InvalidInputException(
          "The plug-in jar " + jar + " cannot be loaded: " + error + cause, error);
    }
  }
}
