package org.twinpath.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import org.twinpath.model.Topology;
import org.twinpath.testing.Draws;

/**
 * The heuristic for duties on plans too large for exhaustive search. The checker judges every
 * offer.
 */
class DetourSearchTest {
  /** Random towns in a square of 100 km, of which the first are sources. */
  private static Problem towns(
      long seed, int count, int sources, boolean junctions, Terms terms, Protection protection) {
    Random random = new Random(seed);
    List<Site> sites = new ArrayList<>();
    double[][] points = new double[count][];
    for (int site = 0; site < count; site++) {
      points[site] = new double[] {random.nextDouble(100), random.nextDouble(100)};
      Need need =
          site < sources
              ? Need.SOURCE
              : site % 7 == 0
                  ? Need.CONNECTED
                  : junctions && site % 3 == 0 ? Need.OPTIONAL : Need.PROTECTED;
      Site plain =
          new Site(
              "s" + site,
              "s" + site,
              null,
              new Position(points[site][0], points[site][1], false),
              0,
              need);
      sites.add(
          site % 11 == 0
              ? plain.withTerms(Terms.NONE.with(Term.HOMING, 1).with(Term.MAX_ROUTE_KM, 60))
              : plain);
    }
    Instance instance =
        new Instance(
                "towns",
                sites,
                new DistanceCosts(Metric.PLANE, points),
                Requirements.NONE,
                new Details(null, null, 1, List.of(), Map.of(), Map.of()))
            .withTerms(terms);
    return new Problem(
        instance,
        seed % 3 == 0 ? Survivability.LINK : Survivability.SITE,
        Topology.ANY,
        protection);
  }

  @ParameterizedTest
  @CsvSource({
    "1,false,70,0",
    "3,false,60,0",
    "3,false,0,5",
    "4,false,90,7",
    "3,true,70,0",
    "2,true,90,6"
  })
  void underLimitsAndBestEffortItFindsADesignAndOffersOnlyValidOnes(
      int sources, boolean junctions, double km, double hops) {
    for (int seed = 0; seed < Draws.of(10); seed++) {
      Problem problem =
          towns(
              seed,
              45,
              sources,
              junctions,
              Terms.NONE.with(Term.MAX_ROUTE_KM, km).with(Term.MAX_HOPS, hops),
              Protection.BEST_EFFORT);
      assertThat(new CheckedSearch(problem, seed).run(Stage.START).cost())
          .as("seed %d", seed)
          .isFinite();
    }
  }
}
