package org.twinpath.cut.thesis;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.cut.Separator;

/** The separators of this package. */
public final class ThesisSeparators {
  private ThesisSeparators() {}

  /** The four families of P_c⁺, in the order in which the thesis tries them. */
  public static List<Separator> ofPreset() {
    return List.of(
        new CutsetSeparator(),
        new NodeCutsetSeparator(),
        new NodePartitionSeparator(),
        new FPartitionSeparator());
  }

  public static List<Separator> all() {
    return Stream.concat(ofPreset().stream(), Stream.of(new ExactNodePartitionSeparator()))
        .toList();
  }
}
