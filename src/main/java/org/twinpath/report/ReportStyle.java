package org.twinpath.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The style sheet that every report has inline. */
public final class ReportStyle {
  static final String SHEET = resource("report.css");

  /** What a Content-Security-Policy must list under {@code style-src} to allow the sheet. */
  public static final String SOURCE = "'sha256-" + hash(SHEET) + "'";

  private ReportStyle() {}

  private static String hash(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }

  /** With the line ends that a browser hashes, whatever a checkout made of them. */
  static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(ReportStyle.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
