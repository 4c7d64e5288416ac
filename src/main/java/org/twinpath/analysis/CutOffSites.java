package org.twinpath.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.twinpath.model.Failure;
import org.twinpath.model.Instance;
import org.twinpath.model.Loss;
import org.twinpath.model.Losses;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * What a failure cuts off from a network, in the user's ids.
 *
 * @param sites the failed sites
 * @param links the failed links, without those that are lost with a site
 * @param cost that of the network, by which a caller tells it from a running job's earlier ones
 * @param cutOff the working sites outside the main part, under the word for each need
 */
public record CutOffSites(
    List<String> sites, List<LinkIds> links, double cost, Map<String, List<String>> cutOff) {

  public static CutOffSites of(Problem problem, Network network, Failure failure) {
    Instance instance = problem.instance();
    Loss loss = new Losses(problem, network).of(failure);
    Map<String, List<String>> cutOff = new LinkedHashMap<>();
    for (Need need : NeedCounts.IN_PRINT) {
      cutOff.put(
          need.name().toLowerCase(Locale.ROOT),
          loss.sites(need).mapToObj(site -> instance.site(site).id()).toList());
    }
    return new CutOffSites(
        failure.sites().stream().map(site -> instance.site(site).id()).toList(),
        failure.links().stream().map(link -> LinkIds.of(instance, link)).toList(),
        network.cost(),
        cutOff);
  }
}
