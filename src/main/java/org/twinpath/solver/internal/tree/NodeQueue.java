package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Subtree;

/**
 * The nodes of the search tree that are open, which means waiting, or active on some thread.
 * Together they hold every network cheaper than the incumbent, so the least of their bounds is the
 * solve's. The open node of least bound is taken first, or the newest once very many wait.
 * Thread-safe.
 */
public final class NodeQueue {

  private static final long WAIT_MILLIS = 20;

  private final SolveState state;
  private final int mostWaiting;
  private final long nodeLimit;
  private final List<OpenNode> waiting = new ArrayList<>();
  private final List<ActiveNode> activeNodes = new ArrayList<>();
  private long nodes;
  private volatile boolean rootDone;

  /** Beyond {@code mostWaiting} the search goes depth first, which stops its memory growing. */
  public NodeQueue(SolveState state, int mostWaiting) {
    this.mostWaiting = mostWaiting;
    this.state = state;
    nodeLimit = state.wholeTree().nodeLimit();
  }

  /** A node that a thread is processing. Until it is replaced, its bound counts. */
  public final class ActiveNode implements Subtree {
    private double bound;
    private long ownNodes = 1;

    private ActiveNode(double bound) {
      this.bound = bound;
    }

    public double bound() {
      synchronized (NodeQueue.this) {
        return bound;
      }
    }

    @Override
    public void raiseBound(double newBound) {
      synchronized (NodeQueue.this) {
        bound = Math.max(bound, newBound);
        report();
      }
    }

    @Override
    public void countNodes(long total) {
      synchronized (NodeQueue.this) {
        nodes += Math.max(0, total - ownNodes);
        ownNodes = Math.max(ownNodes, total);
        state.progress().countNodes(nodes);
      }
    }

    @Override
    public long nodeLimit() {
      synchronized (NodeQueue.this) {
        return nodeLimit - nodes + ownNodes;
      }
    }

    /** Replaces the node by children that cover it; by none if it holds no cheaper network. */
    public void replaceBy(List<OpenNode> children) {
      synchronized (NodeQueue.this) {
        waiting.addAll(children);
        rootDone = true;
        activeNodes.remove(this);
        report();
        NodeQueue.this.notifyAll();
      }
    }
  }

  /** A node as it waited, and as it is now active. */
  public record Work(OpenNode open, ActiveNode active) {}

  /** The root, with which the search begins. */
  public synchronized ActiveNode activateRoot() {
    return activate(Double.NEGATIVE_INFINITY);
  }

  /** Whether the root has been closed or branched on, as it is before any other node. */
  public boolean isRootDone() {
    return rootDone;
  }

  /** Waits for the next node. Empty once the solve has stopped. */
  public synchronized Optional<Work> take() {
    while (!state.stopped()) {
      waiting.removeIf(open -> state.incumbent().rulesOut(open.bound()));
      report();
      if (!waiting.isEmpty() && nodes < nodeLimit) {
        int next = waiting.size() - 1;
        for (int i = next - 1; i >= 0 && waiting.size() <= mostWaiting; i--) {
          next = waiting.get(i).bound() < waiting.get(next).bound() ? i : next;
        }
        // The node is activated before its removal, so its bound counts even if memory runs out.
        ActiveNode active = activate(waiting.get(next).bound());
        return Optional.of(new Work(waiting.remove(next), active));
      }
      if (activeNodes.isEmpty()) {
        state.termination().stop(StopReason.NODE_LIMIT);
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
      state.termination().stop(StopReason.CANCELLED);
    }
  }

  private ActiveNode activate(double bound) {
    ActiveNode active = new ActiveNode(bound);
    activeNodes.add(active);
    state.progress().countNodes(++nodes);
    return active;
  }

  private void report() {
    double least = Double.POSITIVE_INFINITY;
    for (ActiveNode active : activeNodes) {
      least = Math.min(least, active.bound);
    }
    for (OpenNode open : waiting) {
      least = Math.min(least, open.bound());
    }
    state.wholeTree().raiseBound(least);
  }
}
