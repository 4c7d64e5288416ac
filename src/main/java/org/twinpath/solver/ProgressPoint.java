package org.twinpath.solver;

import org.jspecify.annotations.Nullable;
import org.twinpath.solver.ResultView.PlainNumber;
import tools.jackson.databind.annotation.JsonSerialize;

/** A point of the gap curve, and the data of a progress event. What is unknown is null. */
public record ProgressPoint(
    double seconds,
    String phase,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double cost,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double lowerBound,
    @Nullable Double gap,
    long nodes,
    long cuts) {

  public static ProgressPoint of(Progress now) {
    String phase = ResultView.name(now.phase());
    return new ProgressPoint(
        now.seconds(), phase, now.cost(), now.lowerBound(), now.gap(), now.nodes(), now.cuts());
  }
}
