package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * The subproblems that are waiting or being explored, which together hold every network cheaper
 * than the best one. The least of their bounds is the solve's. Shared by its threads.
 */
final class Frontier {
  /** Beyond this the search goes depth first, which stops the frontier and its memory growing. */
  private static final int MOST_WAITING = 1000;

  private static final long WAIT_MILLIS = 20;

  private final Scoreboard board;
  private final long nodeLimit;
  private final List<Subproblem> waiting = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private long nodes;
  private volatile boolean split;

  Frontier(Scoreboard board, long nodeLimit) {
    this.board = board;
    this.nodeLimit = nodeLimit;
  }

  /** One thread's hold on a part of the search. Until it is settled, its bound counts. */
  final class Claim implements Scope {
    private double bound;
    private long ownNodes = 1;

    private Claim(double bound) {
      this.bound = bound;
    }

    double bound() {
      synchronized (Frontier.this) {
        return bound;
      }
    }

    @Override
    public void raiseBound(double newBound) {
      synchronized (Frontier.this) {
        bound = Math.max(bound, newBound);
        report();
      }
    }

    @Override
    public void countNodes(long total) {
      synchronized (Frontier.this) {
        nodes += Math.max(0, total - ownNodes);
        ownNodes = Math.max(ownNodes, total);
        board.countNodes(nodes);
      }
    }

    @Override
    public long nodeLimit() {
      synchronized (Frontier.this) {
        return nodeLimit - nodes + ownNodes;
      }
    }

    /** Replaces the claim by subproblems that cover it; by none if it holds no better network. */
    void settle(List<Subproblem> children) {
      synchronized (Frontier.this) {
        waiting.addAll(children);
        split = true;
        claims.remove(this);
        report();
        Frontier.this.notifyAll();
      }
    }
  }

  /** A subproblem and the hold on it. */
  record Work(Subproblem subproblem, Claim claim) {}

  /** The hold on the whole problem, with which the search begins. */
  synchronized Claim claimRoot() {
    return claim(Double.NEGATIVE_INFINITY);
  }

  /** Whether the root has been split yet. */
  boolean isSplit() {
    return split;
  }

  /** Waits for the next subproblem. Empty once the solve has stopped. */
  synchronized Optional<Work> take() {
    while (!board.stopped()) {
      waiting.removeIf(subproblem -> board.rulesOut(subproblem.bound()));
      report();
      if (!waiting.isEmpty() && nodes < nodeLimit) {
        int next = waiting.size() - 1;
        for (int i = next - 1; i >= 0 && waiting.size() <= MOST_WAITING; i--) {
          next = waiting.get(i).bound() < waiting.get(next).bound() ? i : next;
        }
        // Claimed before it is removed, so that its bound counts even if memory runs out here.
        Claim claim = claim(waiting.get(next).bound());
        return Optional.of(new Work(waiting.remove(next), claim));
      }
      if (claims.isEmpty()) {
        board.stop(StopReason.NODE_LIMIT);
      } else {
        pause();
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is in take.
  private void pause() {
    try {
      wait(WAIT_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      board.stop(StopReason.CANCELLED);
    }
  }

  private Claim claim(double bound) {
    Claim claim = new Claim(bound);
    claims.add(claim);
    board.countNodes(++nodes);
    return claim;
  }

  private void report() {
    double least = Double.POSITIVE_INFINITY;
    for (Claim claim : claims) {
      least = Math.min(least, claim.bound);
    }
    for (Subproblem subproblem : waiting) {
      least = Math.min(least, subproblem.bound());
    }
    board.raiseBound(least);
  }
}
