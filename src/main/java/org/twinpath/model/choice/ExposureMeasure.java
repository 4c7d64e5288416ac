package org.twinpath.model.choice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/** What each failure adds to the {@link Exposure} for one pair of protected sites that it parts. */
public interface ExposureMeasure {
  Exposure ofSite(int site);

  Exposure ofLink(int u, int v);

  /** The measure that counts failures, whatever they are. */
  record Count(Problem problem) implements ExposureMeasure {
    private static final Exposure SITE = new Exposure(BigDecimal.ZERO, 1, 0);
    private static final Exposure LINK = new Exposure(BigDecimal.ONE, 0, 0);

    @Override
    public Exposure ofSite(int site) {
      return problem.survivesSiteLoss() ? SITE : Exposure.NONE;
    }

    @Override
    public Exposure ofLink(int u, int v) {
      return LINK;
    }
  }

  /**
   * The measure of best effort. A link weighs its length, or its cost if it has no length.
   *
   * <p>A <em>bend</em> is an optional site that is alone in its cluster and has two usable links.
   * It only cuts a <em>line</em> in two, so it is no failure of its own. The links of a line part
   * the same pairs, so one of them carries the length of all, which is rounded only once.
   */
  final class Lengths implements ExposureMeasure {
    /** Fewer digits than a double has, so that the rounding of unit conversions drops out. */
    private static final MathContext DIGITS = new MathContext(13);

    private final Problem problem;
    private final Adjacency links;

    /** By link, filled when a link of its line is first asked for. */
    private final @Nullable Exposure[] weights;

    public Lengths(Problem problem, Adjacency links) {
      this.problem = problem;
      this.links = links;
      weights = new Exposure[links.linkCount()];
    }

    @Override
    public Exposure ofSite(int site) {
      return problem.survivesSiteLoss() && !isBend(site) ? Count.SITE : Exposure.NONE;
    }

    @Override
    public Exposure ofLink(int u, int v) {
      int link = links.link(u, v);
      Exposure known = weights[link];
      if (known != null) {
        return known;
      }
      List<Integer> line = new ArrayList<>(List.of(link));
      extend(line, link, u);
      extend(line, link, v);
      BigDecimal length =
          line.stream().map(this::length).reduce(BigDecimal.ZERO, BigDecimal::add).round(DIGITS);
      line.forEach(each -> weights[each] = Exposure.NONE);
      Exposure weight = new Exposure(length, 0, length.signum() == 0 ? 1 : 0);
      weights[link] = weight;
      return weight;
    }

    /** Adds the links that follow one through bends, from one of its ends on. */
    private void extend(List<Integer> line, int first, int end) {
      int link = first;
      for (int site = end; isBend(site); site = links.other(link, site)) {
        int[] both = links.linksAt(site);
        link = both[0] == link ? both[1] : both[0];
        line.add(link);
      }
    }

    private boolean isBend(int site) {
      Instance instance = problem.instance();
      int cluster = problem.clusterOf(site);
      return links.linksAt(site).length == 2
          && instance.need(cluster).isOptional()
          && instance.sitesOf(cluster).length == 1;
    }

    private BigDecimal length(int link) {
      int from = links.from(link);
      int to = links.to(link);
      double kilometres = problem.instance().detailsOf(new Link(from, to)).kilometres();
      return BigDecimal.valueOf(Double.isFinite(kilometres) ? kilometres : problem.cost(from, to));
    }
  }
}
