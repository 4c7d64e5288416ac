package org.twinpath.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import org.twinpath.model.duty.Yardstick;

/** What a plan assumes about its sources, risks, digs and entries, in sentences. */
final class TermAssumptions {
  private static final int MOST_NAMED = 50;

  private TermAssumptions() {}

  /** By subject. */
  static Map<String, String> of(Problem problem) {
    Instance instance = problem.instance();
    Terms terms = instance.terms();
    Map<String, String> rows = new LinkedHashMap<>();
    if (!problem.sources().isEmpty()) {
      boolean safe = problem.sources().size() == 1 || terms.of(Term.HOMING) == 1;
      rows.put(
          "Sources",
          (problem.sources().size() > 1
                  ? "A core outside this plan joins the sources, and never fails. "
                  : "")
              + (safe
                  ? "A source does not fail, so both routes of a site may end at the same one."
                  : "A source can fail like any other site."));
    }
    if (problem.features().contains(Feature.RISKS)) {
      Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      instance.sites().forEach(site -> names.addAll(site.risks()));
      instance.details().links().values().forEach(link -> names.addAll(link.risks()));
      rows.put(
          "Shared risks",
          "Each of these takes all its links and sites at once: "
              + Words.some(names, MOST_NAMED, name -> name)
              + ".");
    }
    if (problem.features().contains(Feature.DIGS) && terms.of(Term.SEPARATION) > 0) {
      rows.put(
          "Digs",
          "A dig %s m wide may lie anywhere, and cuts every link that it touches. Routes must meet at their ends, so digs within %s m of a site's own position do not count against it."
              .formatted(
                  Words.brief(terms.of(Term.SEPARATION)),
                  Words.brief(1.5 * terms.of(Term.SEPARATION))));
    }
    if (!problem.drops().buildings().isEmpty() && problem.hasProtection()) {
      rows.put(
          "Entries",
          terms.of(Term.ENTRIES) == 1
              ? "Each building has one drop, which is assumed not to fail. It is protected up to the point where the drop meets the street."
              : "A protected building or a source takes up to two drops, and any other building takes one. Drops are straight lines that nobody has surveyed.");
    }
    String limits =
        Stream.of(Term.MAX_ROUTE_KM, Term.MAX_HOPS)
            .filter(term -> terms.of(term) > 0)
            .map(term -> words(term, terms.of(term)))
            .collect(Collectors.joining(" and "));
    if (!limits.isEmpty()) {
      rows.put(
          "Routes",
          "Each site has a route to a source of "
              + limits
              + ", and a protected site keeps such a route after any one failure."
              + (terms.of(Term.MAX_HOPS) > 0
                  ? " A hop is a protected or connected site on the route, the first included."
                  : ""));
    }
    if (problem.budget().isPresent()) {
      rows.put(
          "Budget",
          "The design may cost %s. Within that it joins every site, and protects the sites of the greatest importance in sum. A site that states no importance counts as 1."
              .formatted(
                  Words.brief(terms.of(Term.BUDGET))
                      + (instance.details().currency() == null
                          ? ""
                          : " " + instance.details().currency())));
    }
    List<Site> own =
        instance.sites().stream()
            .filter(site -> !site.terms().without(Term.IMPORTANCE).equals(Terms.NONE))
            .toList();
    rows.put(
        "Sites with terms of their own",
        Words.some(
            own,
            MOST_NAMED,
            site -> site.name() + " (" + words(site.terms().without(Term.IMPORTANCE)) + ")"));
    return rows;
  }

  private static String words(Terms terms) {
    return terms.stated().entrySet().stream()
        .map(term -> words(term.getKey(), term.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String words(Term term, double value) {
    return switch (term) {
      case HOMING -> value == 1 ? "single homing" : "dual homing";
      case SEPARATION -> value == 0 ? "no digs" : "digs of " + Words.brief(value) + " m";
      case ENTRIES -> value == 1 ? "one entry" : "two entries";
      case MAX_ROUTE_KM ->
          value == 0 ? "no limit on kilometres" : "at most " + Yardstick.KILOMETRES.words(value);
      case MAX_HOPS -> value == 0 ? "no limit on hops" : "at most " + Yardstick.HOPS.words(value);
      default -> term.key() + " " + Words.brief(value);
    };
  }
}
