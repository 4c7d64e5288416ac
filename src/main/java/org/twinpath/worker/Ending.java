package org.twinpath.worker;

import org.twinpath.solver.SolveResult;

/** How a solve in a solver process ended. */
public sealed interface Ending {

  /** The solver returned. */
  record Solved(SolveResult result) implements Ending {}

  /** The solver threw, and would again. */
  record Failed(String message) implements Ending {}

  /** The process died or was killed. */
  record Lost(Cause cause, String message) implements Ending {}

  /** Why a process was lost. */
  enum Cause {
    CRASH,
    MEMORY,
    /** It ran on after its time limit or a request to stop. */
    OVERRUN
  }
}
