package org.twinpath.model.duty;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Straight pieces of lines in flat arrays, for many distances. A piece may be a single point. */
final class Segments {
  /** The start, the way to the end, and the inverse of the squared length. */
  private static final int NUMBERS = 5;

  private final Envelope box = new Envelope();
  private double[] numbers = new double[NUMBERS];
  private int[] owners = new int[1];
  private int count;

  /** Adds the pieces of some lines, which belong to one owner. */
  void add(List<Coordinate[]> lines, int owner) {
    for (Coordinate[] line : lines) {
      for (int at = 1; at < line.length; at++) {
        add(line[at - 1].x, line[at - 1].y, line[at].x, line[at].y, owner);
      }
    }
  }

  void addPoint(double x, double y) {
    add(x, y, x, y, 0);
  }

  private void add(double x, double y, double endX, double endY, int owner) {
    if (count == owners.length) {
      owners = Arrays.copyOf(owners, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * NUMBERS * count);
    }
    double squared = (endX - x) * (endX - x) + (endY - y) * (endY - y);
    int at = NUMBERS * count;
    numbers[at] = x;
    numbers[at + 1] = y;
    numbers[at + 2] = endX - x;
    numbers[at + 3] = endY - y;
    numbers[at + 4] = squared == 0 ? 0 : 1 / squared;
    owners[count++] = owner;
    box.expandToInclude(x, y);
    box.expandToInclude(endX, endY);
  }

  int count() {
    return count;
  }

  int owner(int segment) {
    return owners[segment];
  }

  /** The box around all pieces, which is not to be changed. */
  Envelope box() {
    return box;
  }

  double squaredDistance(int segment, double x, double y) {
    int at = NUMBERS * segment;
    double east = x - numbers[at];
    double north = y - numbers[at + 1];
    double along = (east * numbers[at + 2] + north * numbers[at + 3]) * numbers[at + 4];
    double share = along < 0 ? 0 : along > 1 ? 1 : along;
    east -= share * numbers[at + 2];
    north -= share * numbers[at + 3];
    return east * east + north * north;
  }

  /** Whether some piece lies within a distance of a point. */
  boolean isWithin(double metres, double x, double y) {
    double east = Math.max(0, Math.max(box.getMinX() - x, x - box.getMaxX()));
    double north = Math.max(0, Math.max(box.getMinY() - y, y - box.getMaxY()));
    if (east * east + north * north > metres * metres) {
      return false;
    }
    for (int segment = 0; segment < count; segment++) {
      if (squaredDistance(segment, x, y) <= metres * metres) {
        return true;
      }
    }
    return false;
  }
}
