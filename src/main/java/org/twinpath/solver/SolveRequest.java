package org.twinpath.solver;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.StopSignal;

/**
 * All that one solve is given.
 *
 * @param start a network to begin from; an invalid one is noted in the log and set aside
 * @param cancel polled from another thread; ends the solve with its best network and bound
 */
public record SolveRequest(
    Instance instance,
    SolveOptions options,
    @Nullable Network start,
    SolveListener listener,
    StopSignal cancel) {

  public SolveRequest(Instance instance, SolveOptions options) {
    this(instance, options, null, SolveListener.NONE, StopSignal.NEVER);
  }

  public SolveRequest withStart(@Nullable Network network) {
    return new SolveRequest(instance, options, network, listener, cancel);
  }

  public SolveRequest withListener(SolveListener newListener) {
    return new SolveRequest(instance, options, start, newListener, cancel);
  }

  public SolveRequest withCancel(StopSignal signal) {
    return new SolveRequest(instance, options, start, listener, signal);
  }
}
