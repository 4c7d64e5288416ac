package org.twinpath.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/** The framing of the protocol: one JSON object per line. */
final class JsonLines {
  private static final JsonMapper JSON =
      JsonMapper.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private final OutputStream out;

  JsonLines(OutputStream out) {
    this.out = out;
  }

  synchronized void send(Object message) throws IOException {
    try {
      JSON.writeValue(out, message);
    } catch (JacksonException cause) {
      throw new IOException(cause);
    }
    out.write('\n');
    out.flush();
  }

  /** Hands over each message as it arrives, until the stream ends. */
  static <T> void receive(InputStream in, Class<T> type, Consumer<T> receiver) throws IOException {
    try (MappingIterator<T> messages = JSON.readerFor(type).readValues(in)) {
      while (messages.hasNextValue()) {
        receiver.accept(messages.nextValue());
      }
    } catch (JacksonException cause) {
      throw new IOException(cause);
    }
  }
}
