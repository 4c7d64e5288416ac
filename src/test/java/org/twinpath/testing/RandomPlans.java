package org.twinpath.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import org.twinpath.model.Topology;

/** Seeded small plans with sources, risks, digs and entries, in a square of 160 m. */
public final class RandomPlans {
  private static final int MOST_LINKS = 14;

  private final Random random;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Link, Double> costs = new TreeMap<>();
  private final Map<Link, LinkDetails> details = new TreeMap<>();

  private RandomPlans(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A problem that has duties. Each feature appears in about a third or half of them. */
  public static Problem of(long seed) {
    RandomPlans plans = new RandomPlans(seed);
    Problem problem;
    do {
      problem = plans.draw("plan-" + seed);
    } while (!problem.hasDuties());
    return problem;
  }

  /**
   * A problem with sources and with limits on routes, of which many bind and some cannot be met.
   */
  public static Problem withLimits(long seed) {
    RandomPlans plans = new RandomPlans(seed);
    return plans.limited(plans.withSources(seed));
  }

  /** A problem with a budget, importances and existing links. A third have limits on routes too. */
  public static Problem withBudget(long seed) {
    RandomPlans plans = new RandomPlans(seed);
    Problem problem = plans.withSources(seed);
    problem = plans.chance(0.33) ? plans.limited(problem) : problem;
    Instance instance = problem.instance();
    double existing = plans.random.nextInt(3) * 0.25;
    ListedCosts.Builder listed = new ListedCosts.Builder();
    plans.costs.forEach(
        (link, cost) -> {
          LinkDetails own = plans.details.get(link);
          boolean free = !own.isDrop() && plans.chance(existing);
          listed.add(link.from(), link.to(), free ? 0 : cost);
          plans.details.put(
              link,
              new LinkDetails(
                  own.kilometres(), own.line(), free, own.kind(), false, own.risks(), Map.of()));
        });
    List<Site> sites =
        instance.sites().stream()
            .map(
                site ->
                    plans.chance(0.7)
                        ? site.withTerms(
                            site.terms().with(Term.IMPORTANCE, plans.random.nextInt(12) / 2.0))
                        : site)
            .toList();
    return changed(
        problem,
        instance
            .withGraph(
                sites,
                listed.build(sites.size()),
                instance.requirements(),
                Details.NONE.withLinks(plans.details))
            .withTerms(
                instance
                    .terms()
                    .with(
                        Term.BUDGET,
                        Math.rint((1 - existing) * plans.random.nextDouble(20, 130)))));
  }

  private Problem withSources(long seed) {
    Problem problem;
    do {
      problem = draw("plan-" + seed);
    } while (problem.sources().isEmpty() || !problem.hasProtection());
    return problem;
  }

  private Problem limited(Problem problem) {
    Instance instance = problem.instance();
    int kind = random.nextInt(4);
    Terms terms =
        kind > 0
            ? instance.terms().with(Term.MAX_ROUTE_KM, 14 + random.nextInt(30))
            : instance.terms();
    terms = kind < 2 ? terms.with(Term.MAX_HOPS, 1 + random.nextInt(3)) : terms;
    List<Site> own =
        instance.sites().stream()
            .map(
                site ->
                    chance(0.15)
                        ? site.withTerms(
                            site.terms().with(Term.MAX_ROUTE_KM, 15 * random.nextInt(4)))
                        : site)
            .toList();
    return changed(problem, instance.withSites(own).withTerms(terms));
  }

  private static Problem changed(Problem problem, Instance instance) {
    return new Problem(instance, problem.survivability(), problem.topology(), problem.protection());
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private Problem draw(String name) {
    sites.clear();
    costs.clear();
    details.clear();
    boolean streets = chance(0.35);
    int count = streets ? 4 + random.nextInt(2) : 5 + random.nextInt(4);
    int sources = random.nextInt(4);
    boolean clusters = chance(0.4);
    for (int site = 0; site < count; site++) {
      add(
          streets ? Need.OPTIONAL : site < sources ? Need.SOURCE : needOf(site - sources),
          clusters && !streets && site > 0 && chance(0.25));
    }
    for (int site = 0; site < count; site++) {
      link(site, (site + 1) % count, "");
    }
    for (int tries = streets ? 3 : 3 + random.nextInt(12);
        tries > 0 && costs.size() < MOST_LINKS - 1;
        tries--) {
      link(random.nextInt(count), random.nextInt(count), "");
    }
    for (int building = 0; streets && building < 4 && costs.size() < MOST_LINKS - 1; building++) {
      add(
          building < Math.min(2, sources) ? Need.SOURCE : needOf(building - Math.min(2, sources)),
          clusters && building > 0 && chance(0.25));
      for (int drops = 2 + random.nextInt(3); drops > 0 && costs.size() < MOST_LINKS; drops--) {
        link(sites.size() - 1, random.nextInt(count), LinkDetails.DROP);
      }
    }
    Terms terms = terms(streets);
    if (chance(0.5)) {
      addRisks();
    }
    ListedCosts.Builder listed = new ListedCosts.Builder();
    costs.forEach((link, cost) -> listed.add(link.from(), link.to(), cost));
    if (sites.stream().allMatch(site -> site.need().isProtected())
        && sites.stream().map(Site::cluster).distinct().count() < Instance.MIN_CLUSTERS) {
      return draw(name);
    }
    Instance instance =
        new Instance(
                name,
                sites,
                listed.build(sites.size()),
                requirements(),
                Details.NONE.withLinks(details))
            .withTerms(terms);
    return new Problem(
        instance,
        chance(0.65) ? Survivability.SITE : Survivability.LINK,
        Topology.ANY,
        chance(0.6) ? Protection.BEST_EFFORT : Protection.STRICT);
  }

  private Need needOf(int rank) {
    return rank < 2 || chance(0.3) ? Need.PROTECTED : chance(0.4) ? Need.CONNECTED : Need.OPTIONAL;
  }

  /** An alternative joins the cluster of the site before it. */
  private void add(Need need, boolean alternative) {
    Site last = alternative ? sites.get(sites.size() - 1) : null;
    String id = "s" + sites.size();
    Position at = new Position(random.nextDouble(160), random.nextDouble(160), false);
    boolean joins = alternative && (sites.size() > 3 || need != Need.PROTECTED);
    sites.add(
        new Site(
            id,
            joins ? last.cluster() : id,
            null,
            at,
            chance(0.2) ? 1 + random.nextInt(9) : 0,
            joins ? last.need() : need));
  }

  private void link(int u, int v, String kind) {
    if (!sites.get(u).cluster().equals(sites.get(v).cluster())
        && (!kind.isEmpty() || chance(0.92))) {
      Link link = new Link(u, v);
      Position from = sites.get(link.from()).position();
      Position to = sites.get(link.to()).position();
      Line bent =
          new Line(
              new double[] {
                from.x(),
                from.y(),
                random.nextDouble(-40, 200),
                random.nextDouble(-40, 200),
                to.x(),
                to.y()
              });
      costs.put(link, 1.0 + random.nextInt(30));
      details.put(
          link,
          new LinkDetails(
              1 + random.nextInt(20),
              kind.isEmpty() && chance(0.25) ? bent : null,
              false,
              kind,
              false,
              List.of(),
              Map.of()));
    }
  }

  private Terms terms(boolean streets) {
    Terms terms = Terms.NONE.with(Term.METRES_PER_UNIT, 1);
    terms = chance(0.3) ? terms.with(Term.HOMING, 1) : terms;
    terms = streets && chance(0.35) ? terms.with(Term.ENTRIES, 1) : terms;
    boolean digs = chance(0.45);
    for (int site = 0; site < sites.size(); site++) {
      Terms own = chance(0.1) ? Terms.NONE.with(Term.HOMING, 1 + random.nextInt(2)) : Terms.NONE;
      own = digs && chance(0.1) ? own.with(Term.SEPARATION, 24 * random.nextInt(2)) : own;
      own = streets && chance(0.15) ? own.with(Term.ENTRIES, 1 + random.nextInt(2)) : own;
      sites.set(site, sites.get(site).withTerms(own));
    }
    return digs ? terms.with(Term.SEPARATION, 16) : terms;
  }

  private void addRisks() {
    List<String> names = List.of("bridge", "duct", "flood");
    details.replaceAll(
        (link, own) ->
            own.isDrop()
                ? own
                : own.withRisks(names.stream().filter(name -> chance(0.2)).toList()));
    sites.replaceAll(site -> site.withRisks(names.stream().filter(name -> chance(0.07)).toList()));
  }

  private Requirements requirements() {
    if (!chance(0.25)) {
      return Requirements.NONE;
    }
    return new Requirements(
        some(IntStream.range(0, sites.size()).boxed(), 0.06),
        some(IntStream.range(0, sites.size()).boxed(), 0.03),
        some(costs.keySet().stream(), 0.08),
        some(costs.keySet().stream(), 0.05));
  }

  private <T> Set<T> some(Stream<T> items, double share) {
    return items.filter(item -> chance(share)).collect(Collectors.toSet());
  }
}
