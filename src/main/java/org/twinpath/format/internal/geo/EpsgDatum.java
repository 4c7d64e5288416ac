package org.twinpath.format.internal.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.datum.BursaWolfParameters;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.opengis.metadata.extent.Extent;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.CoordinateOperationAuthorityFactory;
import org.opengis.util.FactoryException;

/**
 * A datum with the shifts to WGS 84 that EPSG publishes and that need no grid file. An old datum
 * has several, each for its own area, and a point takes the most accurate one where it lies.
 */
final class EpsgDatum implements Placement.Datum {

  /** WGS 84 and ETRS89, which lie within a metre of each other. */
  private static final List<String> TARGETS = List.of("4326", "4258");

  /** The commonest datums lie within 2 m of WGS 84, and need not wait for the database to open. */
  private static final Pattern UNSHIFTED =
      Pattern.compile("(gcs)?(wgs|etrs|nad|northamerican|gda)(19|20)?(84|89|83|94|20)");

  private static final double TOLERATED_METRES = 5;
  private static final double METRES_PER_DEGREE = 111_195;

  private record Shift(
      Conversion toWgs84, @Nullable GeographicBoundingBox area, double metres, boolean offshore) {
    /** In degrees, and 0 for a point in its area. */
    double distance(double[] degrees) {
      if (area == null) {
        return 0;
      }
      double west = area.getWestBoundLongitude();
      double east = area.getEastBoundLongitude();
      double half = (east < west ? east + 360 - west : east - west) / 2;
      double across = Math.abs(Longitudes.signed(degrees[0] - west - half)) - half;
      double along =
          Math.max(
              area.getSouthBoundLatitude() - degrees[1], degrees[1] - area.getNorthBoundLatitude());
      return Math.max(0, Math.max(across, along));
    }

    /** Whether it is nearly as accurate as the best in the same area, and yet lies far from it. */
    boolean contradicts(Shift best, double[] degrees) {
      double[] own = toWgs84.forward().apply(degrees);
      double[] other = best.toWgs84.forward().apply(degrees);
      double east = (own[0] - other[0]) * Math.cos(Math.toRadians(own[1]));
      return Objects.equals(area, best.area)
          && metres < 2 * best.metres
          && METRES_PER_DEGREE * Math.hypot(east, own[1] - other[1])
              > TOLERATED_METRES + metres + best.metres;
    }
  }

  private final boolean global;
  private final Supplier<List<Shift>> search;

  /** Found on first use, since the search opens EPSG's database. */
  private @Nullable List<Shift> shifts;

  private EpsgDatum(boolean global, Supplier<List<Shift>> search) {
    this.global = global;
    this.search = search;
  }

  /** The datum of a system of degrees, which is the base of the one with this name. */
  static Placement.Datum of(GeographicCRS system, String name) {
    Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(system).orElseThrow();
    boolean global =
        Placement.Datum.isGlobal(ellipsoid.getSemiMajorAxis(), ellipsoid.getSemiMinorAxis());
    return global && UNSHIFTED.matcher(EpsgCodes.plain(system.getName().getCode())).lookingAt()
        ? WGS84
        : new EpsgDatum(global, () -> shiftsOf(system, name));
  }

  private static List<Shift> shiftsOf(GeographicCRS system, String name) {
    DefaultGeodeticDatum datum = DefaultGeodeticDatum.castOrCopy(DatumOrEnsemble.asDatum(system));
    Optional<String> code = EpsgCodes.ofBase(system, name);
    List<Shift> found = new ArrayList<>();
    if (datum.getBursaWolfParameters().length > 0) {
      found.add(stated(datum));
    }
    for (String target : TARGETS) {
      code.ifPresent(own -> found.addAll(published(own, target, false)));
      code.ifPresent(own -> found.addAll(published(target, own, true)));
    }
    // Of equally accurate shifts, SIS lists the more local and the newer one last.
    Collections.reverse(found);
    found.sort(Comparator.comparingDouble(Shift::metres));
    return found;
  }

  /** The shift that well-known text states under TOWGS84. It serves where none is published. */
  private static Shift stated(DefaultGeodeticDatum datum) {
    BursaWolfParameters shift = datum.getBursaWolfParameters()[0];
    String proj =
        "+proj=longlat +a=%s +b=%s +towgs84=%s,%s,%s,%s,%s,%s,%s"
            .formatted(
                datum.getEllipsoid().getSemiMajorAxis(),
                datum.getEllipsoid().getSemiMinorAxis(),
                shift.tX,
                shift.tY,
                shift.tZ,
                shift.rX,
                shift.rY,
                shift.rZ,
                shift.dS);
    return new Shift(ProjSystems.ofText(proj).toDegrees(), null, Double.NaN, false);
  }

  private static List<Shift> published(String from, String to, boolean reversed) {
    Iterator<CoordinateOperation> operations;
    try {
      operations =
          ((CoordinateOperationAuthorityFactory) CRS.getAuthorityFactory("EPSG"))
              .createFromCoordinateReferenceSystemCodes(from, to)
              .iterator();
    } catch (FactoryException unknownCode) {
      return List.of();
    }
    List<Shift> found = new ArrayList<>();
    while (operations.hasNext()) {
      try {
        CoordinateOperation operation = operations.next();
        Conversion shift =
            Sis.toDegrees(operation.getSourceCRS())
                .reversed()
                .then(Sis.conversion(operation.getMathTransform()))
                .then(Sis.toDegrees(operation.getTargetCRS()));
        found.add(
            new Shift(
                reversed ? shift.reversed() : shift,
                CRS.getGeographicBoundingBox(operation),
                CRS.getLinearAccuracy(operation),
                isOffshore(operation)));
      } catch (RuntimeException unusable) {
        // The shift needs a grid file, or starts from a projection.
      }
    }
    return found;
  }

  /** The box around an area at sea also covers land, so such a shift alone places no site. */
  private static boolean isOffshore(CoordinateOperation operation) {
    Extent area = operation.getDomainOfValidity();
    String description = area == null ? "" : String.valueOf(area.getDescription());
    return description.contains("- offshore") && !description.contains("onshore");
  }

  private synchronized List<Shift> shifts() {
    if (shifts == null) {
      shifts = search.get();
    }
    return shifts;
  }

  /** A point just outside every area takes the nearest. Without any shift it stays. */
  private Conversion at(double[] degrees) {
    return shifts().stream()
        .min(Comparator.comparingDouble(shift -> shift.distance(degrees)))
        .map(Shift::toWgs84)
        .orElse(Conversion.NONE);
  }

  @Override
  public Conversion toWgs84() {
    return new Conversion(
        point -> at(point).forward().apply(point), point -> at(point).inverse().apply(point));
  }

  @Override
  public boolean reaches(double[] degrees) {
    List<Shift> here = shifts().stream().filter(shift -> shift.distance(degrees) == 0).toList();
    return (global || here.stream().anyMatch(shift -> !shift.offshore))
        && here.stream().noneMatch(shift -> shift.contradicts(here.get(0), degrees));
  }

  @Override
  public boolean isKnown() {
    return global || !shifts().isEmpty();
  }
}
