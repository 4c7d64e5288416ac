package org.twinpath.scip;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.Row;

/** Hooks that leave SCIP to itself, for tests to override. */
public class PlainHooks implements SearchHooks {
  double[] best;

  @Override
  public boolean hasLazyConstraints() {
    return false;
  }

  @Override
  public boolean accepts(double[] values) {
    return enforce(values).isEmpty();
  }

  @Override
  public List<Row> enforce(double[] values) {
    return List.of();
  }

  @Override
  public List<Row> separate(double[] values) {
    return List.of();
  }

  @Override
  public Optional<double[]> propose() {
    return Optional.empty();
  }

  @Override
  public void improved(double[] values) {
    best = values;
  }

  @Override
  public void advanced() {}
}
