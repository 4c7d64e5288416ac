package org.twinpath.heuristic.internal.needs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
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
 * paths, and {@link Survey} says what is broken.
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
    return problem.hasDuties();
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    if (search.stopped() || !Encoding.isPossible(problem)) {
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
  }

  /** One call of the heuristic. */
  private static final class Call {
    /**
     * A run of annealing at the start takes so many steps for each edge and terminal, up to a
     * limit.
     */
    private static final long STEPS = Long.getLong("steps", 150);

    private static final long MOST_STEPS = 60_000_000;

    /** A guided burst takes this share of the start's steps. */
    private static final double GUIDED_SHARE = 0.2;

    /** The longest run of an open-ended call, in runs of the start. */
    private static final int LONGEST_RUN = 8;

    /** An open-ended call gives up after so many runs in a row without a gain. */
    private static final int PATIENCE = 30;

    private static final int TRIES = 12;
    private static final double NOISE = 0.4;

    /** First temperatures, as shares of the mean cost of a key path. */
    private static final double COLD = 0.1;

    private static final double HOT = Double.parseDouble(System.getProperty("hot", "0.6"));

    /** The steps between offers, for each vertex: many times what an offer's check takes. */
    private static final int OFFER_STEPS_PER_VERTEX = 5000;

    private final Search search;
    private final Translation translation;
    private final Graph graph;
    private final Effort effort;
    private final DetourAnnealer annealer;
    private final @Nullable EdgeExchange exchange;
    private final Design design;
    private final long steps;
    private long offeredAt;

    Call(Search search, Translation translation) {
      this.search = search;
      this.translation = translation;
      graph = translation.graph;
      effort = new Effort(new SplittableRandom(search.random().nextLong()), search);
      annealer = new DetourAnnealer(search.problem(), translation, effort);
      design = annealer.design;
      exchange =
          EdgeExchange.suits(search.problem(), graph) && !Boolean.getBoolean("noex")
              ? new EdgeExchange(search.problem(), design, annealer.survey, effort)
              : null;
      steps = Math.min(MOST_STEPS, STEPS * graph.edgeCount * graph.terminals.length);
    }

    void run() {
      switch (search.stage()) {
        case START -> {
          if (loadBest() || construct(graph.cost, 0)) {
            anneal(steps, HOT);
          }
        }
        case GUIDED -> {
          if (construct(
              search.relaxation().map(translation::discountedCosts).orElse(graph.cost), 0)) {
            anneal((long) (GUIDED_SHARE * steps), COLD);
          }
        }
        case OPEN_ENDED -> persist();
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
              fromBest ? HOT * effort.random.nextDouble(0.3, 1) : HOT);
        }
        idle = bestCost() < before ? 0 : idle + 1;
      }
    }

    private boolean loadBest() {
      Optional<Network> best = search.best().filter(translation::holds);
      best.ifPresent(network -> translation.load(network, design));
      return best.isPresent();
    }

    /** Only a choice of drops or of sites can make a try fail where a network exists. */
    private boolean construct(double[] costs, double noise) {
      if (exchange != null) {
        boolean built = exchange.construct();
        if (built) {
          offer();
        }
        return built;
      }
      for (int tries = 0; tries < (graph.hasRivals() ? TRIES : 2) && !effort.stopped(); tries++) {
        if (annealer.construct(costs, tries < 2 ? noise : 2 * NOISE, tries > 0)) {
          offer();
          return true;
        }
      }
      return false;
    }

    private void anneal(long length, double heat) {
      if (exchange != null) {
        exchange.begin();
      }
      Annealing.run(
          design,
          exchange != null ? exchange : annealer,
          effort,
          Long.getLong("len", length),
          Double.parseDouble(System.getProperty("heat", "" + heat)),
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
