package org.twinpath.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.worker.PrivateFiles;

/** The folder that {@code twinpath.data-dir} names. It is private if it is Twinpath's own. */
final class DataFolder {
  static final String USUAL_NAME = "twinpath-data";

  private static final String DATABASE = "twinpath.db";

  /** The system properties that name folders which serve other programs too. */
  private static final List<String> SHARED = List.of("user.dir", "user.home", "java.io.tmpdir");

  /** Marks a folder that several users share, as they do /tmp. */
  private static final int STICKY_BIT = 1 << 9;

  private DataFolder() {}

  /** Prepares the folder, and returns the place of the database in it. */
  static Path databaseIn(Path folder) throws IOException {
    Path real = Files.createDirectories(folder).toRealPath();
    if (!isShared(real) && (real.endsWith(USUAL_NAME) || holdsOnlyTheDatabase(real))) {
      PrivateFiles.restrict(real);
    }
    return folder.resolve(DATABASE);
  }

  private static boolean isShared(Path folder) throws IOException {
    for (String property : SHARED) {
      Path other = Path.of(System.getProperty(property));
      if (Files.isDirectory(other) && Files.isSameFile(other, folder)) {
        return true;
      }
    }
    return folder.getFileSystem().supportedFileAttributeViews().contains("unix")
        && ((int) Files.getAttribute(folder, "unix:mode") & STICKY_BIT) != 0;
  }

  private static boolean holdsOnlyTheDatabase(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .allMatch(name -> name.startsWith(DATABASE) || name.equals("lost+found"));
    }
  }
}
