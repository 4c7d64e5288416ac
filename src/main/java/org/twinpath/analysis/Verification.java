package org.twinpath.analysis;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Schedule;

/**
 * The {@link NetworkChecker}'s verdict on anyone's network, in the user's ids.
 *
 * @param cost recomputed from the instance; null if a link does not exist there
 * @param faults each reason why the network is invalid
 * @param criticalSites the sites whose loss splits the network, a fault or not
 * @param criticalLinks the links whose loss splits the network, a fault or not
 * @param weakPoints the failures that part two protected sites. In a valid network they are the
 *     ones that best effort accepts.
 * @param schedule that of a plan with sources, risks, digs or streets
 */
public record Verification(
    boolean valid,
    @Nullable Double cost,
    List<String> faults,
    List<String> criticalSites,
    List<LinkIds> criticalLinks,
    WeakPointIds weakPoints,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Schedule schedule) {

  public static Verification of(Problem problem, Network network) {
    return of(problem, network, Schedule.ifUsual(problem, network).orElse(null));
  }

  public static Verification of(Problem problem, Network network, @Nullable Schedule schedule) {
    Instance instance = problem.instance();
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    return new Verification(
        verdict.valid(),
        Double.isFinite(verdict.cost()) ? verdict.cost() : null,
        verdict.faults(),
        verdict.criticalSites().stream().map(site -> instance.site(site).id()).toList(),
        verdict.criticalLinks().stream().map(link -> LinkIds.of(instance, link)).toList(),
        WeakPointIds.of(instance, WeakPoints.of(problem, network)),
        schedule);
  }
}
