package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * The body of a 200, before it is written.
 *
 * @param content a {@link Source}, or an object for JSON
 * @param fileName makes it a download
 */
record AnswerBody(Object content, MediaType type, @Nullable String fileName) {
  /** Content that may be too large for the heap. */
  @FunctionalInterface
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  static AnswerBody json(Object value) {
    return new AnswerBody(value, MediaType.APPLICATION_JSON, null);
  }

  static AnswerBody text(String text, String type, @Nullable String fileName) {
    Source bytes = out -> out.write(text.getBytes(UTF_8));
    return new AnswerBody(bytes, new MediaType(MediaType.valueOf(type), UTF_8), fileName);
  }
}
