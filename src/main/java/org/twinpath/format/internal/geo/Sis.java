package org.twinpath.format.internal.geo;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.function.Failable;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeodeticCRS;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.operation.MathTransform;

/** The calls of Apache SIS, whose failures here end in a {@link RuntimeException}. */
final class Sis {
  /** SIS warns of each grid file that it lacks. The field keeps the logger and its level alive. */
  private static final Logger LOG = Logger.getLogger("org.apache.sis");

  static {
    if (LOG.getLevel() == null) {
      LOG.setLevel(Level.SEVERE);
    }
  }

  private Sis() {}

  /** The system with a code such as {@code EPSG:25832}, without any height. */
  static CoordinateReferenceSystem system(String code) {
    return CRS.getHorizontalComponent(Failable.apply(CRS::forCode, code));
  }

  /** The system of degrees that a projection starts from, or the system itself. */
  static GeographicCRS base(CoordinateReferenceSystem system) {
    return system instanceof ProjectedCRS grid ? grid.getBaseCRS() : (GeographicCRS) system;
  }

  /** From a system's own angles to a longitude from Greenwich and a latitude, in degrees. */
  static Conversion toDegrees(CoordinateReferenceSystem system) {
    return toDegrees(system, CRS.getGreenwichLongitude((GeodeticCRS) system));
  }

  static Conversion toDegrees(CoordinateReferenceSystem system, double meridian) {
    CoordinateSystem axes = system.getCoordinateSystem();
    CoordinateSystem usual = CoordinateSystems.replaceAxes(axes, AxesConvention.NORMALIZED);
    MathTransform scaling =
        MathTransforms.linear(Failable.apply(CoordinateSystems::swapAndScaleAxes, axes, usual));
    return conversion(MathTransforms.concatenate(scaling, MathTransforms.translation(meridian, 0)));
  }

  static Conversion conversion(MathTransform transform) {
    MathTransform inverse = Failable.get(transform::inverse);
    return new Conversion(point -> moved(point, transform), point -> moved(point, inverse));
  }

  private static double[] moved(double[] point, MathTransform transform) {
    double[] result = new double[2];
    Failable.run(() -> transform.transform(point, 0, result, 0, 1));

    return result;
  }
}
