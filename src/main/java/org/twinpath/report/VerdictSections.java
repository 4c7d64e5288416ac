package org.twinpath.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.model.Link;
import org.twinpath.model.Loss;
import org.twinpath.model.Losses;
import org.twinpath.model.Need;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.WeakPoints;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.Importance;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ResultView;

/** What a design withstands, what that costs, and how far its cost is proved to be the least. */
final class VerdictSections {
  private static final int MOST_NAMED = 20;

  /** More names of the sites that one failure cuts off are no longer read. */
  private static final int MOST_NAMED_CUT_OFF = 12;

  private static final Map<String, String> STOPS =
      Map.of(
          "gap", "The search stopped at the gap that was asked for.",
          "timeLimit", "The search stopped at its time limit.",
          "nodeLimit", "The search stopped at its limit on steps.",
          "memoryLimit", "The search ran out of memory.",
          "cancelled", "The search was stopped on request.",
          "converged", "No proof was attempted.");

  private final Report report;
  private final PlaceNames names;
  private final Quantities quantities;
  private final ResultView result;

  /** Whether the design's sites were chosen for the least exposure, and only then for the cost. */
  private final boolean leastExposed;

  VerdictSections(Report report, Quantities quantities) {
    this.report = report;
    names = new PlaceNames(report.instance());
    this.quantities = quantities;
    result = report.result();
    leastExposed =
        report.problem().weighsExposure()
            && !NetworkChecker.meetsGroups(report.problem(), report.network());
  }

  boolean isOptimal() {
    return result.status().equals("optimal");
  }

  /** In a few words. */
  String verdict() {
    Importance importance = result.importance();
    if (importance != null && (isOptimal() || importance.gap() > 0)) {
      return isOptimal()
          ? "Proved best for the budget"
          : "At most " + Words.brief(importance.bound()) + " could be protected";
    }
    return isOptimal()
        ? "Proved cheapest"
        : gap().map(gap -> "At most " + gap + " could be saved").orElse("Not proved");
  }

  /** It is a guarantee, and so is rounded up. */
  private Optional<String> gap() {
    return Optional.ofNullable(Progress.gap(report.network().cost(), result.lowerBound()))
        .map(share -> Words.percent(share, RoundingMode.UP));
  }

  Section protection() {
    ProtectionCost cost = report.protection().get();
    BigDecimal tree = quantities.round(cost.treeCost(), RoundingMode.HALF_UP);
    BigDecimal least =
        cost.exact() ? tree : quantities.round(cost.treeCostAtLeast(), RoundingMode.FLOOR);
    List<List<String>> rows =
        List.of(
            List.of(
                "A tree that joins the same sites in need, and survives no failure",
                range(Words.number(least), Words.number(tree))),
            List.of(
                "What protection adds" + share(cost),
                range(
                    Words.number(quantities.total().subtract(tree)),
                    Words.number(quantities.total().subtract(least)))));
    return new Section(
        "protection",
        "What protection costs",
        List.of(),
        Section.Table.of(
            1,
            List.of("Item", report.inCurrency("Cost")),
            rows,
            List.of("This design", Words.number(quantities.total()))),
        List.of(
            (cost.exact()
                    ? "The tree is the cheapest on these sites."
                    : "A short search has not proved which tree is the cheapest, so both figures are ranges.")
                + (report.instance().requirements().requiredLinks().isEmpty()
                    ? ""
                    : " It need not use the required links.")));
  }

  /** Empty if a tree may be free. */
  private static String share(ProtectionCost cost) {
    Double least = cost.extraRatio();
    Double most = cost.extraRatioAtMost();
    return least == null || most == null
        ? ""
        : " (%s)"
            .formatted(
                range(
                    Words.percent(least, RoundingMode.HALF_UP),
                    Words.percent(most, RoundingMode.HALF_UP)));
  }

  private static String range(String least, String most) {
    return least.equals(most) ? least : least + " to " + most;
  }

  Section weakPoints(WeakPoints weak) {
    Collection<Losses.Alike> causes =
        new Losses(report.problem(), report.network()).gather(weak.failures());
    List<String> notes = new ArrayList<>();
    if (causes.size() > Section.MOST_ROWS) {
      notes.add(
          "The "
              + Words.number(Section.MOST_ROWS)
              + " largest losses are listed. The workbook marks every weak point.");
    }
    if (report.network().sites().stream().anyMatch(site -> report.need(site).isOnlyConnected())) {
      notes.add(
          "A connected site is promised one route only, so a failure that cuts off no protected site is not listed.");
    }
    if (causes.isEmpty()) {
      return new Section(
          "weak-points",
          "Weak points",
          List.of(
              (weak.shared().isEmpty() ? "There are none: the" : "The")
                  + " loss of any one "
                  + report.problem().failures().words()
                  + " leaves the protected sites joined"
                  + (report.problem().sources().isEmpty() ? "." : " to a source.")),
          null,
          notes);
    }
    List<List<String>> rows =
        causes.stream()
            .sorted(Comparator.comparingInt(alike -> -alike.loss().count(Need.PROTECTED)))
            .limit(Section.MOST_ROWS)
            .map(this::row)
            .toList();
    return new Section(
        "weak-points",
        "Weak points",
        List.of(
            report.problem().budget().isPresent()
                ? "Each of these failures cuts off protected sites. The budget or the candidates do not reach further."
                : "Each of these failures cuts off protected sites. No design "
                    + (leastExposed ? "on the chosen sites" : "from the same candidates")
                    + " could avoid it"
                    + (report.instance().requirements().isEmpty()
                        ? ": that takes a further link."
                        : " within the requirements: that takes a further link, or lifting one of them.")
                    + (leastExposed ? choiceOfSites() : "")),
        Section.Table.of(
            3,
            List.of("Weak sites", "Weak links", "Each cuts off", "Protected", "Connected"),
            rows,
            List.of()),
        notes);
  }

