package org.twinpath.job;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.twinpath.worker.PrivateFiles;

/**
 * What a service keeps beside its SQLite file: a lock that shuts out a second service, and a
 * reserve of disk space. Even a deletion is first written to SQLite's log, so without the reserve
 * nothing could be deleted from a full disk.
 */
final class SqliteFile implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SqliteFile.class);

  /** Four times what the log grows to between two checkpoints. */
  private static final long MOST_RESERVED = 16 << 20;

  /** On a tiny disk the reserve is this part of it at most. */
  private static final int DISK_PER_RESERVE = 8;

  private static final int BLOCK = 1 << 16;

  /** The files of this JVM. Closing a second channel on a lock's file would release the lock. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel lock;
  private final FileStore disk;
  private final Path reserve;
  private final long reserveBytes;

  /** The room that the last job needed, if it was refused for lack of it. */
  private volatile long lacked;

  /** Takes the lock, which the system gives up however the process ends. */
  SqliteFile(Path given) throws IOException {
    file =
        Files.exists(given) ? given.toRealPath() : realFolder(given).resolve(given.getFileName());
    disk = Files.getFileStore(realFolder(file));
    reserve = Path.of(file + ".reserve");
    reserveBytes = Math.min(MOST_RESERVED, disk.getTotalSpace() / DISK_PER_RESERVE);
    if (!LOCKED.add(file)) {
      throw inUse(file);
    }
    try {
      makePrivate(file);
      lock = lock(file);
    } catch (IOException | FailureAnalyzedException refused) {
      LOCKED.remove(file);
      throw refused;
    }
    // Opening the database needs a little room too. The first deletion or probe restores it.
    if (free() < reserveBytes) {
      Files.deleteIfExists(reserve);
    }
  }

  private static FailureAnalyzedException inUse(Path file) {
    return new FailureAnalyzedException(
        "Another Twinpath service is running on " + file + ".",
        "Stop it, or give this one its own twinpath.data-dir. Only PostgreSQL can be shared.");
  }

  private static Path realFolder(Path file) throws IOException {
    return Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
  }

  /** SQLite gives the files that it makes later the mode of the database. */
  private static void makePrivate(Path file) throws IOException {
    PrivateFiles.createIfAbsent(Path.of(file + ".lock"));
    PrivateFiles.createIfAbsent(file);
    for (String ending : List.of("", "-wal", "-shm", "-journal", ".lock", ".reserve")) {
      PrivateFiles.restrict(Path.of(file + ending));
    }
  }

  private static FileChannel lock(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw inUse(file);
    }
    return channel;
  }

  /** Refuses a job that would leave the running ones no room. It goes to the log and the file. */
  void requireRoom(long bytes) {
    // What is in the log has yet to be copied into the file.
    long needed = 2 * bytes + new File(file + "-wal").length() + reserveBytes / 2;
    lacked = free() < needed ? needed : 0;
    if (lacked > 0) {
      throw new StoreUnavailableException(new IOException(fullMessage()));
    }
  }

  /** Says so if the disk has no room for a small job, or still none for the last one refused. */
  Optional<String> fault() {
    return free() < Math.max(lacked, reserveBytes / 2)
        ? Optional.of(fullMessage())
        : Optional.empty();
  }

  private String fullMessage() {
    return "The disk of " + file + " is full: " + (free() >> 10) + " kB are left. Delete jobs.";
  }

  /** Whether the disk has room for two more copies of the file, as rewriting it takes. */
  boolean canBeRewritten() {
    return free() > 2 * file.toFile().length() + reserveBytes;
  }

  /** Runs work that frees space, and lends it the reserve if the disk is short. */
  synchronized void withReserve(Runnable work) {
    if (free() < reserveBytes && !reserve.toFile().delete()) {
      LOG.debug("There is no reserve to give up");
    }
    try {
      work.run();
    } finally {
      restoreReserve();
    }
  }

  /** Fills the reserve as far as the disk allows. Noise, since a file system may compress zeros. */
  synchronized void restoreReserve() {
    long missing = Math.min(reserveBytes - reserve.toFile().length(), free() - 4 * BLOCK);
    if (missing < BLOCK) {
      return;
    }
    byte[] noise = new byte[BLOCK];
    try {
      PrivateFiles.createIfAbsent(reserve);
      try (OutputStream out = new FileOutputStream(reserve.toFile(), /* append= */ true)) {
        for (; missing >= BLOCK; missing -= BLOCK) {
          ThreadLocalRandom.current().nextBytes(noise);
          out.write(noise);
        }
      }
    } catch (IOException full) {
      LOG.debug("The reserve stays short", full);
    }
  }

  private long free() {
    try {
      return disk.getUsableSpace();
    } catch (IOException gone) {
      return 0;
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
    LOCKED.remove(file);
  }
}
