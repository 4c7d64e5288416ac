package org.twinpath.worker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one folder in which a service keeps its temporary files. It is removed at exit. A killed
 * service cannot do that, so each holds a lock on a file in its folder, and the next to start
 * removes the folders whose lock is free.
 */
public final class ScratchFolder {
  private static final System.Logger LOG = System.getLogger(ScratchFolder.class.getName());
  private static final String PREFIX = "twinpath-";
  private static final String LOCK = "service.lock";

  private static @Nullable Path folder;

  /** Held so that it is not closed. */
  private static @Nullable FileChannel lock;

  private ScratchFolder() {}

  /** A new, empty folder that only this user can enter. Its path is short enough for a socket. */
  public static Path newFolder() throws IOException {
    return createIn(path(), "");
  }

  /** The folder itself, made anew if a cleaner of old temporary files has removed it. */
  public static synchronized Path path() throws IOException {
    if (folder == null || !Files.isDirectory(folder)) {
      Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
      Path created = createIn(temporary, PREFIX);
      // It gets its name once it is locked, so that no other service takes it for abandoned.
      Path unnamed = created.resolve("new");
      lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      lock.lock();
      Files.move(unnamed, created.resolve(LOCK));
      folder = created;
      removeAbandoned(temporary, created);
    }
    return folder;
  }

  /** For when the service has stopped. */
  public static synchronized void removeOwn() {
    if (folder != null) {
      remove(folder);
    }
  }

  private static Path createIn(Path parent, String prefix) throws IOException {

    while (true) {
      Path path =
          parent.resolve(
              prefix
                  + Integer.toUnsignedString(
                      ThreadLocalRandom.current().nextInt(), Character.MAX_RADIX));
      try {
        return PrivateFiles.createFolder(path);
      } catch (FileAlreadyExistsException taken) {
        LOG.log(System.Logger.Level.DEBUG, "Trying another name", taken);
      }
    }
  }

  private static void removeAbandoned(Path temporary, Path own) {
    try (DirectoryStream<Path> others = Files.newDirectoryStream(temporary, PREFIX + "*")) {
      for (Path other : others) {
        if (!other.equals(own) && isAbandoned(other, own)) {
          remove(other);
        }
      }
    } catch (IOException unreadable) {
      LOG.log(System.Logger.Level.DEBUG, "Cannot look for abandoned folders", unreadable);
    }
  }

  private static boolean isAbandoned(Path other, Path own) {
    try {
      if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(other).equals(Files.getOwner(own))) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException | OverlappingFileLockException notOurs) {
      return false;
    }
  }

  /** Removes a folder with all in it, as far as the system allows. Links are not followed. */
  public static void remove(Path path) {
    try (Stream<Path> all = Files.walk(path)) {
      all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException leftBehind) {
      LOG.log(System.Logger.Level.DEBUG, "Could not remove " + path, leftBehind);
    }
  }
}
