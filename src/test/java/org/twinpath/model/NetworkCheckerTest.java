package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.testing.Sketch;

/** ExhaustiveSearchTest holds the checker's yes and no against JGraphT; these are its reasons. */
class NetworkCheckerTest {
  private static final String LINKS = "a1-b:0.1 b-c:0.2 c-d:0.3 d-a1:0.1 b-d a2-b a2-d";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b-c c-d d-b|Cluster \"a\" has 0 chosen sites",
        "a1-b b-c c-d d-a1 a2-b a2-d|Cluster \"a\" has 2 chosen sites",
        "a1-c c-b b-d d-a1|no link \"a1\" – \"c\"",
        "b-c c-d d-b a1|No route joins \"a1\" and \"b\"",
        "b-c c-d d-b a1-b|Losing the link \"a1\" – \"b\"",
        "b-c c-d d-b a1-b|Losing the site \"b\"",
        "a1-b b-c c-d d-a1 b-d|Site \"b\" has 3 links",
        "a2-b b-c c-d d-a2|required site \"a1\"",
        "a2-b b-c c-d d-a2|forbidden site \"a2\"",
        "a1-b b-d d-a1|required link \"b\" – \"c\"",
        "a1-b b-d d-a1|forbidden link \"b\" – \"d\""
      })
  void namesEachFault(String network, String fault) {
    Instance instance = Sketch.instance(LINKS, "a1 b-c", "a2 b-d");
    Problem problem = new Problem(instance, Survivability.SITE, Topology.RING);
    assertThat(NetworkChecker.check(problem, Sketch.network(instance, network)).faults())
        .anyMatch(text -> text.contains(fault));
  }

  @Test
  void addsTheCostAsDecimalsWhateverTheNetworkClaims() {
    Instance instance = Sketch.instance(LINKS);
    Network ring = Sketch.network(instance, "a1-b b-c c-d d-a1");
    NetworkChecker.Verdict verdict =
        NetworkChecker.check(new Problem(instance), new Network(ring.sites(), ring.links(), 0));
    assertThat(verdict.valid()).isTrue();
    assertThat(verdict.cost()).isEqualTo(0.7);
  }

  @Test
  void aLongRingOverflowsNoStack() {
    int count = 30_000;
    Instance instance =
        new Instance(
            "ring",
            Sketch.singletons(count),
            new DistanceCosts(Metric.PLANE, new double[count][2]));
    List<Link> ring =
        IntStream.range(0, count).mapToObj(i -> new Link(i, (i + 1) % count)).toList();
    assertThat(NetworkChecker.check(new Problem(instance), Network.of(instance, ring)).faults())
        .isEmpty();
  }
}
