package org.twinpath.solver.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.certificate.CostUnit;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/** Writes a certificate: the problem, the claim, and as much of the tree as the claim needs. */
public final class CertificateText {
  /**
   * What is claimed.
   *
   * @param word {@code optimal}, {@code bound} or {@code infeasible}
   * @param units the bound, unless there is no network
   * @param isMetBy whether a bound that the solver computed is enough for it
   */
  public record Claim(String word, CostUnit unit, long units, DoublePredicate isMetBy) {}

  /** A record: its first words, and its multipliers if it has any. */
  private record Line(String words, @Nullable Step step) {}

  private final Problem problem;
  private final Claim claim;
  private final TextLines lines;

  /** A cut takes a slot of the checker's from its first use to its last. */
  private final IdentityHashMap<String, Step> lastUses = new IdentityHashMap<>();

  private final IdentityHashMap<String, Integer> slots = new IdentityHashMap<>();
  private final Deque<Integer> freeSlots = new ArrayDeque<>();

  private CertificateText(Problem problem, Claim claim, TextLines lines) {
    this.problem = problem;
    this.claim = claim;
    this.lines = lines;
  }

  public static void write(
      Problem problem, @Nullable Network network, Claim claim, Proof proof, OutputStream out)
      throws IOException {
    TextLines lines = new TextLines(out);
    try {
      ProblemText.write(problem, network, claim.unit(), lines);
      lines.begin("claim").add(claim.word());
      if (!claim.word().equals("infeasible")) {
        lines.add(claim.units());
      }
      new CertificateText(problem, claim, lines).writeTree(proof.root());
      lines.begin("end").finish();
    } catch (UncheckedIOException wrapped) {
      throw new IOException(wrapped.getMessage(), wrapped.getCause());
    }
  }

  private void writeTree(ProofNode root) {
    List<Line> records = depthFirst(root);
    for (Line record : records) {
      Step step = record.step();
      if (step != null) {
        Arrays.stream(step.cuts()).forEach(cut -> lastUses.put(cut, step));
      }
    }
    for (Line record : records) {
      if (record.step() == null) {
        lines.begin(record.words());
      } else {
        write(record.words(), record.step());
      }
    }
  }

  private List<Line> depthFirst(ProofNode root) {
    List<Line> records = new ArrayList<>();
    Deque<ProofNode> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      ProofNode node = waiting.pop();
      boolean leaf = node.children().isEmpty() || claim.isMetBy().test(node.best().bound());
      (leaf ? node.fixingsBeforeBest() : node.fixings())
          .forEach(step -> records.add(new Line("fix", step)));
      if (leaf) {
        records.add(new Line("close", node.best()));
      } else {
        records.add(new Line("branch " + node.branching(), null));
        waiting.push(node.children().get(1));
        waiting.push(node.children().get(0));
      }
    }
    return records;
  }

  @SuppressWarnings("ReferenceEquality") // Two steps may be equal, and only one is the last.
  private void write(String word, Step step) {
    WholeMultipliers rounding = WholeMultipliers.of(step, problem, claim.unit(), claim.units());
    long[] lambda = Arrays.stream(step.lambda()).mapToLong(rounding::ofCut).toArray();
    int[] used = IntStream.range(0, lambda.length).filter(at -> lambda[at] > 0).toArray();
    int[] usedSlots = IntStream.of(used).map(at -> slotOf(step.cuts()[at])).toArray();
    lines.begin(word).add(rounding.scale()).add("sites");
    for (int at = 0; at < step.sites().length; at++) {
      long pi = rounding.ofSite(step.pi()[at]);
      if (pi != 0) {
        lines.add(step.sites()[at]).add(pi);
      }
    }
    lines.add("cuts");
    for (int at = 0; at < used.length; at++) {
      lines.add(usedSlots[at]).add(lambda[used[at]]);
    }
    for (String cut : step.cuts()) {
      if (lastUses.get(cut) == step && slots.containsKey(cut)) {
        freeSlots.push(slots.remove(cut));
      }
    }
  }

  /** Writes the cut if it has no slot yet. */
  private int slotOf(String cut) {
    Integer slot = slots.get(cut);
    if (slot == null) {
      slot = freeSlots.isEmpty() ? slots.size() : freeSlots.pop();
      slots.put(cut, slot);
      lines.begin("cut").add(slot).add(cut);
    }
    return slot;
  }
}
