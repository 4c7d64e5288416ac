package org.twinpath.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.Certified;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** The checker's fixing against every network, with sharp multipliers and with blunt ones. */
class FixingTest {
  @Test
  void keepsEveryNetworkBelowTheClaim() {
    Random random = new Random(1);
    int narrowed = 0;
    for (Problem problem : RandomProblems.tinyMixed(600).toList()) {
      Certified certified = Certified.solve(problem, "heuristics=none");
      String text = certified.text();
      if (!text.contains("claim optimal") || text.contains("\nbranch")) {
        continue;
      }
      List<Network> networks = new ArrayList<>();
      ExhaustiveSearch.forEachNetwork(problem, networks::add);
      long optimum = Long.parseLong(text.replaceAll("(?s).*claim optimal (\\d+).*", "$1"));
      for (int tries = 0; tries < 12; tries++) {
        long claim = optimum + 1 + random.nextLong(1 + optimum * tries / 30);
        Checker checker = afterFixing(text, claim, tries % 2 == 0 ? 0 : 0.3, random);
        double limit = (claim - 0.5) * checker.unit.doubleValue();

        networks.stream()
            .filter(network -> network.cost() < limit)
            .forEach(
                cheap ->
                    assertThat(liveLinks(checker))
                        .as("%s below %s", problem.instance().name(), claim)
                        .containsAll(cheap.links()));
        narrowed += checker.node.links().cardinality() < checker.cost.length ? 1 : 0;
      }
    }
    assertThat(narrowed).isGreaterThan(1000);
  }

  /** Raises the claim, and has the last multipliers fix, each changed by up to this share. */
  private static Checker afterFixing(String text, long claim, double noise, Random random) {
    String[] last =
        text.substring(text.indexOf("\nclose"), text.indexOf("\nend")).strip().split(" ");
    last[0] = "fix";
    for (int at = 4; !last[at - 1].equals("cuts"); at += 2) {
      last[at] =
          "" + Math.round(Long.parseLong(last[at]) * (1 + noise * (2 * random.nextDouble() - 1)));
    }
    String changed =
        text.substring(0, text.indexOf("\nclose"))
                .replaceFirst("claim optimal \\d+", "claim bound " + claim)
            + "\n"
            + String.join(" ", last);
    Checker checker = new Checker(new ByteArrayInputStream(changed.getBytes(UTF_8)), name -> {});
    assertThatThrownBy(checker::prove).hasMessageContaining("the file ends");
    return checker;
  }

  private static List<Link> liveLinks(Checker checker) {
    BitSet sites = checker.node.sites();
    return checker.node.links().stream()
        .mapToObj(link -> new Link(checker.from[link], checker.to[link]))
        .filter(link -> sites.get(link.from()) && sites.get(link.to()))
        .toList();
  }
}
