package org.twinpath.format.internal.geo;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a coordinate system, and what a library makes of it.
 *
 * @param definition its code if it has one, and otherwise the text itself
 * @param placement null for a plane that is nowhere on the globe
 */
record CrsText(String definition, @Nullable Placement placement) {
  static final CrsText PLANE = new CrsText("LOCAL_CS[\"plane\"]", null);
  static final CrsText WGS84 = new CrsText("EPSG:4326", Placement.WGS84);

  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:.*?\\b(EPSG|ESRI)(?:\\.xml#|[:/ ]+(?:[\\d.]+[:/])?))?(\\d{4,6})(?:\\+\\d+)?['\"}]*");
  private static final Pattern LOCAL =
      Pattern.compile("(?is)plane|none|(LOCAL_CS|ENGCRS|ENGINEERINGCRS)\\s*\\[.*");
  private static final Pattern NAMES_WGS84 =
      Pattern.compile(
          "(?is)[^\\[+]*(CRS:?84h?|WGS ?84)|\\+proj=longlat( \\+(\\w+=WGS84|no_defs|type=crs))++"
              + "|GEO[GD]CR?S\\s*\\[\\s*\"(GCS_)?WGS[ _]?(19)?84\".*");

  /** The code of the whole system, which closes its well-known text. */
  private static final Pattern OWN_CODE =
      Pattern.compile(
          "(?i)(?:AUTHORITY|ID)\\[\"(EPSG|ESRI)\",\\s*+\"?(\\d++)\"?]\\s*+(?:,\\s*+REMARK\\[\"[^\"]*+\"]\\s*+)?]$");

  /** The first version of well-known text tells it from the true Mercator by its name alone. */
  private static final Pattern WEB_MERCATOR = Pattern.compile("(web|pseudo|google\\w*)mercator");

  /** WGS 84 with heights, and older codes for Web Mercator and for Krovak's grid. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "4979", "4326", "900913", "3857", "102100", "3857", "102113", "3857", "102067", "5514");

  /** Krovak's projection is not in SIS, so its systems are told by their names. */
  private static final Map<String, String> KROVAK_NAMES =
      Map.of(
          "EPSG:2065", "S-JTSK (Ferro) / Krovak",
          "EPSG:5221", "S-JTSK (Ferro) / Krovak East North",
          "EPSG:5513", "S-JTSK / Krovak",
          "EPSG:5514", "S-JTSK / Krovak East North",
          "EPSG:8352", "S-JTSK [JTSK03] / Krovak",
          "EPSG:8353", "S-JTSK [JTSK03] / Krovak East North");

  private static final Pattern KROVAK =
      Pattern.compile("sjtsk(?:ferro|(jtsk03))?krovak(eastnorth)?");

  /** Empty for a system that no library places. */
  static Optional<CrsText> read(String text) {
    if (LOCAL.matcher(text).matches()) {
      return Optional.of(PLANE);
    }
    if (NAMES_WGS84.matcher(text).matches()) {
      return Optional.of(WGS84);
    }
    if (text.contains("[") && WEB_MERCATOR.matcher(EpsgCodes.plain(name(text))).find()) {
      return read("EPSG:3857");
    }
    if (text.contains("[")) {
      Matcher own = OWN_CODE.matcher(text);
      return (own.find() ? read(own.group(1) + ":" + own.group(2)) : Optional.<CrsText>empty())
          .or(() -> placed(text, name(text), () -> SisSystems.ofWkt(text)));
    }
    if (text.contains("+proj=") && !text.contains("init")) {
      return placed(text, "", () -> ProjSystems.ofText(text));
    }
    Matcher code = CODE.matcher(text.replaceFirst("(?i)\\s*\\+(type|no_defs).*", ""));
    if (!code.matches()) {
      return Optional.empty();
    }
    String number = SYNONYMS.getOrDefault(code.group(2), code.group(2));
    boolean esri = "ESRI".equalsIgnoreCase(code.group(1)) && number.equals(code.group(2));
    String name = (esri ? "ESRI:" : "EPSG:") + number;
    return name.equals(WGS84.definition)
        ? Optional.of(WGS84)
        : placed(
                name,
                KROVAK_NAMES.getOrDefault(name, ""),
                () ->
                    esri
                        ? ProjSystems.ofEsriCode(name)
                        : ProjSystems.ofUnshiftedCode(name)
                            .orElseGet(() -> SisSystems.ofCode(name)))
            .or(() -> placed(name, "", () -> ProjSystems.uncertain(name)));
  }

  private static Optional<CrsText> placed(
      String definition, String name, Supplier<Placement> usual) {
    Matcher krovak = KROVAK.matcher(EpsgCodes.plain(name));
    try {
      return Optional.of(new CrsText(definition, krovak.matches() ? krovak(krovak) : usual.get()));
    } catch (RuntimeException unknown) {
      // The libraries report a bad parameter by exceptions of many kinds.
      return Optional.empty();
    }
  }

  private static Placement krovak(Matcher name) {
    String degrees = name.group(1) == null ? "EPSG:4156" : "EPSG:8351";
    return ProjSystems.krovak(name.group(2) != null, SisSystems.ofCode(degrees).datum());
  }

  /** The name that well-known text begins with, or any other text as it is. */
  static String name(String text) {
    return text.replaceFirst("(?s)^(?:\\w++\\s*+\\[\\s*+){1,3}\"([^\"]*).*", "$1");
  }
}
