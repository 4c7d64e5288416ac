package org.twinpath.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.analysis.NeedCounts;
import org.twinpath.format.ReadOption;
import org.twinpath.format.ReadOptions;
import org.twinpath.format.Scenario;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Topology;

/** What was asked for, and what the design takes for granted. */
final class Assumptions {
  private static final int MOST_NAMED = 50;

  /**
   * These have a row of their own, or show in the instance, as do {@link ReadOptions#WITHOUT_FILE}.
   */
  private static final Set<ReadOption> TOLD =
      EnumSet.of(
          ReadOption.CLUSTERS,
          ReadOption.COST_PER_KM,
          ReadOption.STREET_PRICES,
          ReadOption.DETOUR,
          ReadOption.CURRENCY);

  private final Report report;
  private final PlaceNames names;
  private final Instance instance;
  private final List<List<String>> rows = new ArrayList<>();

  private Assumptions(Report report) {
    this.report = report;
    names = new PlaceNames(report.instance());
    instance = report.instance();
  }

  static Section of(Report report) {
    Assumptions all = new Assumptions(report);
    all.addGoal();
    all.addPrices();
    all.addRequirements();
    all.add(
        "Reading the files",
        Stream.of(ReadOption.values())
            .filter(option -> !TOLD.contains(option) && !ReadOptions.WITHOUT_FILE.contains(option))
            .flatMap(
                option ->
                    report.option(option.key()).map(value -> option.key() + " = " + value).stream())
            .collect(Collectors.joining("; ")));
    return new Section(
        "assumptions",
        "Assumptions",
        List.of(),
        Section.Table.of(2, List.of("Subject", "Assumed"), all.rows, List.of()),
        List.of(
            "One failure at a time is considered"
                + (report.problem().features().contains(Feature.DIGS)
                    ? ""
                    : ", and two links are taken to fail apart even where they run side by side")
                + ". Capacity and traffic are not considered."));
  }

  private void add(String subject, String text) {
    if (!text.isEmpty()) {
      rows.add(List.of(subject, text));
    }
  }

  private void addGoal() {
    Problem problem = report.problem();
    add(
        "Candidates",
        Words.count(instance.siteCount(), "site")
            + " and "
            + Words.count(instance.linkCount(), "link"));
    if (instance.clusterCount() < instance.siteCount()) {
      add(
          "Choice of sites",
          "At most one from each of " + Words.count(instance.clusterCount(), "cluster"));
    }
    Map<String, Integer> needs = NeedCounts.of(instance);
    needs.values().removeIf(count -> count == 0);
    add(
        "Needs",
        needs.entrySet().stream()
                .map(need -> Words.number(need.getValue()) + " " + need.getKey())
                .collect(Collectors.joining(", "))
            + (instance.isAllProtected()
                ? ""
                : ". A connected site has one route, and an optional one is used only where it helps."));
    add(
        "Protection",
        (problem.budget().isPresent()
                ? "A site counts as protected if it stays joined "
                : "Protected sites stay joined ")
            + (problem.sources().isEmpty() ? "" : "to a source ")
            + "after the loss of any one "
            + problem.failures().words()
            + (problem.failures().excuseUnavoidable()
                ? ", except where no design could achieve that (best effort)."
                : "."));
    add("Shape", problem.topology() == Topology.RING ? "One ring" : "");
    TermAssumptions.of(problem).forEach(this::add);
  }

  private void addPrices() {
    report
        .option(ReadOption.COST_PER_KM.key())
        .ifPresent(
            price ->
                add(
                    "Price",
                    report.money(Words.brief(Double.parseDouble(price)))
                        + " per km, for links that state no cost"));
    report
        .option(ReadOption.STREET_PRICES.key())
        .ifPresent(rules -> add("Prices per km by kind of street", rules));
    if (report.option(ReadOption.ALL_PAIRS.key()).filter("true"::equals).isPresent()) {
      add(
          "Further candidates",
          "Any two sites may be linked in a straight line, which nobody has surveyed.");
    } else {
      report
          .option(ReadOption.NEW_LINKS.key())
          .ifPresent(
              count ->
                  add(
                      "Further candidates",
                      "Each site may be linked to its "
                          + count
                          + " nearest in a straight line, which nobody has surveyed."));
    }
    report
        .option(ReadOption.DETOUR.key())
        .ifPresent(
            factor -> add("Detour", "Straight lines count " + factor + " times their length"));
    Scenario.Repriced changes =
        new Scenario(instance, new HashMap<>(report.options()), List.of()).repriced();
    addList(
        "Changed site costs",
        changes.sites(),
        site ->
            names.of(site) + " at " + report.money(Words.brief(instance.site(site).openingCost())));
    addList(
        "Changed link costs",
        changes.links(),
        link ->
            names.of(link)
                + " at "
                + report.money(Words.brief(instance.cost(link.from(), link.to()))));
  }

  private void addRequirements() {
    Requirements wanted = instance.requirements();
    addList("Required sites", wanted.requiredSites(), names::of);
    addList("Forbidden sites", wanted.forbiddenSites(), names::of);
    addList("Required links", wanted.requiredLinks(), names::of);
    addList("Forbidden links", wanted.forbiddenLinks(), names::of);
  }

  private <T> void addList(String subject, Set<T> items, Function<T, String> name) {
    add(subject, Words.some(items, MOST_NAMED, name));
  }
}
