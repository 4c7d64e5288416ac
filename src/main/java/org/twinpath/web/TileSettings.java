package org.twinpath.web;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's tile server, from which browsers load the console's base map.
 *
 * @param url with {@code {z}}, {@code {x}} and {@code {y}}; empty for none
 * @param attribution the credit that the tiles' licence asks for, as text
 */
@ConfigurationProperties("twinpath.tiles")
record TileSettings(@DefaultValue("") String url, @DefaultValue("") String attribution) {
  /** The first group goes into a header, and so is held to the characters of a host and a port. */
  private static final Pattern ADDRESS =
      Pattern.compile("(https?://[A-Za-z0-9.-]+(?::\\d{1,5})?)/(?:[^\\s{}]|\\{(?:[zxyr]|-y)})*+");

  TileSettings {
    url = url.strip();
    if (!url.isEmpty()
        && !(ADDRESS.matcher(url).matches()
            && url.contains("{z}")
            && url.contains("{x}")
            && url.contains("y}"))) {
      throw new IllegalArgumentException(
          "twinpath.tiles.url must look like https://tiles.example.org/{z}/{x}/{y}.png, with one host.");
    }
  }

  /** The scheme, the host and the port; empty if there is no tile server. */
  String origin() {
    Matcher address = ADDRESS.matcher(url);
    return address.matches() ? address.group(1) : "";
  }
}
