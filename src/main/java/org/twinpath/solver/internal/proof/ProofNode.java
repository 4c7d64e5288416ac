package org.twinpath.solver.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What is proved about one node of the search tree. One thread at a time works on it. */
public final class ProofNode {
  private final Proof proof;
  private final List<Step> fixings = new ArrayList<>();

  /** The multipliers of its best bound, and the number of fixings that they rest on. */
  private Step best = Step.ZERO;

  private int fixingsBeforeBest;

  /** Better ones, which are kept only if they are still the best when the node is left. */
  private Multipliers latest = Multipliers.ZERO;

  private int fixingsBeforeLatest;
  private String branching = "";
  private List<ProofNode> children = List.of();

  ProofNode(Proof proof) {
    this.proof = proof;
  }

  /**
   * Notes multipliers that raise the node's bound. They are built only if they are wanted, and are
   * settled at once if they show the node to be empty, which may end the solve.
   */
  public void raise(Supplier<Multipliers> multipliers) {
    if (proof.isGrowing()) {
      Multipliers offered = multipliers.get();
      if (offered.bound() > Math.max(best.bound(), latest.bound())) {
        latest = offered;
        fixingsBeforeLatest = fixings.size();
      }
      if (offered.bound() == Double.POSITIVE_INFINITY) {
        settle();
      }
    }
  }

  /** Notes multipliers by which the node has lost what no network below the cutoff can use. */
  public void fix(Supplier<Multipliers> multipliers, double cutoff) {
    if (proof.isGrowing()) {
      proof.keep(multipliers.get(), cutoff).ifPresent(fixings::add);
    }
  }

  /** Keeps the best bound. To be called before the node is left, for good or for a while. */
  public void settle() {
    if (proof.isGrowing() && latest.bound() > best.bound()) {
      Optional<Step> kept = proof.keep(latest, latest.bound());
      if (kept.isPresent()) {
        best = kept.get();
        fixingsBeforeBest = fixingsBeforeLatest;
      }
      latest = Multipliers.ZERO;
    }
  }

  /** {@link #raise} and {@link #settle}. */
  public void settleWith(Multipliers multipliers) {
    raise(() -> multipliers);
    settle();
  }

  /** The children in which two clusters are not linked, and are. */
  public List<ProofNode> branchOnPair(int one, int other) {
    return branch(text -> "pair " + one + " " + other);
  }

  /** The children without these sites of a cluster, and without its others. */
  public List<ProofNode> branchOnSites(int cluster, int[] sites) {
    return branch(text -> "sites " + cluster + text.sites(sites));
  }

  private List<ProofNode> branch(Function<WitnessText, String> text) {
    Optional<String> kept = proof.isGrowing() ? proof.keep(text) : Optional.empty();
    if (kept.isEmpty()) {
      // The proof records nothing more, so this node can stand in for both children.
      return List.of(this, this);
    }
    branching = kept.get();
    children = List.of(new ProofNode(proof), new ProofNode(proof));
    return children;
  }

  Step best() {
    return best;
  }

  List<Step> fixings() {
    return fixings;
  }

  List<Step> fixingsBeforeBest() {
    return fixings.subList(0, fixingsBeforeBest);
  }

  String branching() {
    return branching;
  }

  List<ProofNode> children() {
    return children;
  }
}
