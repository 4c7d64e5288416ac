package org.twinpath.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.solver.ResultView;

/**
 * What a report is made from.
 *
 * @param network valid for the problem
 * @param schedule the network's, if it is to be shown
 * @param protection what the network costs over a tree, which can take seconds to find
 * @param options those of the solver and of the reader, by their names in the API
 * @param job its id, if a service solved it
 */
public record Report(
    Problem problem,
    Network network,
    @Nullable Schedule schedule,
    Supplier<ProtectionCost> protection,
    ResultView result,
    Map<String, ?> options,
    List<String> notes,
    Instant solvedAt,
    @Nullable String job) {

  Instance instance() {
    return problem.instance();
  }

  Optional<String> option(String key) {
    return Optional.ofNullable(options.get(key)).map(String::valueOf);
  }

  Need need(int site) {
    return instance().need(instance().clusterOf(site));
  }

  /** Such as "Cost, EUR". */
  String inCurrency(String heading) {
    String currency = instance().details().currency();
    return currency == null ? heading : heading + ", " + currency;
  }

  /** Such as "1,200 EUR". */
  String money(String amount) {
    String currency = instance().details().currency();
    return currency == null ? amount : amount + " " + currency;
  }
}
