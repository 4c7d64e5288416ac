package org.twinpath.thesis.cut;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.cut.CutFamily;

/** The separators of this package. */
public final class ThesisSeparators {
  private ThesisSeparators() {}

  /** The four families of P_c⁺, in the order in which the thesis tries them. */
  public static List<CutFamily> ofPreset() {
    return List.of(
        new CutsetSeparator(),
        new NodeCutsetSeparator(),
        new NodePartitionSeparator(),
        new FPartitionSeparator());
  }

  public static List<CutFamily> all() {
    return Stream.concat(ofPreset().stream(), Stream.of(new ExactNodePartitionSeparator()))
        .toList();
  }
}
