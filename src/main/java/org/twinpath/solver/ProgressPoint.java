package org.twinpath.solver;

import com.fasterxml.jackson.annotation.JsonInclude;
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
    long cuts,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double protectedImportance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double excusedImportance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double importanceBound) {

  public static ProgressPoint of(Progress now) {
    String phase = ResultView.name(now.phase());
    return new ProgressPoint(
        now.seconds(),
        phase,
        now.cost(),
        now.lowerBound(),
        now.gap(),
        now.nodes(),
        now.cuts(),
        ResultView.part(now.importance(), Importance::full),
        ResultView.part(now.importance(), Importance::excused),
        ResultView.part(now.importance(), Importance::bound));
  }
}
