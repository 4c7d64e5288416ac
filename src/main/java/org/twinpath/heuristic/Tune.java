package org.twinpath.heuristic;

final class Tune {
  static double d(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
