package org.twinpath.solver;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.solver.ResultView.PlainNumber;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * What a plan costs under one limit or budget, as the API and the command line show it. What is
 * unknown is null.
 *
 * @param value null where the limit or the budget is lifted
 * @param job with its state, left out where no service solves the point
 */
public record CurvePoint(
    @JsonSerialize(using = PlainNumber.class) @Nullable Double value,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String job,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String state,
    String status,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double cost,
    @Nullable Double gap,
    @Nullable LongestRoute longestRoute,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double protectedImportance,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double excusedImportance,
    @Nullable String explanation) {
  /** Takes the value as the text of its option. */
  public static CurvePoint of(
      String value, @Nullable String job, @Nullable String state, ResultView result) {
    return new CurvePoint(
        Character.isDigit(value.charAt(0)) ? Double.valueOf(value) : null,
        job,
        state,
        result.status(),
        result.cost(),
        result.gap(),
        result.longestRoute(),
        result.protectedImportance(),
        result.excusedImportance(),
        result.explanation());
  }
}
