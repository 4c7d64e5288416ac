package org.twinpath.analysis;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;

/** Counts an instance's clusters by their need, whatever the requirements add to it. */
public final class NeedCounts {
  /** The order in which answers list the needs. */
  static final List<Need> IN_PRINT = List.of(Need.PROTECTED, Need.CONNECTED, Need.OPTIONAL);

  private NeedCounts() {}

  /**
   * By the words {@code protected}, {@code connected} and {@code optional}, and then {@code source}
   * if there is one.
   */
  public static Map<String, Integer> of(Instance instance) {
    Map<Need, Integer> counts = new EnumMap<>(Need.class);
    for (int cluster = 0; cluster < instance.clusterCount(); cluster++) {
      counts.merge(instance.need(cluster), 1, Integer::sum);
    }
    Map<String, Integer> byWord = new LinkedHashMap<>();
    for (Need need : IN_PRINT) {
      byWord.put(need.name().toLowerCase(Locale.ROOT), counts.getOrDefault(need, 0));
    }
    Optional.ofNullable(counts.get(Need.SOURCE)).ifPresent(count -> byWord.put("source", count));
    return byWord;
  }
}
