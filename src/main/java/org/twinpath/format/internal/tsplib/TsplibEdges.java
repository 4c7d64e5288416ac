package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.Optional;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.LinksBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.model.LinkCosts;

/** Reads TSPLIB's {@code EDGE_DATA_SECTION}, which says which links exist. */
final class TsplibEdges {
  private TsplibEdges() {}

  static void read(NumberRows rows, TsplibFile file, NumberedSites sites, InstanceBuilder builder) {
    Optional<TsplibFile.Value> format = file.value("EDGE_DATA_FORMAT");
    LinksBuilder links = builder.links();
    switch (format.map(TsplibFile.Value::word).orElse("EDGE_LIST")) {
      case "EDGE_LIST" -> readList(rows, sites, links, builder);
      case "ADJ_LIST" -> readNeighbours(rows, sites, builder);
      default ->
          throw fault(
              format.orElseThrow().place(), "EDGE_DATA_FORMAT must be EDGE_LIST or ADJ_LIST.");
    }
  }

  private static void readList(
      NumberRows rows, NumberedSites sites, LinksBuilder links, InstanceBuilder builder) {
    for (int row = 0; row < rows.rowCount(); row++) {
      int start = rows.start(row);
      if (rows.get(start) == NumberedSites.END && row == rows.rowCount() - 1) {
        break;
      }
      if (rows.width(row) != 2 && rows.width(row) != 3) {
        throw fault(rows.placeOf(start), "expected \"u v\" or \"u v cost\".");
      }
      int from = sites.at(rows, start);
      int to = sites.at(rows, start + 1);
      if (rows.width(row) == 2) {
        addPriced(from, to, rows, start, builder);
      } else {
        links.add(from, to, Ranges.cost(rows.get(start + 2), () -> rows.placeOf(start)));
      }
    }
  }

  private static void readNeighbours(
      NumberRows rows, NumberedSites sites, InstanceBuilder builder) {
    int from = SiteIndex.NONE;
    for (int index = 0; index < rows.size(); index++) {
      if (rows.get(index) == NumberedSites.END) {
        from = SiteIndex.NONE;
      } else if (from == SiteIndex.NONE) {
        from = sites.at(rows, index);
      } else {
        addPriced(from, sites.at(rows, index), rows, index, builder);
      }
    }
  }

  /** Adds a link that states no cost of its own. */
  private static void addPriced(
      int from, int to, NumberRows rows, int index, InstanceBuilder builder) {
    Optional<LinkCosts> costs = builder.costs();
    double cost;
    if (costs.isPresent()) {
      cost = from == to ? 0 : costs.get().cost(from, to);
    } else {
      cost =
          builder
              .context()
              .number(ReadOption.DEFAULT_COST)
              .orElseThrow(
                  () ->
                      fault(
                          rows.placeOf(index),
                          "the link has no cost. Write \"u v cost\", or set defaultCost to a number."));
    }
    if (cost != LinkCosts.NO_LINK) {
      builder.links().add(from, to, cost);
    }
  }
}
