package org.twinpath.solver.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes a certificate's lines of ASCII, with no object for each number. */
final class TextLines {
  private static final int LONGEST_NUMBER = 21;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;
  private boolean begun;

  TextLines(OutputStream out) {
    this.out = out;
  }

  /** Ends the last line, and begins the next with these words. */
  TextLines begin(String words) {
    put(((begun ? "\n" : "") + words).getBytes(StandardCharsets.US_ASCII));
    begun = true;
    return this;
  }

  TextLines add(String words) {
    return add(words.getBytes(StandardCharsets.US_ASCII));
  }

  TextLines add(byte[] words) {
    put(new byte[] {' '});
    put(words);
    return this;
  }

  TextLines add(long number) {
    makeRoom(LONGEST_NUMBER);
    buffer[size++] = ' ';
    if (number < 0) {
      buffer[size++] = '-';
    }
    long rest = Math.abs(number);
    int first = size++;
    for (long higher = rest / 10; higher > 0; higher /= 10) {
      size++;
    }
    for (int at = size - 1; at >= first; at--) {
      buffer[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return this;
  }

  /** Ends the last line, and writes what is held back. */
  void finish() {
    begin("");
    makeRoom(buffer.length);
  }

  private void put(byte[] bytes) {
    for (int at = 0; at < bytes.length; at += buffer.length) {
      int count = Math.min(buffer.length, bytes.length - at);
      makeRoom(count);
      System.arraycopy(bytes, at, buffer, size, count);
      size += count;
    }
  }

  private void makeRoom(int count) {
    if (size + count > buffer.length) {
      try {
        out.write(buffer, 0, size);
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
      size = 0;
    }
  }
}
