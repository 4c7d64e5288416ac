package org.twinpath.heuristic.internal.needs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.Budget;

/**
 * The heuristic for a budget. It anneals a design's cost less a <em>price</em> for each step of
 * importance that it protects. The price falls while the design costs too much, or protects more
 * than a quota asks, and rises otherwise, so the designs stay near that edge. A move protects one
 * more site, or ruins the design and gives up some of what that exposes. {@link DetourAnnealer}
 * does the building.
 */
public final class BudgetSearch implements Heuristic {
  @Override
  public String name() {
    return "budget-search";
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Feature.all();
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.budget().isPresent();
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    // The solves of quotas follow one another quickly, and the search has run before them.
    boolean hasRun =
        search.stage() == Search.Stage.START
            && problem.budget().orElseThrow().quota().orElse(0) > 0;
    if (!hasRun && !search.stopped() && Encoding.isPossible(problem)) {
      Collection<Link> links = CandidateLinks.of(search, search.best().stream().toList());
      if (!search.stopped()) {
        new Call(search, new Translation(problem, links)).run();
      }
    }
  }

  /** One call of the heuristic. */
  private static final class Call {
    /** A run at the start takes so many steps for each edge and terminal, up to a limit. */
    private static final long STEPS = 100;

    private static final long MOST_STEPS = 40_000_000;
    private static final double GUIDED_SHARE = 0.05;
    private static final int LONGEST_RUN = 8;

    /** An open-ended call gives up after so many runs in a row without a gain. */
    private static final int PATIENCE = 15;

    private static final int TRIES = 6;

    /**
     * The first temperature as a share of the mean cost of a key path, and the last as a share of
     * that.
     */
    private static final double HOT = 0.4;

    private static final double COOLING = 0.1;

    /**
     * The share of a run, at its end, that goes on from the best design and keeps to the budget or
     * the quota.
     */
    private static final double STRICT_SHARE = 0.2;

    /** The factor by which the price changes with each move. */
    private static final double PRICE_CHANGE = 1.005;

    /**
     * The shares of moves that protect one more site, and of ruins that give up what they expose.
     */
    private static final double ADDING = 0.35;

    private static final double GIVING_UP = 0.5;

    private final Search search;
    private final Problem problem;
    private final Budget budget;
    private final Translation translation;
    private final Graph graph;
    private final Effort effort;
    private final DetourAnnealer annealer;
    private final Design design;
    private final Survey survey;
    private final int[] protectable;
    private final long steps;

    private BitSet covered = new BitSet();
    private double price;

    /**
     * The best design of this call that keeps to the budget or the quota, and its steps of
     * importance.
     */
    private Design.@Nullable Saved best;

    private long bestSteps;

    Call(Search search, Translation translation) {
      this.search = search;
      this.translation = translation;
      problem = search.problem();
      budget = problem.budget().orElseThrow();
      graph = translation.graph;
      effort = new Effort(new SplittableRandom(search.random().nextLong()), search);
      annealer = new DetourAnnealer(problem, translation, effort);
      design = annealer.design;
      survey = annealer.survey;
      protectable =
          IntStream.range(0, problem.siteCount())
              .filter(site -> problem.isUsable(site) && budget.stepsOf(site) > 0)
              .toArray();
      steps = Math.min(MOST_STEPS, STEPS * graph.edgeCount * graph.terminals.length);
    }

    void run() {
      switch (search.stage()) {
        case START -> improve(steps);
        case GUIDED -> search.relaxation().ifPresent(this::follow);
        case OPEN_ENDED -> {
          for (int round = 0, idle = 0; idle < PATIENCE && !effort.stopped(); round++) {
            idle = improve(steps * Math.min(LONGEST_RUN, 1 + round)) ? 0 : idle + 1;
          }
        }
      }
    }

    private boolean improve(long length) {
      Optional<Network> known = search.best().filter(translation::holds);
      known.ifPresent(network -> translation.load(network, design));
      if (known.isEmpty()) {
        if (!construct(graph.cost, new BitSet())) {
          return false;
        }
        note();
        offer();
        if (best == null || budget.quota().equals(OptionalLong.of(0))) {
          survey.askFor(new BitSet());
          Annealing.run(design, annealer, effort, length / 2, 1, () -> {});
        }
      }
      return anneal(length, HOT);
    }

