package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.LinkTerm.Shape;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;

/**
 * A linear inequality over the links x and the sites y of a whole instance, held as {@code terms ≥
 * bound}. For example x(δ(S)) ≥ 2 y_u is
 *
 * <pre>{@code Cut.builder().leaving(s, 1).site(u, -2).atLeast(0)}</pre>
 */
public final class Cut {
  private final List<LinkTerm> linkTerms;
  private final int[] sites;
  private final double[] siteCoefficients;
  private final double bound;
  private final int hash;
  private final @Nullable Witness witness;

  private Cut(
      List<LinkTerm> linkTerms,
      int[] sites,
      double[] siteCoefficients,
      double bound,
      @Nullable Witness witness) {
    this.witness = witness;
    this.linkTerms = linkTerms;
    this.sites = sites;
    this.siteCoefficients = siteCoefficients;
    this.bound = bound;
    hash =
        Objects.hash(linkTerms, Arrays.hashCode(sites), Arrays.hashCode(siteCoefficients), bound);
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<LinkTerm> linkTerms() {
    return linkTerms;
  }

  /** The number of sites that have a coefficient. */
  public int siteTermCount() {
    return sites.length;
  }

  public int site(int term) {
    return sites[term];
  }

  public double siteCoefficient(int term) {
    return siteCoefficients[term];
  }

  /** The right-hand side. */
  public double bound() {
    return bound;
  }

  /** The sets that it was built from, if it is of a family that certificates know. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** The coefficient of the link u–v. */
  public double linkCoefficient(int u, int v) {
    double sum = 0;
    for (LinkTerm term : linkTerms) {
      sum += term.covers(u, v) ? term.coefficient() : 0;
    }
    return sum;
  }

  /** By how much {@code point} falls short of the bound; zero or less if it satisfies the cut. */
  public double violation(FractionalPoint point) {
    double value = 0;
    for (LinkTerm term : linkTerms) {
      value += term.valueAt(point);
    }
    for (int term = 0; term < sites.length; term++) {
      value += siteCoefficients[term] * point.siteValue(sites[term]);
    }
    return bound - value;
  }

  /** The inequality in the user's site ids. */
  public String describe(Instance instance) {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    for (LinkTerm term : linkTerms) {
      String set = ids(instance, term.sites());
      String links =
          switch (term.shape()) {
            case LEAVING -> "leaving " + set;
            case INSIDE -> "inside " + set;
            case BETWEEN -> set + " : " + ids(instance, term.others());
          };
      text.add(term.coefficient() + " x(" + links + ")");
    }
    for (int term = 0; term < sites.length; term++) {
      String variable = sites[term] < instance.siteCount() ? " y(" : " z(";
      text.add(
          siteCoefficients[term]
              + variable
              + instance.site(sites[term] % instance.siteCount()).id()
              + ")");
    }
    return text + " >= " + bound;
  }

  private static String ids(Instance instance, int[] sites) {
    return Arrays.stream(sites)
        .mapToObj(site -> instance.site(site).id())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Cut other
        && hash == other.hash
        && Double.compare(bound, other.bound) == 0
        && linkTerms.equals(other.linkTerms)
        && Arrays.equals(sites, other.sites)
        && Arrays.equals(siteCoefficients, other.siteCoefficients);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Collects terms. Where they overlap, their coefficients add up. */
  public static final class Builder {
    private static final int[] NONE = {};

    private final List<LinkTerm> linkTerms = new ArrayList<>();
    private final Map<Integer, Double> siteTerms = new TreeMap<>();

    private @Nullable Witness witness;

    private Builder() {}

    Builder witness(Witness sets) {
      witness = sets;
      return this;
    }

    /** Adds {@code coefficient} · x_uv. */
    public Builder link(int u, int v, double coefficient) {
      return between(new int[] {Math.min(u, v)}, new int[] {Math.max(u, v)}, coefficient);
    }

    /** Adds {@code coefficient} · x(δ(sites)). */
    public Builder leaving(int[] sites, double coefficient) {
      return add(Shape.LEAVING, sorted(sites), NONE, coefficient);
    }

    /** Adds {@code coefficient} · x(E(sites)). */
    public Builder inside(int[] sites, double coefficient) {
      return add(Shape.INSIDE, sorted(sites), NONE, coefficient);
    }

    /** Adds {@code coefficient} · x(sites : others), for two sets with no site in common. */
    public Builder between(int[] sites, int[] others, double coefficient) {
      int[] fewer = sorted(sites.length <= others.length ? sites : others);
      int[] more = sorted(sites.length <= others.length ? others : sites);
      for (int site : fewer) {
        if (LinkTerm.has(more, site)) {
          throw new IllegalArgumentException("Site " + site + " is on both sides of a link term.");
        }
      }
      return add(Shape.BETWEEN, fewer, more, coefficient);
    }

    /** Adds {@code coefficient} · y_site. */
    public Builder site(int site, double coefficient) {
      siteTerms.merge(site, finite(coefficient), Double::sum);
      return this;
    }

    /** Adds {@code coefficient} · y(sites). */
    public Builder sites(int[] sites, double coefficient) {
      for (int site : sites) {
        site(site, coefficient);
      }
      return this;
    }

    public Cut atLeast(double bound) {
      return build(1, bound);
    }

    public Cut atMost(double bound) {
      return build(-1, bound);
    }

    private Cut build(double sign, double bound) {
      List<LinkTerm> terms = new ArrayList<>();
      for (LinkTerm term : linkTerms) {
        terms.add(
            new LinkTerm(term.shape(), term.sites(), term.others(), sign * term.coefficient()));
      }
      siteTerms.values().removeIf(coefficient -> coefficient == 0);
      return new Cut(
          List.copyOf(terms),
          siteTerms.keySet().stream().mapToInt(Integer::intValue).toArray(),
          siteTerms.values().stream().mapToDouble(value -> sign * value).toArray(),
          sign * finite(bound) + 0.0,
          witness);
    }

    private Builder add(Shape shape, int[] sites, int[] others, double coefficient) {
      if (finite(coefficient) != 0 && sites.length > 0) {
        linkTerms.add(new LinkTerm(shape, sites, others, coefficient));
      }
      return this;
    }

    private static int[] sorted(int[] sites) {
      int[] copy = sites.clone();
      Arrays.sort(copy);
      int size = 0;
      for (int site : copy) {
        if (size == 0 || copy[size - 1] != site) {
          copy[size++] = site;
        }
      }
      return size == copy.length ? copy : Arrays.copyOf(copy, size);
    }

    private static double finite(double number) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException("A cut's numbers must be finite, not " + number + ".");
      }
      return number;
    }
  }
}
