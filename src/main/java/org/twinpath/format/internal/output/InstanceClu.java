package org.twinpath.format.internal.output;

import org.twinpath.format.internal.input.Decimals;
import org.twinpath.model.Instance;
import org.twinpath.model.Links;

/** Writes an instance as {@code .clu}. */
public final class InstanceClu {
  private InstanceClu() {}

  public static String write(Instance instance) {
    StringBuilder text = new StringBuilder();
    for (int site = 0; site < instance.siteCount(); site++) {
      text.append(instance.clusterOf(site) + 1).append('\n');
    }
    appendLinks(instance, 0, text.append('\n'));
    return text.toString();
  }

  /** Appends a {@code u v cost} line for each link, counting sites from {@code first}. */
  static void appendLinks(Instance instance, int first, StringBuilder text) {
    Links.forEach(
        instance.siteCount(),
        instance::forEachLink,
        (link, cost) ->
            text.append(
                (link.from() + first)
                    + " "
                    + (link.to() + first)
                    + " "
                    + Decimals.text(cost)
                    + "\n"));
  }
}
