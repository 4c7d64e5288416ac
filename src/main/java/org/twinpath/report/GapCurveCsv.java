package org.twinpath.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.output.CsvText;
import org.twinpath.solver.ProgressPoint;

/**
 * Writes how the cost and the bound closed in on each other, as CSV. What is unknown is an empty
 * cell.
 */
public final class GapCurveCsv {
  private GapCurveCsv() {}

  public static String write(List<ProgressPoint> points) {
    Map<String, Function<ProgressPoint, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("seconds", ProgressPoint::seconds);
    columns.put("phase", ProgressPoint::phase);
    columns.put("cost", ProgressPoint::cost);
    columns.put("lowerBound", ProgressPoint::lowerBound);
    columns.put("gap", ProgressPoint::gap);
    columns.put("nodes", ProgressPoint::nodes);
    columns.put("cuts", ProgressPoint::cuts);
    if (points.stream().anyMatch(point -> point.importanceBound() != null)) {
      columns.put("protectedImportance", ProgressPoint::protectedImportance);
      columns.put("excusedImportance", ProgressPoint::excusedImportance);
      columns.put("importanceBound", ProgressPoint::importanceBound);
    }
    StringBuilder csv = new StringBuilder();
    CsvText.write(columns, points, csv::append);
    return csv.toString();
  }
}
