package org.twinpath.format.internal.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.locationtech.proj4j.CRSFactory;
import org.opengis.metadata.Identifier;
import org.opengis.referencing.IdentifiedObject;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.GeodeticDatum;

/**
 * Finds EPSG's code for a system of degrees that has only names, as in Esri's well-known text. The
 * tables of names come with Proj4J.
 */
final class EpsgCodes {
  /** EPSG numbers a datum of this range 2,000 above the system of its longitude and latitude. */
  private static final String PAIRED_DATUMS = "6\\d{3}";

  private static final int PAIR_DISTANCE = 2000;
  private static final Pattern NAME_AND_CODE = Pattern.compile("(?m)^# (.*)\\R<(\\d+)>");

  private EpsgCodes() {}

  /** {@code whole} is the name of the system that rests on this base, or the base's own. */
  static Optional<String> ofBase(GeographicCRS base, String whole) {
    GeodeticDatum datum = DatumOrEnsemble.asDatum(base);
    return stated(base)
        .or(
            () ->
                stated(datum)
                    .or(() -> ofDatum(bare(datum.getName().getCode())))
                    .flatMap(EpsgCodes::paired))
        .or(() -> ofSystem(bare(base.getName().getCode())))
        .or(() -> ofSystem(bare(whole)));
  }

  private static Optional<String> stated(IdentifiedObject object) {
    return Optional.ofNullable(IdentifiedObjects.getIdentifier(object, Citations.EPSG))
        .map(Identifier::getCode);
  }

  private static Optional<String> paired(String datum) {
    return datum.matches(PAIRED_DATUMS)
        ? Optional.of(String.valueOf(Integer.parseInt(datum) - PAIR_DISTANCE))
        : Optional.empty();
  }

  private static Optional<String> ofDatum(String name) {
    CSVFormat headed = CSVFormat.DEFAULT.builder().setHeader().get();
    return Uncheck.get(() -> CSVParser.parse(table("gdal_datum.csv"), headed)).stream()
        .filter(row -> row.isConsistent() && row.get("DEPRECATED").equals("0"))
        .filter(
            row ->
                bare(row.get("ESRI_DATUM_NAME")).equals(name)
                    || bare(row.get("DATUM_NAME")).equals(name))
        .map(row -> row.get("DATUM_CODE"))
        .filter(code -> !name.isEmpty())
        .findFirst();
  }

  private static Optional<String> ofSystem(String name) {
    try {
      return NAME_AND_CODE
          .matcher(table("nad/epsg"))
          .results()
          .filter(entry -> bare(entry.group(1)).equals(name))
          .map(entry -> Sis.system("EPSG:" + entry.group(2)))
          .filter(Objects::nonNull)
          .findFirst()
          .flatMap(system -> stated(Sis.base(system)));
    } catch (RuntimeException notInSis) {
      return Optional.empty();
    }
  }

  /** Esri puts a prefix before the name of a datum, and of a system of degrees. */
  private static String bare(String name) {
    return plain(name.replaceFirst("^(D|GCS)_", ""));
  }

  /** A name without the letter case and the punctuation in which dialects differ. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }

  private static String table(String name) {
    ClassLoader loader = CRSFactory.class.getClassLoader();
    return Uncheck.get(() -> IOUtils.resourceToString("proj4/" + name, UTF_8, loader));
  }
}
