package org.twinpath.format.internal.geo;

import java.util.logging.Level;
import java.util.logging.Logger;
import javax.measure.IncommensurableException;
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
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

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
    try {
      return CRS.getHorizontalComponent(CRS.forCode(code));
    } catch (FactoryException cause) {
      throw new IllegalArgumentException(cause);
    }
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
    try {
      return conversion(
          MathTransforms.concatenate(
              MathTransforms.linear(
                  CoordinateSystems.swapAndScaleAxes(
                      axes, CoordinateSystems.replaceAxes(axes, AxesConvention.NORMALIZED))),
              MathTransforms.translation(meridian, 0)));
    } catch (IncommensurableException cause) {
      throw new IllegalArgumentException(cause);
    }
  }

  static Conversion conversion(MathTransform transform) {
    try {
      MathTransform inverse = transform.inverse();
      return new Conversion(point -> moved(point, transform), point -> moved(point, inverse));
    } catch (TransformException cause) {
      throw new IllegalArgumentException(cause);
    }
  }

  private static double[] moved(double[] point, MathTransform transform) {
    double[] result = new double[2];
    try {
      transform.transform(point, 0, result, 0, 1);
    } catch (TransformException cause) {
      throw new IllegalArgumentException(cause);
    }
    return result;
  }
}
