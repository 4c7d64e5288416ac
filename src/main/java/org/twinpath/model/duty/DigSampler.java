package org.twinpath.model.duty;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.twinpath.model.InvalidInputException;

/**
 * Finds the digs of one width that cut two links or more. A dig through one link is that link's own
 * failure.
 *
 * <p>The centres lie on a lattice of an eighth of the width. Squares of the map are quartered down
 * to that size, but only while two links pass near, so a long link on its own costs little. Where
 * the reach of two links ends in one square, smaller squares are tried too. So two lines that lie a
 * little less than the width apart are found even between two rows of the lattice.
 */
final class DigSampler {
  private static final int STEPS_PER_WIDTH = 8;

  /** The halvings below the lattice, which end at 16 cm for a width of 20 m. */
  private static final int REFINEMENTS = 4;

  /**
   * So many distances take about ten seconds. A town of 2,300 junctions needs a hundredth of them.
   */
  private static final long MOST_DISTANCES = 1_000_000_000;

  /** Each centre takes 16 bytes. A town of 2,300 junctions has a fiftieth of these. */
  private static final int MOST_CENTRES = 20_000_000;

  /** The links that one dig cuts, in rising order, and the centres at which it cuts just those. */
  static final class Dig {
    final int[] links;
    final Envelope box = new Envelope();
    private double[] centres = new double[4];
    private int count;

    private Dig(int[] links) {
      this.links = links;
    }

    private void add(double x, double y) {
      if (2 * count == centres.length) {
        centres = Arrays.copyOf(centres, 2 * (count + count / 2));
      }
      centres[2 * count] = x;
      centres[2 * count++ + 1] = y;
      box.expandToInclude(x, y);
    }

    int centreCount() {
      return count;
    }

    double x(int centre) {
      return centres[2 * centre];
    }

    double y(int centre) {
      return centres[2 * centre + 1];
    }
  }

  private final double radius;
  private final double step;
  private final Segments segments = new Segments();
  private final Map<Long, Dig> digs = new LinkedHashMap<>();

  /** The segments near each square on the way down, one list after the other. */
  private int[] near;

  private int[] touched = new int[16];
  private long distances;
  private int centres;

  private DigSampler(double width, int linkCount, IntFunction<List<Coordinate[]>> courses) {
    radius = width / 2;
    step = width / STEPS_PER_WIDTH;
    for (int link = 0; link < linkCount; link++) {
      segments.add(courses.apply(link), link);
    }
    near = new int[2 * segments.count()];
    Arrays.setAll(near, segment -> segment);
  }

  /**
   * The digs of a width in metres.
   *
   * @param courses gives each link's line, or nothing for a link that no dig cuts
   * @throws InvalidInputException if there are too many
   */
  static List<Dig> of(double width, int linkCount, IntFunction<List<Coordinate[]>> courses) {
    DigSampler sampler = new DigSampler(width, linkCount, courses);
    Envelope box = sampler.segments.box();
    double half = sampler.step / 2;
    while (2 * half < Math.max(box.getWidth(), box.getHeight()) + width + sampler.step) {
      half *= 2;
    }
    sampler.visit(
        sampler.lineBefore(box.getMinX()) + half,
        sampler.lineBefore(box.getMinY()) + half,
        half,
        0,
        sampler.segments.count(),
        0);
    return List.copyOf(sampler.digs.values());
  }

  /** The lattice is fixed to the map, so that a further link moves no other's digs. */
  private double lineBefore(double coordinate) {
    return step * Math.floor((coordinate - radius) / step);
  }

  /**
   * Samples a square from the segments {@code near[from..to)}.
   *
   * @param above the hash of the links that the centre of the square around this one cuts
   * @return the most links that one of its centres cuts
   */
  private int visit(double x, double y, double half, int from, int to, long above) {
    checkEffort(to - from);
    if (near.length < 2 * to - from) {
      near = Arrays.copyOf(near, 2 * (2 * to - from));
    }
    double corner = half * Math.sqrt(2);
    double outer = (radius + corner) * (radius + corner);
    double inner = corner < radius ? (radius - corner) * (radius - corner) : -1;
    int end = to;
    int possible = 0;
    int certain = 0;
    int cut = 0;
    long hash = 0;
    for (int at = from; at < to; ) {
      int link = segments.owner(near[at]);
      double least = Double.POSITIVE_INFINITY;
      for (; at < to && segments.owner(near[at]) == link; at++) {
        double squared = segments.squaredDistance(near[at], x, y);
        least = Math.min(least, squared);
        if (squared <= outer) {
          near[end++] = near[at];
        }
      }
      possible += least <= outer ? 1 : 0;
      certain += least <= inner ? 1 : 0;
      if (least <= radius * radius) {
        touched = cut < touched.length ? touched : Arrays.copyOf(touched, 2 * cut);
        touched[cut++] = link;
        hash += CutSpace.mix(link);
      }
    }
    boolean coarse = 2 * half > step;
    if (!coarse && cut > 1 && hash != above) {
      record(hash, cut, x, y);
    }
    int most = cut;
    if (possible > 1 && (coarse || (possible - certain > 1 && half * (2 << REFINEMENTS) > step))) {
      for (int quarter = 0; quarter < 4 && (coarse || most < possible); quarter++) {
        double east = quarter % 2 == 0 ? -half / 2 : half / 2;
        double north = quarter < 2 ? -half / 2 : half / 2;
        most = Math.max(most, visit(x + east, y + north, half / 2, to, end, coarse ? 0 : hash));
      }
    }
    return most;
  }

  private void record(long hash, int cut, double x, double y) {
    centres++;
    digs.computeIfAbsent(hash, key -> new Dig(Arrays.copyOf(touched, cut))).add(x, y);
  }

  private void checkEffort(int more) {
    distances += more;
    if (distances > MOST_DISTANCES || centres > MOST_CENTRES) {
      throw new InvalidInputException(
          "The links cross or lie side by side in too many places to try a dig in each. List fewer links, or set separation=0.");
    }
  }
}
