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
          "the matrix has "
              + Messages.count(weights.size(), "number")
              + ", but "
              + layout
              + " for "
              + siteCount
              + " sites needs "
              + layout.size(siteCount)
              + ". Check the size and the layout.");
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
          "the matrix is asymmetric: from site "
              + (low + 1)
              + " to "
              + (high + 1)
              + " it gives "
              + Decimals.text(weight)
              + ", and back "
              + Decimals.text(weights.get(high * siteCount + low))
              + ". A link must cost the same both ways.");
    }
    if (weight <= Ranges.MOST_COST) {
      Supplier<String> place = () -> weights.placeOf(index);
      return noLink.marks(weight, place) ? LinkCosts.NO_LINK : Ranges.cost(weight, place);
    }
    if (marker > 0 && weight != marker) {
      throw fault(
          weights.placeOf(index),
          "the weights "
              + Decimals.text(marker)
              + " and "
              + Decimals.text(weight)
              + " are both above 1e12. Use a larger unit for costs, or one single weight for \"no link\".");
    }
    marker = weight;
    return LinkCosts.NO_LINK;
  }
}
