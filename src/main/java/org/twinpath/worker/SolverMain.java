package org.twinpath.worker;

/** The inside of a solver process. */
public final class SolverMain {
  /** The first argument of a solver process. The socket and the plug-in folder, if any, follow. */
  public static final String ARGUMENT = "solver-process";

  /** The exit code of a process whose heap ran out outside the solver. */
  static final int OUT_OF_MEMORY = 3;

  private SolverMain() {}
}
