package org.twinpath.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.FastByteArrayOutputStream;
import org.springframework.util.StreamUtils;
import org.twinpath.worker.ScratchFolder;

/**
 * Holds bodies while they travel, so that a slow client takes no turn and little memory. A body
 * stays in memory while there is some to spare, and otherwise goes to a file that has no name.
 */
@Component
class Spools {
  private static final int MEGABYTE = 1 << 20;
  private static final int LARGEST_UPLOADS_ON_DISK = 32;
  private static final int LEAST_MEGABYTES_ON_DISK = 2048;
  private static final int MEMORY_BYTES = (int) Math.min(HeapShares.FOR_BODIES, 1 << 30);

  private final Semaphore memory = new Semaphore(MEMORY_BYTES);
  private final Slots disk;
  private final int megabytesOnDisk;

  Spools(RequestLimits limits, Keys keys) {
    megabytesOnDisk =
        Math.max(
            LEAST_MEGABYTES_ON_DISK, LARGEST_UPLOADS_ON_DISK * (limits.uploadBytes() / MEGABYTE));
    disk =
        new Slots(
            megabytesOnDisk,
            keys.sharers(),
            "MB of uploads and downloads under way",
            Duration.ZERO);
  }

  /** The bytes of all bodies that may be on disk at a time. */
  long capacity() {
    return (long) megabytesOnDisk * MEGABYTE;
  }

  Spool open(Caller caller) {
    return new Spool(caller.owner());
  }

  /** One body. It is written whole, then read, and then closed. */
  final class Spool extends OutputStream {
    private final String owner;
    private final List<Slots.Slot> megabytes = new ArrayList<>();
    private FastByteArrayOutputStream inMemory = new FastByteArrayOutputStream();
    private int borrowed;
    private @Nullable FileChannel file;
    private long size;

    private Spool(String owner) {
      this.owner = owner;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      size += length;
      try {
        // The buffers double, and no body may take all the memory.
        if (file == null && 2 * size <= MEMORY_BYTES / 4 && memory.tryAcquire(2 * length)) {
          borrowed += 2 * length;
          inMemory.write(bytes, from, length);
        } else {
          while ((long) megabytes.size() * MEGABYTE < size) {
            megabytes.add(disk.take(owner));
          }
          writeInPieces(bytes, from, length);
        }
      } catch (IOException full) {
        throw new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The service's temporary folder is full or cannot be written.")
            .retryAfter(Duration.ofSeconds(10));
      }
    }

    /** The JDK keeps a native buffer for each thread, as large as the largest write. */
    private void writeInPieces(byte[] bytes, int from, int length) throws IOException {
      if (file == null) {
        file =
            FileChannel.open(
                ScratchFolder.path().resolve(UUID.randomUUID().toString()),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        inMemory.getInputStream().transferTo(Channels.newOutputStream(file));
        dropMemory();
      }
      OutputStream out = Channels.newOutputStream(file);
      for (int at = 0; at < length; at += StreamUtils.BUFFER_SIZE) {
        out.write(bytes, from + at, Math.min(StreamUtils.BUFFER_SIZE, length - at));
      }
    }

    long size() {
      return size;
    }

    /** From the start. The stream needs no closing. */
    InputStream content() throws IOException {
      return file == null
          ? inMemory.getInputStream()
          : StreamUtils.nonClosing(Channels.newInputStream(file.position(0)));
    }

    byte[] bytes() throws IOException {
      byte[] all = new byte[Math.toIntExact(size)];
      InputStream content = content();
      for (int at = 0; at < all.length; at += StreamUtils.BUFFER_SIZE) {
        content.readNBytes(all, at, Math.min(StreamUtils.BUFFER_SIZE, all.length - at));
      }
      return all;
    }

    private void dropMemory() {
      inMemory = new FastByteArrayOutputStream();
      memory.release(borrowed);
      borrowed = 0;
    }

    @Override
    public void close() throws IOException {
      dropMemory();
      megabytes.forEach(Slots.Slot::close);
      if (file != null) {
        file.close();
      }
    }
  }
}
