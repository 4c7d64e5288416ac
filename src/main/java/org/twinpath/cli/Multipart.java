package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/**
 * A request body of named parts. Their names are ours, so only their contents come from the user.
 */
final class Multipart {
  private final String boundary = UUID.randomUUID().toString();
  private final Map<String, byte[]> parts = new LinkedHashMap<>();

  void put(String name, byte[] content) {
    parts.put(name, content);
  }

  void putText(String name, String text) {
    put(name, text.getBytes(UTF_8));
  }

  String contentType() {
    return "multipart/form-data; boundary=" + boundary;
  }

  /** Of the parts' contents. */
  long size() {
    return parts.values().stream().mapToLong(content -> content.length).sum();
  }

  void writeTo(OutputStream out) throws IOException {
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      out.write(
          ("--"
                  + boundary
                  + "\r\nContent-Disposition: form-data; name=\""
                  + part.getKey()
                  + "\"\r\n\r\n")
              .getBytes(UTF_8));
      out.write(part.getValue());
      out.write("\r\n".getBytes(UTF_8));
    }
    out.write(("--" + boundary + "--\r\n").getBytes(UTF_8));
  }
}