  /** The risks and the digs that cut off protected sites, if there are any. */
  Optional<Section> sharedWeakPoints(WeakPoints weak) {
    List<List<String>> rows =
        weak.shared().stream()
            .limit(Section.MOST_ROWS)
            .map(
                each ->
                    List.of(
                        StringUtils.capitalize(each.hazard().words(report.instance(), names)),
                        Words.some(each.cutOff(), MOST_NAMED_CUT_OFF, names::of),
                        Words.number(each.cutOff().size())))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "shared-weak-points",
                "Risks and digs that remain",
                List.of(
                    "Each of these cuts several links at once."
                        + (report.problem().budget().isPresent()
                            ? ""
                            : " No design from the same candidates could avoid it, or a dig right beside it.")),
                Section.Table.of(2, List.of("Failure", "Cuts off", "Protected"), rows, List.of()),
                List.of()));
  }

  /** The solver gives a bound on the cost only once it has proved its choice of sites. */
  private String choiceOfSites() {
    return result.lowerBound() == null
        ? " Another choice of sites may leave less exposed."
        : " No other choice of sites leaves less exposed, by the length of the weak links and the pairs that each parts.";
  }

  private List<String> row(Losses.Alike alike) {
    List<Integer> sites = alike.failures().stream().flatMap(f -> f.sites().stream()).toList();
    List<Link> links = alike.failures().stream().flatMap(f -> f.links().stream()).toList();
    Loss loss = alike.loss();
    return List.of(
        Words.some(sites, MOST_NAMED, names::of),
        Words.some(links, MOST_NAMED, names::of),
        Words.some(
            IntStream.concat(loss.sites(Need.PROTECTED), loss.sites(Need.CONNECTED))
                .limit(MOST_NAMED_CUT_OFF)
                .mapToObj(names::of)
                .toList(),
            (long) loss.count(Need.PROTECTED) + loss.count(Need.CONNECTED)),
        Words.number(loss.count(Need.PROTECTED)),
        Words.number(loss.count(Need.CONNECTED)));
  }

  Section proof(String attachment) {
    List<String> paragraphs = List.of(bound(), certificate(!attachment.isEmpty()));
    return new Section("proof", "How far this is proved", paragraphs, null, List.of(), attachment);
  }

  private String bound() {
    Double bound = result.lowerBound();
    Importance importance = result.importance();
    String rivals =
        importance != null
            ? "that protects as much "
            : leastExposed ? "that leaves as little exposed " : "";
    if (isOptimal()) {
      Double tolerance = result.tolerance();
      return "Under the assumptions above, no design "
          + (importance == null ? "" : "within the budget protects more importance, and none ")
          + rivals
          + "costs less"
          + (tolerance == null || tolerance == 0
              ? "."
              : ", but for rounding of less than one part in a billion.");
    }
    String reason = result.stopReason();
    String stop =
        reason == null
            ? "The search had not run to its end when this report was made."
            : STOPS.getOrDefault(reason, "");
    if (importance != null && importance.gap() > 0) {
      return (stop
              + " The design keeps to the budget, and none that does protects an importance of more than "
              + Words.brief(importance.bound())
              + ".")
          .strip();
    }
    return (stop
            + (bound == null
                ? " The design meets every requirement, but a cheaper %sone may exist."
                    .formatted(leastExposed ? "or less exposed " : "")
                : " The design meets every requirement, and none %scosts less than %s. A better one could save at most %s."
                    .formatted(rivals, atLeast(bound), gap().orElse(""))))
        .strip();
  }

  private String atLeast(double bound) {
    return report.money(Words.number(quantities.round(bound, RoundingMode.FLOOR)));
  }

  private String certificate(boolean attached) {
    Certificate.Summary summary = result.certificate();
    if (summary == null) {
      return "This rests on the solver's own calculation. No certificate was kept for others to check.";
    }
    Double bound = summary.lowerBound();
    return "A certificate proves that no design costs less"
        + (summary.claim().equals("optimal") || bound == null ? "" : " than " + atLeast(bound))
        + ". Anyone can check it without trusting the solver, by \"twinpath check INSTANCE CERTIFICATE\" with the options of this solve."
        + (attached ? "" : " It is too large for this page, and comes as a file of its own.");
  }
}
