package org.twinpath.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.util.Base64;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The style sheet that every report has inline. */
public final class ReportStyle {
  static final String SHEET = resource("report.css");

  /** What a Content-Security-Policy must list under {@code style-src} to allow the sheet. */
  public static final String SOURCE =
      "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(SHEET)) + "'";

  private ReportStyle() {}

  /** With the line ends that a browser hashes, whatever a checkout made of them. */
  static String resource(String name) {
    URL file = Objects.requireNonNull(ReportStyle.class.getResource(name), name);
    return Uncheck.get(() -> IOUtils.toString(file, UTF_8)).replace("\r\n", "\n");
  }
}
