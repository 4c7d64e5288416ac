package org.twinpath.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.LinkRun;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.bench.Figures;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.solver.Importance;
import org.twinpath.solver.ResultView;

/** Results and networks as text for people. */
final class NetworkText {
  /** Of sites, and as many of links: together they fill a screen. */
  private static final int MOST_WEAK_POINTS = 12;

  /** A longer list would push the result out of sight, and is no longer read. */
  private static final int MOST_RUNS = 100;

  private NetworkText() {}

  static void printResult(Terminal terminal, ResultView result) {
    String reason = result.stopReason();
    boolean early = reason != null && !reason.equals("proved");
    terminal.print("Status", result.status() + (early ? " (stopped: " + reason + ")" : ""));
    if (result.explanation() != null) {
      terminal.print("Why", result.explanation());
    }
    if (result.cost() != null) {
      terminal.print("Cost", Figures.cost(result.cost()));
    }
    Importance importance = result.importance();
    if (importance != null && result.cost() != null) {
      terminal.print(
          "Importance",
          importance(importance.full(), importance.excused())
              + (importance.gap() > 0
                  ? ", of at most " + Figures.cost(importance.bound())
                  : ", the most that the budget protects"));
    }
    if (result.lowerBound() != null) {
      terminal.print("Lower bound", Figures.cost(result.lowerBound()));
    }
    if (result.gap() != null) {
      terminal.print("Gap", Figures.percent(result.gap()) + " %");
    }
    Double tolerance = result.tolerance();
    if (tolerance != null && tolerance > 0) {
      terminal.print("Proof", String.format(Locale.ROOT, "to a relative %.0e", tolerance));
    }
    terminal.print("Nodes", String.valueOf(result.nodes()));
    terminal.print("Time", Figures.fixed(result.seconds(), 2) + " s");
  }

  static String importance(double full, double excused) {
    return Figures.cost(full)
        + (excused > 0 ? " and " + Figures.cost(excused) + " with unavoidable weak points" : "");
  }

  static void printBreakdown(Terminal terminal, Instance instance, Network network) {
    CostBreakdown parts = CostBreakdown.of(instance, network);
    String currency =
        Optional.ofNullable(instance.details().currency()).map(label -> " " + label).orElse("");
    if (parts.siteCost() > 0 || !currency.isEmpty()) {
      terminal.print("Site costs", Figures.brief(parts.siteCost()) + currency);
      terminal.print("Link costs", Figures.brief(parts.linkCost()) + currency);
    }
    if (parts.kilometres() != null) {
      terminal.print("Length", Figures.brief(parts.kilometres()) + " km");
    }
    for (CostBreakdown.OfKind kind : CostBreakdown.byKind(instance, network)) {
      terminal.print(
          "",
          kind.kind()
              + ": "
              + Figures.brief(kind.kilometres())
              + " km for "
              + Figures.brief(kind.cost())
              + currency);
    }
    Optional.ofNullable(instance.details().credit())
        .ifPresent(credit -> terminal.print("Streets", credit));
  }

  static void printProtection(Terminal terminal, ProtectionCost protection) {
    String most =
        protection.exact()
            ? ""
            : " to " + extra(protection.extraCostAtMost(), protection.extraRatioAtMost());
    terminal.print(
        "Protection",
        extra(protection.extraCost(), protection.extraRatio())
            + most
            + " more than the cheapest tree on these sites");
  }

  private static String extra(double cost, @Nullable Double ratio) {
    return Figures.brief(cost) + (ratio == null ? "" : " (" + Figures.percent(ratio) + " %)");
  }

  /** Under strict protection a valid network has none, and nothing is said. */
  static void printWeakPoints(Terminal terminal, Problem problem, Network network) {
    if (!problem.failures().excuseUnavoidable() && problem.budget().isEmpty()) {
      return;
    }
    Instance instance = problem.instance();
    WeakPoints weak = WeakPoints.of(problem, network);
    if (weak.equals(WeakPoints.NONE)) {
      terminal.print("Weak points", "none");
      return;
    }
    terminal.print(
        "Weak points",
        problem.hasDuties()
            ? "%s, %s and %s that cut off protected sites"
                .formatted(
                    count(weak.sites().size(), "site"),
                    count(weak.links().size(), "link"),
                    count(weak.shared().size(), "shared failure"))
            : "%s and %s whose loss parts protected sites, in any network on these sites"
                .formatted(count(weak.sites().size(), "site"), count(weak.links().size(), "link")));
    PlaceNames names = new PlaceNames(instance);
    printSome(
        terminal,
        "Weak site",
        weak.sites().stream().map(site -> name(instance, names, site)).toList());
    printSome(
        terminal,
        "Weak link",
        weak.links().stream()
            .map(
                link ->
                    names
                        .place(link)
                        .orElseGet(
                            () ->
                                name(instance, names, link.from())
                                    + " – "
                                    + name(instance, names, link.to())))
            .toList());
    printSome(
        terminal,
        "Shared",
        weak.shared().stream().map(each -> each.hazard().words(instance, names)).toList());
  }

  private static void printSome(Terminal terminal, String label, List<String> names) {
    names.stream().limit(MOST_WEAK_POINTS).forEach(name -> terminal.print(label, name));
    if (names.size() > MOST_WEAK_POINTS) {
      terminal.print("", "and " + (names.size() - MOST_WEAK_POINTS) + " more; --json lists all");
    }
  }

  /** The links or, where there are junctions to pass, the runs of them. */
  static void printLayout(Terminal terminal, Problem problem, Network network) {
    Instance instance = problem.instance();
    if (!problem.features().contains(Feature.OPTIONAL_CLUSTERS)) {
      printLinks(terminal, instance, network);
      return;
    }
    List<LinkRun> runs = LinkRun.of(problem, network, site -> true);
    List<LinkRun> shown = runs.subList(0, Math.min(runs.size(), MOST_RUNS));
    printRuns(terminal, instance, shown);
    if (runs.size() > shown.size()) {
      terminal.print(
          "  and " + (runs.size() - shown.size()) + " more; --output or --json gives every link");
    }
  }

  static String count(int amount, String noun) {
    return amount + " " + noun + (amount == 1 ? "" : "s");
  }

  static void printLinks(Terminal terminal, Instance instance, Network network) {
    printRuns(
        terminal,
        instance,
        network.links().stream()
            .map(link -> new LinkRun(List.of(link.from(), link.to())))
            .toList());
  }

  private static void printRuns(Terminal terminal, Instance instance, List<LinkRun> runs) {
    PlaceNames names = new PlaceNames(instance);
    IntFunction<String> name = site -> name(instance, names, site);
    IntStream ends = runs.stream().flatMapToInt(run -> IntStream.of(run.from(), run.to()));
    String column = "  %-" + ends.map(site -> name.apply(site).length()).reduce(1, Math::max) + "s";
    for (LinkRun run : runs) {
      String via = run.junctions() == 0 ? "" : "  through " + count(run.junctions(), "junction");
      String both = (column + column).formatted(name.apply(run.from()), name.apply(run.to()));
      terminal.print(both + "  " + Figures.brief(run.cost(instance)) + via);
    }
  }

  /** The id, which options take, and any other name in brackets. */
  private static String name(Instance instance, PlaceNames names, int site) {
    String id = instance.site(site).id();
    String name = names.of(site);
    return name.equals(id) ? id : id + " (" + name + ")";
  }
}
