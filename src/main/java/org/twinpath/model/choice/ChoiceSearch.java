package org.twinpath.model.choice;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Depth-first branch and bound for the choice of one site per cluster that leaves the least
 * exposed. A further link or site never exposes more, so a choice is judged with all of its links
 * built. The search can be stopped and resumed, and takes the same steps in every run.
 */
public final class ChoiceSearch {
  /** The sites and links that a brief search looks at, which takes a fraction of a second. */
  static final long BRIEF_STEPS = 3_000_000;

  private final SiteGraph graph;
  private final Deque<CandidateSites> open;

  /** If set, only a choice of this exposure is wanted, and none has less. */
  private final @Nullable Exposure goal;

  /**
   * How often branching on each cluster has closed a branch. Such clusters are tried first, so that
   * the search does not find the same conflict again under every unrelated decision.
   */
  private final int[] blame;

  private @Nullable CandidateSites best;

  ChoiceSearch(SiteGraph graph, @Nullable Exposure goal) {
    this.graph = graph;
    this.goal = goal;
    blame = new int[graph.problem.clusterCount()];
    open = new ArrayDeque<>(graph.whole());
  }

  /** A search that has taken no step yet. It lists every usable link. */
  public static ChoiceSearch of(Problem problem) {
    return new ChoiceSearch(new SiteGraph(problem, ExposureMeasure.Lengths::new), null);
  }

  /** Whether a problem is small enough for a brief search to list its links. */
  public static boolean canBeBrief(Problem problem) {
    return problem.instance().linkCount() <= BRIEF_STEPS / 2;
  }

  /** Takes the first steps, of which there is a fixed number on any machine. */
  public void runBriefly(StopSignal stop) {
    run(() -> graph.steps() > BRIEF_STEPS || stop.stopped());
  }

  /** Asks the signal once before each branch. */
  public void run(StopSignal stop) {
    while (!open.isEmpty() && !stop.stopped()) {
      open.pop().narrowedTo(this::isWanted).forEach(this::process);
    }
  }

  private void process(CandidateSites node) {
    List<Integer> guess = guess(node);
    node.with(guess).forEach(this::offer);
    if (isWanted(node.bound())) {
      int site = node.culprit(guess);
      List<CandidateSites> branches = node.branchOn(site);
      if (branches.stream().filter(branch -> isWanted(branch.bound())).count() < 2) {
        blame[graph.problem.clusterOf(site)]++;
      }
      for (int i = branches.size() - 1; i >= 0; i--) {
        open.push(branches.get(i));
      }
    }
  }

  private List<Integer> guess(CandidateSites node) {
    return node.guess(site -> best != null && best.has(site)).stream()
        .sorted(Comparator.comparingInt(site -> -blame[graph.problem.clusterOf(site)]))
        .toList();
  }

  private boolean isWanted(Exposure exposure) {
    return goal == null
        ? best == null || best.bound().exceeds(exposure)
        : best == null && !exposure.exceeds(goal);
  }

  private void offer(CandidateSites choice) {
    if (isWanted(choice.bound())) {
      best = choice;
    }
  }

  /** Takes the sites of a network that joins all in need, if they are better than the best. */
  public void offer(Network network) {
    whole().stream()
        .filter(part -> part.has(network.sites().get(0)))
        .flatMap(part -> part.with(network.sites()).stream())
        .flatMap(part -> part.with(guess(part)).stream())
        .forEach(this::offer);
  }

  /** The best choice so far, with one site in each cluster that it reaches. */
  public Optional<CandidateSites> best() {
    return Optional.ofNullable(best);
  }

  /** Whether no choice is better than the {@link #best}, or none joins the sites in need. */
  public boolean isComplete() {
    return open.isEmpty();
  }

  /** The candidates before any branching. */
  public List<CandidateSites> whole() {
    return graph.whole();
  }

  /** The site to branch on where the bound is below the exposure of the best choice. */
  public int culprit(CandidateSites node) {
    return node.culprit(guess(node));
  }

  /** Whether a network that joins all in need leaves more exposed than the best choice must. */
  public boolean beats(Network network) {
    Problem problem = graph.problem;
    Set<Integer> promised = new HashSet<>(graph.protectedClusters);
    List<int[]> sites =
        network.sites().stream()
            .filter(site -> promised.contains(problem.clusterOf(site)))
            .map(site -> new int[] {site})
            .toList();
    BlockTree blocks = BlockTree.of(problem.siteCount(), network.links());
    return best != null
        && new ExposureBound(blocks, graph.measure, sites).value().exceeds(best.bound());
  }
}
