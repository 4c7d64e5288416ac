package org.twinpath.cli;

import org.twinpath.analysis.ProtectionCost;
import org.twinpath.bench.Figures;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Site;
import org.twinpath.solver.ResultView;

/** Results and networks as text for people. */
final class NetworkText {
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
    if (result.lowerBound() != null) {
      terminal.print("Lower bound", Figures.cost(result.lowerBound()));
    }
    if (result.gap() != null) {
      terminal.print("Gap", Figures.percent(result.gap()) + " %");
    }
    terminal.print("Nodes", String.valueOf(result.nodes()));
    terminal.print("Time", Figures.fixed(result.seconds(), 2) + " s");
  }

  static void printProtection(Terminal terminal, ProtectionCost protection) {
    Double ratio = protection.extraRatio();
    terminal.print(
        "Protection",
        Figures.brief(protection.extraCost())
            + (ratio == null ? "" : " (" + Figures.percent(ratio) + " %)")
            + " more than the cheapest tree on these sites");
  }

  static void printLinks(Terminal terminal, Instance instance, Network network) {
    int width =
        network.sites().stream().mapToInt(s -> name(instance.site(s)).length()).max().orElse(1);
    String layout = "  %-" + Math.max(1, width) + "s  %-" + Math.max(1, width) + "s  %s";
    for (Link link : network.links()) {
      terminal.print(
          layout.formatted(
              name(instance.site(link.from())),
              name(instance.site(link.to())),
              Figures.brief(instance.cost(link.from(), link.to()))));
    }
  }

  private static String name(Site site) {
    String label = site.label();
    return label == null || label.equals(site.id()) ? site.id() : site.id() + " (" + label + ")";
  }
}
