package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.NodeModel;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * The {@link ArcRows} for SCIP, on the columns that fixing has left to a node. In a tree the arcs
 * are binary. In any other network a link with several columns has a binary variable for their sum,
 * and they are continuous, so that the two directions round a cycle are not searched apart.
 */
final class ArcModel implements NodeModel {

  private final SolveState state;
  private final ArcRows formulation;
  private final ArcColumns columns;
  private final SeparatorRunner separators;
  private final List<Inequality> binding;
  private final List<Inequality> cuts;

  ArcModel(SolveState state, SeparatorRunner separators, ArcLp lp) {
    this.state = state;
    columns = lp.columns();
    binding = lp.binding();
    cuts = lp.cuts();

    formulation = new ArcRows(columns);
    this.separators = separators;
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    boolean summed = columns.demands().hasArcs() && !columns.demands().isTree();
    Scip.Type[] types = new Scip.Type[columns.count()];
    Arrays.fill(types, Scip.Type.BINARY);
    Set<List<Integer>> sums = new LinkedHashSet<>();
    for (int link = 0; link < columns.links().linkCount() && summed; link++) {
      List<Integer> parts =
          Stream.of(columns.ofArc(2 * link), columns.ofArc(2 * link + 1), columns.ofCore(link))
              .filter(column -> column != ArcColumns.NONE)
              .sorted()
              .toList();
      if (parts.size() > 1) {
        sums.add(parts);
        parts.forEach(column -> types[column] = Scip.Type.CONTINUOUS);
      }
    }
    for (int column = 0; column < types.length; column++) {
      scip.addVariable(types[column], 0, 1, scale.objective(columns.cost(column)));
    }
    SparseSum sum = new SparseSum();
    for (List<Integer> parts : sums) {
      parts.forEach(column -> sum.add(column, 1));
      sum.add(scip.addVariable(Scip.Type.BINARY, 0, 1, 0), -1);
      scip.addConstraint(sum.take(0, 0));
    }
    binding.forEach(row -> scip.addConstraint(row.row()));
    cuts.stream().takeWhile(cut -> !state.stopped()).forEach(cut -> scip.addInitialCut(cut.row()));
  }

  @Override
  public FractionalPoint point(double[] values) {
    return columns.point(values, 0);
  }

  @Override
  public Network network(double[] values) {
    return columns.network(values);
  }

  /** A network is valid whatever y says, but SCIP must be charged for each site that it uses. */
  @Override
  public boolean isCharged(double[] values) {
    return network(values).sites().stream()
        .allMatch(
            site -> columns.ofSite(site) == ArcColumns.NONE || values[columns.ofSite(site)] > 0.5);
  }

  @Override
  public Row row(Cut cut) {
    return formulation.writer().of(cut).row();
  }

  /** Fixing has most often taken a link of the incumbent, so SCIP gets its cost only. */
  @Override
  public Optional<double[]> values(Network network) {
    return Optional.empty();
  }

  @Override
  public List<Row> lazyRows(double[] values, Supplier<List<Cut>> cuts) {
    return formulation.lazy(values, cuts.get(), SeparatorRunner.LEAST_VIOLATION).stream()
        .map(Inequality::row)
        .toList();
  }

  @Override
  public List<Row> separate(double[] values, double least) {
    ArcSeparation round = new ArcSeparation(state, formulation, values, least);
    return round.run(separators, List.of()).stream().map(Inequality::row).toList();
  }
}
