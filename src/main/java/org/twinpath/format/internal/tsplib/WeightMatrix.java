package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.function.Supplier;
import org.twinpath.format.internal.builder.NoLinkMarker;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.MatrixCosts;

/** Turns the numbers of a matrix into costs. The diagonal is ignored, whatever it holds. */
final class WeightMatrix {

  private final NumberRows weights;
  private final MatrixLayout layout;
  private final int siteCount;
  private double marker;
  private final NoLinkMarker noLink;

  private WeightMatrix(
      NumberRows weights, MatrixLayout layout, int siteCount, ReadContext context) {
    noLink = new NoLinkMarker(context);
    this.weights = weights;
    this.layout = layout;
    this.siteCount = siteCount;
  }

  static LinkCosts read(
      NumberRows weights, MatrixLayout layout, int siteCount, ReadContext context) {
    context.limits().checkLinks(siteCount * (siteCount - 1L) / 2);
    if (weights.size() != layout.size(siteCount)) {
      throw fault(
          weights.place(),
          "the matrix has %s, but %s for %s sites needs %s. Check the size and the layout."
              .formatted(
                  Messages.count(weights.size(), "number"),
                  layout,
                  siteCount,
                  layout.size(siteCount)));
    }
    WeightMatrix matrix = new WeightMatrix(weights, layout, siteCount, context);
    LinkCosts costs = MatrixCosts.of(siteCount, matrix::cost);
    matrix.noLink.close(true);
    return costs;
  }

  private double cost(int high, int low) {
    int index = layout.index(siteCount, low, high);
    double weight = weights.get(index);
    if (layout == MatrixLayout.FULL_MATRIX && weight != weights.get(high * siteCount + low)) {
      throw fault(
          weights.placeOf(index),
          "the matrix is asymmetric: from site %s to %s it gives %s, and back %s. A link must cost the same both ways."
              .formatted(
                  low + 1,
                  high + 1,
                  Decimals.text(weight),
                  Decimals.text(weights.get(high * siteCount + low))));
    }
    if (weight <= Ranges.MOST_COST) {
      Supplier<String> place = () -> weights.placeOf(index);
      return noLink.marks(weight, place) ? LinkCosts.NO_LINK : Ranges.cost(weight, place);
    }
    if (marker > 0 && weight != marker) {
      throw fault(
          weights.placeOf(index),
          "the weights %s and %s are both above 1e12. Use a larger unit for costs, or one single weight for \"no link\"."
              .formatted(Decimals.text(marker), Decimals.text(weight)));
    }
    marker = weight;
    return LinkCosts.NO_LINK;
  }
}
