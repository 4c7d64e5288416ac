package org.twinpath.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveSearch;

/**
 * Whatever cut the checker builds from a random witness holds for every network of a complete
 * graph, and so for those of any instance with these clusters.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CutValidityTest {
  /** By site, its cluster. */
  private static final List<String> SHAPES =
      List.of("012345", "0012345", "00112234", "00011223", "001122");

  /** Only rings are few enough to visit with more clusters. */
  private static final List<String> RING_SHAPES = List.of("001123456", "01234567");

  private static final int WITNESSES = Draws.of(150);

  /** By shape and kind. Listing the networks takes longer than testing one family against them. */
  private final Map<String, List<Network>> networksOfShapes = new HashMap<>();

  static Stream<Arguments> familiesByKind() {
    return Stream.of("site", "link", "ring")
        .flatMap(
            kind ->
                Stream.of("fan", "cutset", "node-cutset", "blossom", "comb", "partition")
                    .filter(
                        family ->
                            !kind.equals("link")
                                || !Set.of("node-cutset", "partition").contains(family))
                    .map(family -> Arguments.of(family, kind)));
  }

  @ParameterizedTest(name = "{0} for {1}")
  @MethodSource("familiesByKind")
  void holdsForEveryNetwork(String family, String kind) {
    Random random = new Random(1);
    int tight = 0;
    for (String shape :
        kind.equals("ring")
            ? Stream.concat(SHAPES.stream(), RING_SHAPES.stream()).toList()
            : SHAPES) {
      Problem problem = complete(shape, kind);
      List<Network> networks =
          networksOfShapes.computeIfAbsent(shape + kind, key -> new ArrayList<>());
      if (networks.isEmpty()) {
        ExhaustiveSearch.forEachNetwork(problem, networks::add);
      }
      Set<String> admitted = new HashSet<>();
      for (int tries = 0; tries < 40 * WITNESSES && admitted.size() < WITNESSES; tries++) {
        String witness = family + " " + witness(family, problem, random);
        Optional<Checker.Cut> cut = build(shape, kind, witness);
        if (cut.isPresent() && admitted.add(witness)) {
          long slack = leastSlack(cut.get(), shape.length(), networks);
          assertThat(slack).as("%s in %s", witness, shape).isNotNegative();
          tight += slack == 0 ? 1 : 0;
        }
      }
    }
    assertThat(tight).as("cuts that some network meets exactly").isGreaterThan(Draws.of(20));
  }

  private static long leastSlack(Checker.Cut cut, int sites, List<Network> networks) {
    int[][] onLinks = new int[sites][sites];
    int[] onSites = new int[sites];
    for (Checker.LinkTerm term : cut.linkTerms) {
      for (int u : term.from()) {
        for (int v = 0; v < sites; v++) {
          int far = v;
          onLinks[u][v] +=
              IntStream.of(term.to()).anyMatch(site -> site == far) == term.into()
                  ? term.coefficient()
                  : 0;
        }
      }
    }
    cut.siteTerms.forEach(
        term -> IntStream.of(term.sites()).forEach(site -> onSites[site] += term.coefficient()));
    long least = Long.MAX_VALUE;
    for (Network network : networks) {
      long sum = 0;
      for (Link link : network.links()) {
        sum += onLinks[link.from()][link.to()] + onLinks[link.to()][link.from()];
      }
      for (int site : network.sites()) {
        sum += onSites[site];
      }
      least = Math.min(least, sum - cut.rightSide);
    }
    return least;
  }

  /** Drawn with no regard for the side conditions, but so that they often hold. */
  private static String witness(String family, Problem problem, Random random) {
    int clusters = problem.clusterCount();
    int sites = problem.siteCount();
    String parted =
        random.nextInt(clusters)
            + " "
            + random.nextInt(clusters)
            + " "
            + some(clusters, 0.2, random)
            + some(sites, 0.3, random);
    return switch (family) {
      case "fan" -> random.nextInt(sites) + " " + random.nextInt(clusters);
      case "cutset" -> parted;
      case "node-cutset" ->
          random.nextInt(4)
              + " "
              + some(clusters, 0.1, random)
              + some(sites, 0.15, random)
              + parted;
      case "blossom" ->
          some(clusters, 0.5, random)
              + random
                  .ints(random.nextInt(6), 0, clusters * clusters)
                  .sorted()
                  .mapToObj(pair -> pair / clusters + " " + pair % clusters + " ")
                  .collect(Collectors.joining());
      case "comb" ->
          some(clusters, 0.5, random) + parts(clusters, -1, random.nextInt(2, 5), random);
      default -> {
        int lost = random.nextInt(clusters);
        yield lost + " " + parts(clusters, lost, random.nextInt(1, clusters), random);
      }
    };
  }

  private static String some(int count, double chance, Random random) {
    return set(IntStream.range(0, count).filter(each -> random.nextDouble() < chance).boxed());
  }

  /** Deals out the clusters but one, and now and then gives one to no part, or to two. */
  private static String parts(int clusters, int without, int count, Random random) {
    List<Integer> dealt =
        IntStream.range(0, clusters)
            .filter(cluster -> cluster != without)
            .boxed()
            .collect(Collectors.toList());
    dealt.add(random.nextInt(clusters));
    Collections.shuffle(dealt.subList(0, dealt.size() - 1), random);
    int size = dealt.size() - new int[] {1, 1, 1, 1, 0, 2}[random.nextInt(6)];
    return IntStream.range(0, count)
        .mapToObj(
            part ->
                set(IntStream.range(0, size).filter(at -> at % count == part).mapToObj(dealt::get)))
        .collect(Collectors.joining());
  }

  private static String set(Stream<Integer> members) {
    return members.map(member -> member + " ").collect(Collectors.joining("", "( ", ") "));
  }

  private static Optional<Checker.Cut> build(String shape, String kind, String witness) {
    String text =
        "twinpath-certificate 1\nproblem %s\nunit 1 0\nsites %d %d\n%sclaim bound 0\n%s"
            .formatted(
                kind,
                shape.length(),
                shape.chars().distinct().count(),
                shape
                    .chars()
                    .mapToObj(cluster -> "site " + (char) cluster + " 0 s\n")
                    .collect(Collectors.joining()),
                witness);
    Checker checker = new Checker(new ByteArrayInputStream(text.getBytes(UTF_8)), name -> {});
    try {
      return Optional.of(checker.readCut());
    } catch (Checker.Refusal refused) {
      return Optional.empty();
    }
  }

  private static Problem complete(String shape, String kind) {
    List<Site> sites =
        IntStream.range(0, shape.length())
            .mapToObj(site -> new Site("s" + site, "c" + shape.charAt(site)))
            .toList();
    return new Problem(
        new Instance(shape, sites, MatrixCosts.of(sites.size(), (u, v) -> 1)),
        kind.equals("link") ? Survivability.LINK : Survivability.SITE,
        kind.equals("ring") ? Topology.RING : Topology.ANY);
  }
}
