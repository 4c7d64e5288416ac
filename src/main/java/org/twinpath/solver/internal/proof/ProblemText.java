package org.twinpath.solver.internal.proof;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.certificate.CostUnit;
import org.twinpath.certificate.Naming;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/** Writes the first part of a certificate: the problem, and the network. */
public final class ProblemText {
  /** The longest text of a cost, and of the start of a line with its sites. */
  private static final int BYTES_PER_COST = 20;

  private static final int BYTES_PER_LINE = 24;

  private final Instance instance;
  private final CostUnit unit;
  private final TextLines lines;

  /** The site whose link can continue the line. */
  private int nextEnd;

  private ProblemText(Instance instance, CostUnit unit, TextLines lines) {
    this.instance = instance;
    this.unit = unit;
    this.lines = lines;
  }

  /** More than the text can take. */
  public static long mostBytes(Instance instance) {
    long links = instance.linkCount();
    long sites = instance.siteCount();
    // A line of links ends where a link is missing.
    long runs = Math.min(links, sites * (sites + 1) / 2 - links);
    Requirements wanted = instance.requirements();
    long others = 4 * sites + wanted.requiredLinks().size() + wanted.forbiddenLinks().size();
    long names = instance.sites().stream().mapToLong(site -> Naming.of(site).length()).sum();
    long network = Math.min(links, 2L * instance.clusterCount() + wanted.requiredLinks().size());
    return BYTES_PER_COST * (links + sites) + BYTES_PER_LINE * (runs + others + network) + names;
  }

  static void write(Problem problem, @Nullable Network network, CostUnit unit, TextLines lines) {
    ProblemText text = new ProblemText(problem.instance(), unit, lines);
    lines.begin("twinpath-certificate 1").begin("problem").add(Naming.kindOf(problem));
    lines
        .begin("unit")
        .add(unit.amount().unscaledValue().longValueExact())
        .add(-unit.amount().scale());
    lines.begin("sites").add(problem.siteCount()).add(problem.clusterCount());
    IntStream.range(0, problem.siteCount()).forEach(text::site);
    IntStream.range(0, problem.siteCount()).forEach(text::linksUpFrom);
    Requirements wanted = problem.instance().requirements();
    text.requirements("require", wanted.requiredSites(), wanted.requiredLinks());
    text.requirements("forbid", wanted.forbiddenSites(), wanted.forbiddenLinks());
    if (network != null) {
      lines.begin("network");
      network.links().forEach(link -> lines.add(link.from()).add(link.to()));
    }
  }

  private void site(int index) {
    Site site = instance.site(index);
    lines
        .begin("site")
        .add(instance.clusterOf(index))
        .add(unit.roundDown(site.openingCost()))
        .add(Naming.of(site));
  }

  private void linksUpFrom(int site) {
    nextEnd = -1;
    instance.forEachLink(
        site,
        (other, cost) -> {
          if (other > site) {
            if (other != nextEnd) {
              lines.begin("links").add(site).add(other);
            }
            lines.add(unit.roundDown(cost));
            nextEnd = other + 1;
          }
        });
  }

  private void requirements(String word, Set<Integer> sites, Set<Link> links) {
    sites.forEach(site -> lines.begin(word).add(site));
    links.forEach(link -> lines.begin(word).add(link.from()).add(link.to()));
  }
}
