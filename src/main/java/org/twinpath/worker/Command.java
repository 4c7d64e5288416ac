package org.twinpath.worker;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What the service says to a solver process, on the process's standard input. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
sealed interface Command {

  /** Starts a solve. The process answers with reports and then one last reply. */
  record Solve(SolveTask task) implements Command {}

  /** Ends the latest solve with what it has. */
  record Stop() implements Command {}
}
