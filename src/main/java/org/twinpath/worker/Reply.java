package org.twinpath.worker;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.twinpath.model.Network;
import org.twinpath.solver.Progress;
import org.twinpath.solver.SolveResult;

/**
 * What a solver process says to the service. Replies travel on a socket of their own, because SCIP
 * and plug-ins write to standard output as they please.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
sealed interface Reply {

  /** The first reply of a process that can take solves. */
  record Ready(Abilities abilities) implements Reply {}

  record Progressed(Progress progress) implements Reply {}

  record Found(double seconds, Network network, String source) implements Reply {}

  record Logged(String line) implements Reply {}

  record InPlugIn(String name, boolean running) implements Reply {}

  /** The search is over, and its certificate is being written. */
  record Certifying() implements Reply {}

  record Certified(CertificateFile file) implements Reply {}

  /** The last reply of a solve that ended in order. */
  record Solved(SolveResult result) implements Reply {}

  /** The last reply of a solve that threw, or the only one of a process that cannot start. */
  record Failed(String message) implements Reply {}
}