    private void follow(FractionalPoint point) {
      BitSet wanted = new BitSet();
      double least = effort.random.nextDouble(0.3, 0.7);
      Arrays.stream(protectable)
          .filter(site -> point.protectionValue(site) > least)
          .forEach(wanted::set);
      if (construct(translation.discountedCosts(point), wanted)) {
        anneal((long) (GUIDED_SHARE * steps), HOT / 4);
      }
    }

    private boolean construct(double[] costs, BitSet wanted) {
      survey.askFor(wanted);
      return IntStream.range(0, TRIES)
          .anyMatch(
              tries ->
                  !effort.stopped() && annealer.construct(costs, tries < 2 ? 0 : 0.5, tries > 0));
    }

    private boolean anneal(long length, double heat) {
      note();
      double mean = Annealing.meanKeyPath(design);
      double scale =
          mean > 0 ? mean : Arrays.stream(graph.cost).filter(cost -> cost > 0).average().orElse(1);
      price =
          scale
              / Math.max(
                  1, Arrays.stream(protectable).mapToLong(budget::stepsOf).average().orElse(1))
              / 2;
      long first = effort.steps();
      boolean strict = false;
      for (double progress = 0;
          progress < 1 && !effort.stopped();
          progress = (effort.steps() - first) / (double) length) {
        if (!strict && progress > 1 - STRICT_SHARE && best != null) {
          strict = true;
          design.load(best);
          note();
        }
        move(heat * scale * Math.pow(COOLING, progress) * effort.random.nextExponential(), strict);
        boolean wantsMore = budget.quota().isPresent() != isWithin(covered);
        price =
            Math.max(
                1e-9 * scale / (1 + bestSteps),
                Math.min(1e3 * scale, wantsMore ? price * PRICE_CHANGE : price / PRICE_CHANGE));
      }
      return offer();
    }

    /**
     * Whether the design, which covers these sites, keeps to the quota if there is one, or else to
     * the budget.
     */
    private boolean isWithin(BitSet sites) {
      return budget.quota().isPresent()
          ? budget.stepsOf(sites) >= budget.quota().getAsLong()
          : design.cost() <= budget.ceiling();
    }

    private void move(double allowance, boolean strict) {
      double goal = design.cost() - price * budget.stepsOf(covered) + allowance;
      BitSet after = change(allowance) ? survey.covered() : null;
      if (after != null
          && design.cost() - price * budget.stepsOf(after) <= goal
          && (!strict || isWithin(after))) {
        design.commit();
        covered = after;
        keepIfBest();
      } else {
        design.rollBack(0);
      }
    }

    private boolean change(double allowance) {
      double before = design.cost();
      BitSet wanted = (BitSet) covered.clone();
      survey.askFor(wanted);
      if (effort.chance(ADDING) || !annealer.ruin()) {
        return wantOneMore(wanted) && annealer.extend(before + Math.max(allowance, budget.money()));
      }
      if (effort.chance(GIVING_UP)) {
        wanted.and(survey.covered());
        covered.stream()
            .filter(site -> !wanted.get(site) && effort.chance(0.1))
            .forEach(wanted::set);
        survey.askFor(wanted);
        if (effort.chance(0.5)) {
          wantOneMore(wanted);
        }
        return annealer.repair(
            before + Math.max(allowance, budget.money()), Double.POSITIVE_INFINITY);
      }
      return annealer.repair(
          before + allowance + (before - design.cost()) / 2, Double.POSITIVE_INFINITY);
    }

    /** Asks the survey for a further site, drawn at random, and returns whether there is one. */
    private boolean wantOneMore(BitSet wanted) {
      int[] exposed = Arrays.stream(protectable).filter(site -> !wanted.get(site)).toArray();
      if (exposed.length > 0) {
        wanted.set(exposed[effort.random.nextInt(exposed.length)]);
        survey.askFor(wanted);
      }
      return exposed.length > 0;
    }

    /** Takes up the design as it stands. */
    private void note() {
      covered = survey.covered();
      keepIfBest();
    }

    private void keepIfBest() {
      long worth = budget.quota().isPresent() ? 0 : budget.stepsOf(covered);
      if (isWithin(covered)
          && (best == null
              || worth > bestSteps
              || (worth == bestSteps && best.losesTo(design.cost(), 0)))) {
        best = design.save();
        bestSteps = worth;
      }
    }

    /** It leaves the best design loaded. */
    private boolean offer() {
      if (best == null) {
        return false;
      }
      design.load(best);
      return search.offer(translation.network(design));
    }
  }
}
