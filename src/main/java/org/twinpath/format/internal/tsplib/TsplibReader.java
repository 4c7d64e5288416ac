package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Optional;
import org.twinpath.format.InstanceFormat;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Position;

/** Reads TSPLIB (Reinelt, 1991) and GTSPLIB, which adds sets to it. */
public final class TsplibReader {
  private final TsplibFile file;
  private final InstanceBuilder builder;
  private final ReadContext context;

  private TsplibReader(String text, InstanceBuilder builder) {
    this.builder = builder;
    context = builder.context();
    file = new TsplibFile(text, context);
  }

  /** Returns which of the two formats the file has. */
  public static InstanceFormat read(String text, InstanceBuilder builder) {
    return new TsplibReader(text, builder).read();
  }

  private InstanceFormat read() {
    file.value("NAME").ifPresent(name -> builder.name(name.text()));
    Optional<TsplibFile.Value> type = file.value("EDGE_WEIGHT_TYPE");
    Optional<NumberRows> weights = file.section("EDGE_WEIGHT_SECTION");
    Optional<NumberRows> edges = file.section("EDGE_DATA_SECTION");
    Optional<NumberRows> coordinates = file.section("NODE_COORD_SECTION");
    boolean explicit =
        type.map(t -> t.word().equals("EXPLICIT")).orElse(weights.isPresent() || edges.isPresent());
    if (explicit && (weights.isPresent() || edges.isPresent())) {
      TsplibFile.Value dimension =
          file.value("DIMENSION")
              .orElseThrow(
                  () -> new InvalidInputException("DIMENSION, the number of sites, is missing."));
      int siteCount = (int) dimension.count();
      weights.ifPresent(
          rows ->
              builder.costs(WeightMatrix.read(rows, layout(rows, siteCount), siteCount, context)));
      builder.addNumbered(siteCount, dimension.place());
    } else if (!explicit && coordinates.isPresent()) {
      TsplibCoordinates.read(coordinates.get(), file, builder);
      weights.ifPresent(
          rows ->
              context.doubt(
                  QuestionCode.WEIGHTS,
                  rows.place()
                      + ": the file has a matrix, which counts only if EDGE_WEIGHT_TYPE is EXPLICIT.",
                  "go by the coordinates"));
    } else {
      throw new InvalidInputException(
          "The file has no "
              + (explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION")
              + ". It may be cut short, or have the wrong EDGE_WEIGHT_TYPE.");
    }
    NumberedSites sites = new NumberedSites(builder);
    file.section("DISPLAY_DATA_SECTION")
        .or(() -> coordinates.filter(rows -> explicit))
        .ifPresent(rows -> readPositions(rows, sites));
    edges.ifPresent(rows -> TsplibEdges.read(rows, file, sites, builder));
    file.section("FIXED_EDGES_SECTION").ifPresent(rows -> readFixedEdges(rows, sites));
    return readSets(sites) ? InstanceFormat.GTSPLIB : InstanceFormat.TSPLIB;
  }

  private MatrixLayout layout(NumberRows weights, int siteCount) {
    Optional<TsplibFile.Value> stated = file.value("EDGE_WEIGHT_FORMAT");
    if (stated.isPresent()) {
      return Choices.find(MatrixLayout.class, stated.get().word())
          .orElseThrow(
              () ->
                  fault(
                      stated.get().place(),
                      quote(stated.get().text())
                          + " is not a layout of a matrix. Use one of "
                          + List.of(MatrixLayout.values())
                          + "."));
    }
    if (weights.size() != MatrixLayout.FULL_MATRIX.size(siteCount)) {
      throw fault(
          weights.place(),
          "the matrix is not square, and no EDGE_WEIGHT_FORMAT says how it is laid out.");
    }

    return MatrixLayout.FULL_MATRIX;
  }

  private void readPositions(NumberRows rows, NumberedSites sites) {
    for (int row = 0; row < rows.rowCount(); row++) {
      int start = rows.start(row);
      String place = rows.placeOf(start);
      if (rows.width(row) < 3) {
        throw fault(place, "expected a site's number and two coordinates.");
      }
      int index = sites.at(rows, start);
      Position position =
          new Position(
              Ranges.coordinate(rows.get(start + 1), place),
              Ranges.coordinate(rows.get(start + 2), place),
              false);
      builder.sites().set(index, builder.sites().get(index).withPosition(position));
    }
  }

  private void readFixedEdges(NumberRows rows, NumberedSites sites) {
    int size = rows.size();
    int end = size > 0 && rows.get(size - 1) == NumberedSites.END ? size - 1 : size;
    if (end % 2 != 0) {
      throw fault(rows.placeOf(end - 1), "a fixed edge needs two sites.");
    }
    for (int index = 0; index < end; index += 2) {
      builder
          .requirements()
          .links(true)
          .add(new Link(sites.at(rows, index), sites.at(rows, index + 1)));
    }
  }

  private boolean readSets(NumberedSites sites) {
    Optional<NumberRows> section = file.section("GTSP_SET_SECTION");
    if (section.isPresent()) {
      NumberRows rows = section.get();
      int start = 0;
      for (int index = 0; index < rows.size(); index++) {
        if (rows.get(index) == NumberedSites.END) {
          if (index > start) {
            sites.addSet(rows, start, index);
          }
          start = index + 1;
        }
      }
      if (start < rows.size()) {
        throw fault(
            rows.placeOf(start),
            "this set does not end with -1. Write its number, its sites and -1.");
      }
    }
    Optional<TsplibFile.Value> stated =
        file.value("GTSP_SETS").or(() -> file.value("TYPE").filter(t -> t.word().equals("GTSP")));
    if (stated.isPresent() && section.isEmpty()) {
      throw fault(
          stated.get().place(),
          "this promises sets, but the file has no GTSP_SET_SECTION. It may be cut short.");
    }
    file.value("GTSP_SETS")
        .filter(count -> count.count() != sites.setCount())
        .ifPresent(
            count -> {
              throw fault(
                  count.place(),
                  "this promises %s sets, but the file has %s."
                      .formatted(count.count(), sites.setCount()));
            });
    if (section.isPresent()) {
      builder.checkAllClustered();
    }
    return section.isPresent();
  }
}
