package org.twinpath.heuristic.internal.needs;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Feature;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * The heuristic for problems with duties. It joins one protected site after another and gives each
 * a detour round the failures that cut it off. Then it ruins and repairs the design under
 * annealing. New designs follow the relaxation where there is one, and the best design so far.
 *
 * <p>To read it from the top: {@link DetourAnnealer} makes the moves, {@link Detours} finds the
 * paths, and {@link Survey} says what is broken. Where every site is in need, {@link EdgeExchange}
 * makes quicker moves.
 */
public final class DetourSearch implements Heuristic {
  @Override
  public String name() {
    return "detour-search";
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Feature.all();
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.hasDuties() && problem.budget().isEmpty();
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    // On a large plan with limits the relaxation is too far from any design to guide one.
    boolean unguided =
        problem.features().contains(Feature.ROUTE_LIMITS)
            && problem.clustersInNeed().size() > Call.LARGEST_WHOLE
            && search.stage() == Search.Stage.GUIDED
            && search.best().isPresent();
    if (search.stopped() || unguided || !Encoding.isPossible(problem)) {
      return;
    }
    if (problem.clustersInNeed().isEmpty()) {
      search.offer(Network.of(problem.instance(), List.of()));
      return;
    }
    Collection<Link> links = CandidateLinks.of(search, search.best().stream().toList());
    if (!search.stopped()) {
      new Call(search, new Translation(problem, links)).run();
    }
    if (!search.stopped() && search.best().isEmpty() && !CandidateLinks.areAll(problem)) {
      Set<Link> more = new LinkedHashSet<>(links);
      Adjacency reference = problem.duties().referenceLinks();
      IntStream.range(0, reference.linkCount())
          .forEach(link -> more.add(new Link(reference.from(link), reference.to(link))));
      new Call(search, new Translation(problem, more)).run();
    }
  }

  /** One call of the heuristic. */
  private static final class Call {
    /**
     * A run of annealing at the start takes so many steps for each edge and terminal, up to a
     * limit.
     */
    private static final long STEPS = 150;

    private static final long MOST_STEPS = 60_000_000;

    /** A guided burst takes this share of the start's steps. */
    private static final double GUIDED_SHARE = 0.2;

    /** The longest run of an open-ended call, in runs of the start. */
    private static final int LONGEST_RUN = 8;

    /** An open-ended call gives up after so many runs in a row without a gain. */
    private static final int PATIENCE = 30;

    private static final int TRIES = 12;
    private static final double NOISE = 0.4;

    /** A design that follows the relaxation is annealed at this share of the usual temperatures. */
    private static final double COLD = 1 / 6.0;

    /** On more vertices than this, edges are exchanged in one window after another. */
    private static final int LARGEST_WHOLE = 250;

    private static final int SMALLEST_WINDOW = 30;
    private static final int LARGEST_WINDOW = 150;
    private static final long STEPS_PER_WINDOW_VERTEX = 12_000;
    private static final int WINDOWS_PER_OFFER = 8;

    /** The steps between offers, for each vertex: many times what an offer's check takes. */
    private static final int OFFER_STEPS_PER_VERTEX = 5000;

    private final Search search;
    private final Translation translation;
    private final Graph graph;
    private final Effort effort;
    private final Designer designer;
    private final Design design;
    private final long steps;
    private long offeredAt;

    Call(Search search, Translation translation) {
      this.search = search;
      this.translation = translation;
      graph = translation.graph;
      effort = new Effort(new SplittableRandom(search.random().nextLong()), search);
      DetourAnnealer annealer = new DetourAnnealer(search.problem(), translation, effort);
      design = annealer.design;
      designer =
          EdgeExchange.suits(search.problem(), graph)
              ? new EdgeExchange(search.problem(), design, annealer.survey, effort)
              : annealer;
      steps = Math.min(MOST_STEPS, STEPS * graph.edgeCount * graph.terminals.length);
    }

    void run() {
      switch (search.stage()) {
        case START -> {
          if (loadBest() || construct(graph.cost, 0)) {
            anneal(steps, 1);
          }
        }
        case GUIDED -> {
          if (construct(
              search.relaxation().map(translation::discountedCosts).orElse(graph.cost), 0)) {
            anneal((long) (GUIDED_SHARE * steps), COLD);
          }
        }
        case OPEN_ENDED -> {
          if (designer instanceof EdgeExchange exchange
              && graph.vertexCount > LARGEST_WHOLE
              && loadBest()) {
            persistInWindows(exchange);
          } else {
            persist();
          }
        }
      }
    }

    /** Anneals the best design and new ones in turn, for longer and longer. */
    private void persist() {
      for (int round = 0, idle = 0; idle < PATIENCE && !effort.stopped(); round++) {
        double before = bestCost();
        boolean fromBest = round % 2 == 0 && loadBest();
        if (fromBest || construct(graph.cost, NOISE)) {
          anneal(
              steps * Math.min(LONGEST_RUN, 1 + round / 2),
              fromBest ? effort.random.nextDouble(0.3, 1) : 1);
        }
        idle = bestCost() < before ? 0 : idle + 1;
      }
    }

    /**
     * Other threads improve other windows meanwhile, so each gain is repeated on the best design.
     */
    private void persistInWindows(EdgeExchange exchange) {
      for (int idle = 0;
          idle < PATIENCE + graph.vertexCount / SMALLEST_WINDOW && !effort.stopped(); ) {
        Design.Saved before = design.save();
        for (int i = 0; i < WINDOWS_PER_OFFER; i++) {
          int size = effort.random.nextInt(SMALLEST_WINDOW, LARGEST_WINDOW);
          exchange.begin();
          exchange.focus(size);
          Annealing.run(design, exchange, effort, size * STEPS_PER_WINDOW_VERTEX, 1, () -> {});
        }
        Design.Saved after = design.save();
        idle = before.losesTo(after.cost(), 0) ? 0 : idle + 1;
        if (loadBest()) {
          exchange.begin();
          exchange.repeat(before, after);
        }
        offer();
      }
    }

    private boolean loadBest() {
      Optional<Network> best = search.best().filter(translation::holds);
      best.ifPresent(network -> translation.load(network, design));
      return best.isPresent();
    }

    /** Only a choice of drops or of sites can make a try fail where a network exists. */
    private boolean construct(double[] costs, double noise) {

      for (int tries = 0; tries < (graph.hasRivals() ? TRIES : 2) && !effort.stopped(); tries++) {
        if (designer.construct(costs, tries < 2 ? noise : 2 * NOISE, tries > 0)) {
          offer();
          return true;
        }
      }
      return false;
    }

    private void anneal(long length, double heat) {
      designer.begin();
      Annealing.run(
          design,
          designer,
          effort,
          length,
          heat,
          () -> {
            if (effort.steps() - offeredAt > (long) OFFER_STEPS_PER_VERTEX * graph.vertexCount) {
              offer();
            }
          });
      offer();
    }

    private double bestCost() {
      return search.best().map(Network::cost).orElse(Double.POSITIVE_INFINITY);
    }

    private void offer() {
      if (design.cost() < bestCost()) {
        offeredAt = effort.steps();
        search.offer(translation.network(design));
      }
    }
  }
}
