package org.twinpath.solver.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes a certificate's lines of ASCII, with no object for each number. */
final class TextLines {
  private static final int MOST_HELD_BACK = 1 << 16;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private boolean begun;

  TextLines(OutputStream out) {
    this.out = out;
  }

  /** Ends the last line, and begins the next with these words. */
  TextLines begin(String words) {
    text.append(begun ? "\n" : "").append(words);
    begun = true;
    return writeAbove(MOST_HELD_BACK);
  }

  TextLines add(String words) {
    text.append(' ').append(words);
    return this;
  }

  TextLines add(long number) {
    text.append(' ').append(number);
    return writeAbove(MOST_HELD_BACK);
  }

  /** Ends the last line, and writes what is held back. */
  void finish() {
    begin("").writeAbove(0);
  }

  private TextLines writeAbove(int length) {
    if (text.length() > length) {
      try {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
      text.setLength(0);
    }
    return this;
  }
}
