package org.twinpath.solver;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Obstacle;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * A result as the API and the command line show it in JSON. What is unknown is null.
 *
 * @param stopReason null while the solve runs
 * @param explanation why there is no network, if the status is infeasible
 * @param obstacle the ids that the explanation speaks of
 * @param tolerance as {@link SolveResult#tolerance}
 * @param certificate what the certificate proves; left out where there is none
 * @param protectedImportance with the next two, the {@link Importance} under a budget, and
 *     otherwise left out
 */
public record ResultView(
    String status,
    @Nullable String stopReason,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double cost,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double lowerBound,
    @Nullable Double gap,
    @JsonSerialize(using = PlainNumber.class) @Nullable Double rootBound,
    long nodes,
    double seconds,
    @Nullable String explanation,
    @Nullable InTheWay obstacle,
    @Nullable Statistics statistics,
    @Nullable Double tolerance,
    @JsonInclude(JsonInclude.Include.NON_NULL) Certificate.@Nullable Summary certificate,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double protectedImportance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double excusedImportance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSerialize(using = PlainNumber.class)
        @Nullable Double importanceBound,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LongestRoute longestRoute) {

  /** The clusters and sites that keep an instance from having a network. */
  public record InTheWay(List<String> clusters, List<String> sites) {}

  public static ResultView of(SolveResult result) {
    Obstacle obstacle = result.obstacle();
    return new ResultView(
        name(result.status()),
        name(result.stopReason()),
        result.cost(),
        result.lowerBound(),
        result.gap(),
        result.rootBound(),
        result.nodes(),
        result.seconds(),
        obstacle == null ? null : obstacle.message(),
        obstacle == null ? null : new InTheWay(obstacle.clusters(), obstacle.sites()),
        result.statistics(),
        result.tolerance(),
        null,
        part(result.importance(), Importance::full),
        part(result.importance(), Importance::excused),
        part(result.importance(), Importance::bound),
        result.longestRoute());
  }

  /** The result so far of a solve that still runs. */
  public static ResultView of(Progress progress) {
    return new ResultView(
        name(progress.cost() == null ? Status.UNKNOWN : Status.FEASIBLE),
        null,
        progress.cost(),
        progress.lowerBound(),
        progress.gap(),
        progress.rootBound(),
        progress.nodes(),
        progress.seconds(),
        null,
        null,
        null,
        null,
        null,
        part(progress.importance(), Importance::full),
        part(progress.importance(), Importance::excused),
        part(progress.importance(), Importance::bound),
        null);
  }

  static @Nullable Double part(@Nullable Importance importance, Function<Importance, Double> part) {
    return importance == null ? null : part.apply(importance);
  }

  /** Null without a budget. */
  public @Nullable Importance importance() {
    return protectedImportance == null || excusedImportance == null || importanceBound == null
        ? null
        : new Importance(protectedImportance, excusedImportance, importanceBound);
  }

  /** This result with a reason for its end, for a solve that could not give one itself. */
  public ResultView stoppedBy(StopReason reason) {
    return with(name(reason), certificate);
  }

  public ResultView certifiedBy(Certificate.@Nullable Summary summary) {
    return with(stopReason, summary);
  }

  private ResultView with(@Nullable String reason, Certificate.@Nullable Summary summary) {
    return new ResultView(
        status,
        reason,
        cost,
        lowerBound,
        gap,
        rootBound,
        nodes,
        seconds,
        explanation,
        obstacle,
        statistics,
        tolerance,
        summary,
        protectedImportance,
        excusedImportance,
        importanceBound,
        longestRoute);
  }

  /** The API's spelling of a status, stop reason or phase: {@code timeLimit} for TIME_LIMIT. */
  public static String name(Enum<?> constant) {
    return CaseUtils.toCamelCase(constant.name().toLowerCase(Locale.ROOT), false, '_');
  }

  /** Writes 18246 for 18246.0 and 18000000 for 1.8E7, and null for what JSON has no number for. */
  public static final class PlainNumber extends ValueSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializationContext context) {
      if (Double.isFinite(value)) {
        json.writeNumber(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
      } else {
        json.writeNull();
      }
    }
  }
}
