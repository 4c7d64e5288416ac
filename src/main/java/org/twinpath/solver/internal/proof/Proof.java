package org.twinpath.solver.internal.proof;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.certificate.Checker;
import org.twinpath.cut.Witness;
import org.twinpath.model.Problem;

/**
 * What a solve has proved so far, as a tree of {@link ProofNode}s. Once it is as large as a
 * certificate may be it stays as it is, and proves the bound that it had then. Thread-safe.
 */
public final class Proof {
  /** For a solve without a certificate. It takes note of nothing. */
  public static final Proof NONE = new Proof(null, 0);

  /** The longest text of a multiplier with its index, and of what goes around a record. */
  private static final int BYTES_PER_MULTIPLIER = 29;

  private static final int BYTES_PER_RECORD = 64;

  private final @Nullable WitnessText witnesses;
  private final ProofNode root = new ProofNode(this);

  /** A cut that no LP holds any longer will not be asked for again. */
  private final Map<Witness, String> texts = new WeakHashMap<>();

  private long room;
  private volatile boolean growing;

  private Proof(@Nullable WitnessText witnesses, long room) {
    this.witnesses = witnesses;
    this.room = room;
    growing = witnesses != null;
  }

  /** With room for at most so many bytes of text. It takes less of the heap than that. */
  public static Proof of(Problem problem, long mostBytes) {
    long room = Math.min(mostBytes, Checker.MOST_BYTES - ProblemText.mostBytes(problem.instance()));
    return new Proof(
        new WitnessText(problem), Math.min(room, Runtime.getRuntime().maxMemory() / 2));
  }

  public ProofNode root() {
    return root;
  }

  /** Whether there is to be a certificate, so that no node may go to SCIP. */
  public boolean isWanted() {
    return witnesses != null;
  }

  public boolean isGrowing() {
    return growing;
  }

  /** On the networks that are cheaper than the incumbent. Only after the search has ended. */
  public double bound() {
    List<ProofNode> nodes = new ArrayList<>(List.of(root));
    for (int at = 0; at < nodes.size(); at++) {
      nodes.addAll(nodes.get(at).children());
    }
    IdentityHashMap<ProofNode, Double> bounds = new IdentityHashMap<>();
    for (int at = nodes.size() - 1; at >= 0; at--) {
      ProofNode node = nodes.get(at);
      double ofChildren = node.children().stream().mapToDouble(bounds::get).min().orElse(0);
      bounds.put(node, Math.max(node.best().bound(), ofChildren));
    }
    return bounds.getOrDefault(root, 0.0);
  }

  /** Empty if there is no room for it. */
  synchronized Optional<Step> keep(Multipliers multipliers, double reach) {
    double[] pi = multipliers.pi();
    int[] sites = IntStream.range(0, pi.length).filter(site -> pi[site] != 0).toArray();
    String[] cuts = new String[multipliers.cuts().size()];
    double[] lambda = multipliers.lambda().clone();
    for (int at = 0; at < cuts.length; at++) {
      Witness cut = multipliers.cuts().get(at);
      cuts[at] = texts.computeIfAbsent(cut, this::text);
      lambda[at] *= WitnessText.weightOf(cut);
    }
    double[] values = IntStream.of(sites).mapToDouble(site -> pi[site]).toArray();
    Step step =
        new Step(multipliers.withCosts(), sites, values, cuts, lambda, multipliers.bound(), reach);
    return Optional.of(step).filter(kept -> take((long) BYTES_PER_MULTIPLIER * kept.size()));
  }

  /** Empty if there is no room for it. */
  Optional<String> keep(Function<WitnessText, String> branching) {
    return Optional.ofNullable(witnesses).map(branching).filter(text -> take(text.length()));
  }

  private String text(Witness cut) {
    String text = Objects.requireNonNull(witnesses).of(cut);
    take(text.length());
    return text;
  }

  private synchronized boolean take(long bytes) {
    room -= bytes + BYTES_PER_RECORD;
    growing = room >= 0;
    return growing;
  }
}
