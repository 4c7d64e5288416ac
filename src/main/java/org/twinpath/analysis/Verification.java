package org.twinpath.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/**
 * The {@link NetworkChecker}'s verdict on anyone's network, in the user's ids.
 *
 * @param cost recomputed from the instance; null if a link does not exist there
 * @param faults each reason why the network is invalid
 * @param criticalSites the sites whose loss splits the network; no fault if only the loss of a link
 *     must be survived
 * @param criticalLinks the links whose loss splits the network
 */
public record Verification(
    boolean valid,
    @Nullable Double cost,
    List<String> faults,
    List<String> criticalSites,
    List<LinkIds> criticalLinks) {

  public static Verification of(Problem problem, Network network) {
    Instance instance = problem.instance();
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    return new Verification(
        verdict.valid(),
        Double.isFinite(verdict.cost()) ? verdict.cost() : null,
        verdict.faults(),
        verdict.criticalSites().stream().map(site -> instance.site(site).id()).toList(),
        verdict.criticalLinks().stream().map(link -> LinkIds.of(instance, link)).toList());
  }
}
