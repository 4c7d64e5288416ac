package org.twinpath.solver;

/** Tuning knobs. */
public final class X {
  private X() {}

  public static double d(String name, double value) {
    String text = System.getProperty("x." + name);
    return text == null ? value : Double.parseDouble(text);
  }

  public static int i(String name, int value) {
    return (int) d(name, value);
  }

  public static boolean on(String name, boolean value) {
    return d(name, value ? 1 : 0) != 0;
  }
}
