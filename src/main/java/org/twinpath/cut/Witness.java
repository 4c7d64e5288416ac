package org.twinpath.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * The sets from which a cut of a known family is built. A certificate holds these and no
 * coefficients, so that its checker can build the cut for itself. Each family's separator says why
 * its cuts are valid. Nothing that is given here may be changed afterwards.
 */
public sealed interface Witness {
  /** The cut, which remembers this witness. */
  Cut cut(Problem problem);

  /** x(u : V_j) ≤ y_u */
  record Fan(int site, int cluster) implements Witness {
    @Override
    public Cut cut(Problem problem) {
      return Cut.builder()
          .witness(this)
          .between(new int[] {site}, problem.sitesOf(cluster), 1)
          .site(site, -1)
          .atMost(0);
    }
  }

  /**
   * x(S : T) ≥ d (y(S ∩ V_i) + y(T ∩ V_j) − 1) − (d − 1) y(W), where T is all but S and W.
   *
   * @param side S, in rising order
   * @param near i
   * @param far j
   * @param lost W, in rising order: some sites of one cluster, or none if the demand is 2
   * @param demand d, which is 1 or 2
   */
  record Cutset(int[] side, int near, int far, int[] lost, int demand) implements Witness {
    public Cutset(int[] side, int near, int far) {
      this(side, near, far, new int[0], 2);
    }

    /** x(δ(S)) ≥ 2 for a proper set of whole clusters. */
    public static Cutset ofClusters(Problem problem, BitSet side) {
      return new Cutset(sorted(problem, side), side.nextSetBit(0), side.nextClearBit(0));
    }

    /** One link joins a set of whole clusters to the others without the lost one. */
    public static Cutset ofClusters(Problem problem, BitSet side, int lost) {
      int first = side.nextClearBit(0);
      int far = first == lost ? side.nextClearBit(lost + 1) : first;
      return new Cutset(sorted(problem, side), side.nextSetBit(0), far, problem.sitesOf(lost), 1);
    }

    private static int[] sorted(Problem problem, BitSet clusters) {
      int[] sites = problem.sitesOf(clusters);
      Arrays.sort(sites);
      return sites;
    }

    @Override
    public Cut cut(Problem problem) {
      Cut.Builder cut = Cut.builder().witness(this).leaving(side, 1).between(side, lost, -1);
      for (int site : problem.sitesOf(near)) {
        if (!LinkTerm.has(side, site)) {
          cut.site(site, demand);
        }
      }
      for (int site : problem.sitesOf(far)) {
        if (LinkTerm.has(side, site) || LinkTerm.has(lost, site)) {
          cut.site(site, demand);
        }
      }
      return cut.sites(lost, demand - 1).atLeast(demand);
    }
  }

  /** x(δ(H)) + s(H) − 2 x(F) ≥ 1 − |F|, where each link of F stands for a pair of clusters. */
  record Blossom(BitSet handle, List<Link> pairs) implements Witness {
    @Override
    public Cut cut(Problem problem) {
      Cut.Builder cut = OddHandles.evenSum(problem, handle).witness(this);
      pairs.forEach(
          pair -> cut.between(problem.sitesOf(pair.from()), problem.sitesOf(pair.to()), -2));
      return cut.atLeast(1 - pairs.size());
    }
  }

  /** x(δ(H)) + s(H) + Σ x(δ(T)) ≥ 3 t + 1, for sets of clusters. */
  record Comb(BitSet handle, List<BitSet> teeth) implements Witness {
    @Override
    public Cut cut(Problem problem) {
      Cut.Builder cut = OddHandles.evenSum(problem, handle).witness(this);
      teeth.forEach(tooth -> cut.leaving(problem.sitesOf(tooth), 1));
      return cut.atLeast(3 * teeth.size() + 1);
    }
  }

  /** At least t − 1 links run between the t parts of all clusters but the lost one. */
  record NodePartition(int lost, List<BitSet> parts) implements Witness {
    @Override
    public Cut cut(Problem problem) {
      // A link between two parts leaves both, and the half of a link to the lost cluster cancels.
      Cut.Builder cut = Cut.builder().witness(this);
      parts.forEach(part -> cut.leaving(problem.sitesOf(part), 0.5));
      return cut.leaving(problem.sitesOf(lost), -0.5).atLeast(parts.size() - 1);
    }
  }
}
