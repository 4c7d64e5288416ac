package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Points;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Metric;
import org.twinpath.model.Site;

/** Reads TSPLIB's {@code NODE_COORD_SECTION} as sites, with the costs of the file's weight type. */
final class TsplibCoordinates {
  private TsplibCoordinates() {}

  static void read(NumberRows rows, TsplibFile file, InstanceBuilder builder) {
    ReadContext context = builder.context();
    context.limits().checkSites(rows.rowCount());
    file.value("DIMENSION")
        .filter(dimension -> dimension.count() != rows.rowCount())
        .ifPresent(
            dimension -> {
              throw fault(
                  dimension.place(),
                  "DIMENSION is %s, but NODE_COORD_SECTION has %s. The file may be cut short."
                      .formatted(dimension.count(), Messages.count(rows.rowCount(), "line")));
            });
    TsplibFile.Value type =
        file.value("EDGE_WEIGHT_TYPE").orElseGet(() -> assumedType(rows, context));
    Optional<XrayDistance> xray = Choices.find(XrayDistance.class, type.word());
    Metric metric = xray.isPresent() ? Metric.MAX_3D : metric(type);
    double[][] points = new double[rows.rowCount()][metric.dimensions()];
    for (int row = 0; row < points.length; row++) {
      int start = rows.start(row);
      String place = rows.placeOf(start);
      if (rows.width(row) != 1 + metric.dimensions()) {
        throw fault(
            place,
            "%s needs a site's number and %s coordinates, but this line has %s."
                .formatted(
                    type.word(), metric.dimensions(), Messages.count(rows.width(row), "number")));
      }
      Arrays.setAll(points[row], axis -> Ranges.coordinate(rows.get(start + 1 + axis), place));
      String id = String.valueOf(rows.whole(start, "a site's number"));
      builder.add(
          new Site(id, InstanceBuilder.NO_CLUSTER, null, Points.position(metric, points[row]), 0),
          place);
    }
    builder.costs(
        xray.isPresent()
            ? xray.get().tabulate(points, context.limits())
            : Points.costs(metric, points, context));
  }

  private static TsplibFile.Value assumedType(NumberRows rows, ReadContext context) {
    Metric metric = rows.rowCount() > 0 && rows.width(0) == 4 ? Metric.EUC_3D : Metric.EUC_2D;
    context.doubt(
        QuestionCode.WEIGHTS,
        "EDGE_WEIGHT_TYPE is missing, so nothing says how the coordinates give costs. Add that line.",
        "round distances to whole numbers as " + metric + " does");
    return new TsplibFile.Value(metric.name(), rows.place());
  }

  private static Metric metric(TsplibFile.Value type) {
    if (type.word().equals("SPECIAL")) {
      throw fault(
          type.place(),
          "the weight type SPECIAL stands for a function that is not in the file. Give its"
              + " values as an EXPLICIT matrix.");
    }
    return Choices.find(Metric.class, type.word())
        .orElseThrow(
            () ->
                fault(
                    type.place(),
                    "the weight type %s is unknown. Use EXPLICIT, XRAY1, XRAY2 or one of %s."
                        .formatted(quote(type.text()), List.of(Metric.values()))));
  }
}
