package org.twinpath.scip;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads libscip, once: the one in the jar, or the one that a system property names. */
public final class ScipLibrary {
  /** The system property that holds the path of another libscip. */
  public static final String PATH_PROPERTY = "twinpath.scip-library";

  /** The numbers of SCIP's enums, which the binding spells out, change between major versions. */
  private static final int MAJOR_VERSION = 10;

  /** Held so that JNA does not unload them. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private static @Nullable String version;

  private ScipLibrary() {}

  /**
   * Loads SCIP if need be, and returns its name and version and those of its LP solver.
   *
   * @throws ScipException if it cannot be loaded
   */
  public static synchronized String load() {
    if (version != null) {
      return version;
    }
    // JNA unpacks a library of its own, and would put it into the home folder.
    System.getProperties().putIfAbsent("jna.tmpdir", System.getProperty("java.io.tmpdir"));
    String path = System.getProperty(PATH_PROPERTY, "");
    try {
      NativeLibrary library = path.isBlank() ? bundled() : open(path);
      int major = library.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
      if (major != MAJOR_VERSION) {
        throw new ScipException(path + " is SCIP " + major + ", but Twinpath needs SCIP 10.");
      }
      Native.register(ScipNative.class, library);

    } catch (IOException | LinkageError cause) {
      throw new ScipException(
          "SCIP could not be loaded from "
              + (path.isBlank() ? "the jar" : path)
              + ": "
              + cause.getMessage()
              + ". Set "
              + PATH_PROPERTY
              + " to a libscip 10 built for this machine.",
          cause);
    }
    version =
        "SCIP "
            + MAJOR_VERSION
            + "."
            + ScipNative.SCIPminorVersion()
            + "."
            + ScipNative.SCIPtechVersion()
            + " with "
            + ScipNative.SCIPlpiGetSolverName();
    return version;
  }

  private static NativeLibrary bundled() throws IOException {
    String system = Platform.isMac() ? "darwin" : Platform.isWindows() ? "win32" : "linux";
    String folder = "/native/ortools-" + system + "-" + Platform.ARCH + "/";
    List<String> zlibThenScip =
        switch (system) {
          case "darwin" -> List.of("libz.1.dylib", "libscip.10.0.dylib");
          case "win32" -> List.of("zlib1.dll", "libscip.dll");
          default -> List.of("libz.so.1", "libscip.so.10.0");
        };
    Path directory = Files.createTempDirectory("twinpath-scip");
    try {
      for (String name : zlibThenScip) {
        try (InputStream packed = ScipLibrary.class.getResourceAsStream(folder + name)) {
          if (packed == null) {
            throw new IOException("it holds none for " + system + " on " + Platform.ARCH);
          }
          Files.copy(packed, directory.resolve(name));
        }
      }
      open(directory.resolve(zlibThenScip.get(0)).toString());
      return open(directory.resolve(zlibThenScip.get(1)).toString());
    } finally {
      // A loaded file can go at once, so a killed process leaves nothing. Windows refuses.
      zlibThenScip.forEach(name -> discard(directory.resolve(name)));
      discard(directory);
    }
  }

  private static NativeLibrary open(String path) {
    NativeLibrary library = NativeLibrary.getInstance(path);
    LOADED.add(library);
    return library;
  }

  private static void discard(Path path) {
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
