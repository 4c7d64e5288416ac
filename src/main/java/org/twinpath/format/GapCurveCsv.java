package org.twinpath.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.output.CsvText;

/** Writes how the cost and the bound closed in on each other, as CSV. */
public final class GapCurveCsv {
  private GapCurveCsv() {}

  /** One moment of a solve. What is unknown is null, and becomes an empty cell. */
  public record Point(
      double seconds,
      String phase,
      @Nullable Double cost,
      @Nullable Double lowerBound,
      @Nullable Double gap,
      long nodes,
      long cuts) {}

  public static String write(List<Point> points) {
    Map<String, Function<Point, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("seconds", Point::seconds);
    columns.put("phase", Point::phase);
    columns.put("cost", Point::cost);
    columns.put("lowerBound", Point::lowerBound);
    columns.put("gap", Point::gap);
    columns.put("nodes", Point::nodes);
    columns.put("cuts", Point::cuts);
    StringBuilder csv = new StringBuilder();
    CsvText.write(columns, points, csv::append);
    return csv.toString();
  }
}
