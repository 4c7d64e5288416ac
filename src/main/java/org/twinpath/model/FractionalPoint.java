package org.twinpath.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinpath.model.duty.Coverage;

/**
 * A solution of a relaxation: a value y for each site and x for each link. Only the links with a
 * value above zero, the <em>support</em>, are listed; they are numbered from 0.
 */
public final class FractionalPoint {
  /** Values up to this are the LP solver's noise and count as zero. */
  public static final double ZERO = 1e-9;

  private final Problem problem;
  private final double[] siteValues;
  private final Adjacency support;
  private final double[] values;

  /** Takes y by site, and x for any links {@code from[i]}–{@code to[i]}, zeros included or not. */
  public FractionalPoint(Problem problem, double[] y, int[] from, int[] to, double[] x) {
    this.problem = problem;
    siteValues = new double[y.length];
    Arrays.setAll(siteValues, site -> y[site] > ZERO ? y[site] : 0);
    int size = 0;
    for (double value : x) {
      size += value > ZERO ? 1 : 0;
    }
    int[] keptFrom = new int[size];
    int[] keptTo = new int[size];
    values = new double[size];
    for (int i = 0, link = 0; link < size; i++) {
      if (x[i] > ZERO) {
        keptFrom[link] = from[i];
        keptTo[link] = to[i];
        values[link++] = x[i];
      }
    }
    support = new Adjacency(problem.siteCount(), keptFrom, keptTo);
  }

  /** The point that is 1 on the sites and links of a network and 0 elsewhere. */
  public static FractionalPoint of(Problem problem, Network network) {
    double[] y = new double[problem.protectionOf(problem.siteCount())];
    network.sites().forEach(site -> y[site] = 1);
    if (problem.budget().isPresent()) {
      Coverage.of(problem.duties().owed(), network).sites(any -> true).stream()
          .forEach(site -> y[problem.protectionOf(site)] = 1);
    }
    double[] x = new double[network.links().size()];
    Arrays.fill(x, 1);
    return new FractionalPoint(
        problem,
        y,
        network.links().stream().mapToInt(Link::from).toArray(),
        network.links().stream().mapToInt(Link::to).toArray(),
        x);
  }

  public Problem problem() {
    return problem;
  }

  public double siteValue(int site) {
    return siteValues[site];
  }

  /** The value of {@link Problem#protectionOf} a protected site. */
  public double protectionValue(int site) {
    return siteValues[problem.protectionOf(site)];
  }

  /** The support, with its links in their numbers. */
  public Adjacency support() {
    return support;
  }

  /** The number of links in the support. */
  public int linkCount() {
    return values.length;
  }

  public int from(int link) {
    return support.from(link);
  }

  public int to(int link) {
    return support.to(link);
  }

  /** The end of a support link that is not {@code site}. */
  public int other(int link, int site) {
    return support.other(link, site);
  }

  public double linkValue(int link) {
    return values[link];
  }

  /** The number of support links at a site. */
  public int linkCountAt(int site) {
    return support.linksAt(site).length;
  }

  /** The {@code i}th support link at a site. */
  public int linkAt(int site, int i) {
    return support.linksAt(site)[i];
  }

  /** The sites and links whose value is above one half. */
  public Network rounded() {
    return Network.of(
        problem.instance(),
        IntStream.range(0, problem.siteCount())
            .filter(site -> siteValues[site] > 0.5)
            .boxed()
            .toList(),
        IntStream.range(0, values.length)
            .filter(link -> values[link] > 0.5)
            .mapToObj(link -> new Link(support.from(link), support.to(link)))
            .toList());
  }

  /** x(δ(site)), the sum of the values of its links. */
  public double degree(int site) {
    double sum = 0;
    for (int link : support.linksAt(site)) {
      sum += values[link];
    }
    return sum;
  }
}
