package org.twinpath.solver.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.solver.internal.cluster.Picture.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.twinpath.cut.Cut;
import org.twinpath.format.InstanceReader;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;
import org.twinpath.solver.internal.cluster.SeparationRound.Found;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.RootHelp;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.Branching;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.NodeProcessor;
import org.twinpath.solver.internal.tree.NodeQueue;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.OpenNode;
import org.twinpath.solver.internal.tree.StarBound;
import org.twinpath.solver.internal.tree.StrongBranching;
import org.twinpath.testing.ExhaustiveSearch;

/**
 * Takes the solver's own classes through the worked example of docs/algorithm.md, and holds the
 * page and its pictures to what they do. {@code -Dredraw=true} writes the pictures anew.
 */
class WorkedExampleTest {
  private static final Path PAGE = Path.of("docs/algorithm.md");
  private static final Path FOLDER = Path.of("docs/algorithm");

  /** A number that is no part of a site's name, with some text around it. */
  private static final Pattern FIGURE = Pattern.compile(".{0,30}\\b\\d.{0,30}");

  /** The simplex perturbs the costs by far less than this. */
  private static final double NOISE = 1e-3;

  private final List<String> phrases = new ArrayList<>();
  private final Set<Link> firstLinks = new TreeSet<>();
  private Instance instance;
  private Problem problem;
  private SolveParts parts;
  private SolveState state;
  private Network incumbent;
  private NodeQueue queue;
  private NodeQueue.ActiveNode root;
  private ClusterLp node;
  private ClusterPricing pricing;

  @BeforeEach
  void readInstance() throws IOException {
    instance = InstanceReader.read(FOLDER.resolve("example.json")).instance();
    parts = SolveParts.of(instance, "without=smoothing");
    state = parts.state();
    problem = state.problem();
  }

  @Test
  void thePageAndItsPicturesShowWhatTheSolverDoes() throws IOException {
    start();
    firstLp();
    cut();
    Prices prices = price();
    fix(prices);
    priceAgain();
    branch();
    compareWithWholeSolves();

    String page = Files.readString(PAGE);
    String text =
        page.substring(page.indexOf("## A worked example"), page.indexOf("## The cuts"))
            .replaceAll("(?m)^### Step .*", "")
            .replaceAll("\\s+", " ");
    assertThat(phrases.stream().filter(phrase -> !text.contains(phrase)))
        .as("what the page should say")
        .isEmpty();
    String rest = phrases.stream().reduce(text, (left, phrase) -> left.replace(phrase, ""));
    assertThat(FIGURE.matcher(rest).results().map(MatchResult::group))
        .as("figures that no step reproduces")
        .isEmpty();
  }

  private void start() throws IOException {
    int[][] cheapest = CheapestLinks.of(problem, InitialLinks.CHEAPEST, state);
    state.wholeTree().raiseBound(StarBound.of(problem, cheapest));
    parts.heuristics().runAll(Stage.START, null);
    incumbent = state.incumbent().network().orElseThrow();
    says(
        "%s sites in %s clusters, and so %s possible links",
        problem.siteCount(), problem.clusterCount(), instance.linkCount());
    says("a ring of cost %s", incumbent.cost());
    says("rounded up, is %s", state.bound().value());
    says("cheaper network would cost %s or less", incumbent.cost() - state.grid().step());
    shows(
        "incumbent",
        picture("The incumbent costs %s", incumbent.cost())
            .point(FractionalPoint.of(problem, incumbent))
            .svg());

    firstLinks.addAll(incumbent.links());
    for (int site = 0; site < cheapest.length; site++) {
      for (int other : cheapest[site]) {
        firstLinks.add(new Link(site, other));
      }
    }
    LinkList list = new LinkList();
    firstLinks.forEach(link -> list.add(link.from(), link.to()));
    node = new ClusterLp(problem, ObjectiveScale.of(state), new Candidates(problem));
    assertThat(node.scale().unit()).isOne();
    node.addLinks(list);
    queue = new NodeQueue(state, 1000);
    root = queue.activateRoot();
    pricing = new ClusterPricing(state, node, root, state.proof().root());
    says("each site's %s cheapest links", InitialLinks.CHEAPEST);
    says("%s of the %s", list.size(), instance.linkCount());

    LinkList byDefault = InitialLinks.promising(state, cheapest);
    assertThat(links(byDefault)).contains(link("a2", "e"));
    says("starts with %s links, a2–e among them", byDefault.size());
  }

  private void firstLp() throws IOException {
    FractionalPoint point = solve(node);
    says("Its optimum is %s", node.lp().objective());
    assertThat(support(point)).contains(link("c1", "d2"), link("d1", "e"));
    shows(
        "first-lp",
        picture("The first LP: %s", node.lp().objective())
            .region(sites("a1", "a2", "c2"), 64, "S", 0, -42)
            .point(point)
            .svg());
  }

  private void cut() {
    FractionalPoint point = solve(node);
    List<Found> found = separate(point);
    Map<String, Long> counts =
        found.stream().collect(Collectors.groupingBy(Found::family, Collectors.counting()));
    assertThat(counts).containsOnlyKeys("fan", "site-cutset");
    says("%s fans and %s site cutsets", counts.get("fan"), counts.get("site-cutset"));

    Cut cutset = cutset("a1", "a2", "c2");
    Cut fan = Cut.builder().link(site("d1"), site("e"), 1).site(site("d1"), -1).atMost(0);
    List<Cut> cuts = found.stream().map(Found::cut).toList();
    assertThat(cuts).contains(cutset, fan);
    says("x(δ(S)) ≥ %s", cutset.bound());
    says("has x(δ(S)) = %s", cutset.bound() - cutset.violation(point));
    double chosen = point.siteValue(site("d1"));
    says("x(d1 : E) = %s and y_d1 = %s", chosen + fan.violation(point), chosen);

    node.addCuts(cuts);
    FractionalPoint next = solve(node);
    assertThat(next.rounded()).isEqualTo(incumbent);
    assertThat(separate(next)).isEmpty();
    says("the LP rises to %s", node.lp().objective());
    says("the %s links that it lacks", instance.linkCount() - firstLinks.size());
  }

  private Prices price() throws IOException {
    Prices prices = Prices.of(node);
    Link entering = link("a2", "e");
    double paid = 0;
    for (int end : new int[] {entering.from(), entering.to()}) {
      says("| Degree equation of %s | %s |", id(end), prices.degreeDuals()[end]);
      paid += prices.degreeDuals()[end];
    }
    for (Map.Entry<Cut, Double> dual : prices.cutDuals().entrySet()) {
      if (dual.getValue() > NOISE
          && dual.getKey().linkCoefficient(entering.from(), entering.to()) != 0) {
        says(
            "| Cutset of {%s} | %s |",
            ids(dual.getKey().linkTerms().get(0).sites()), dual.getValue());
        paid += dual.getValue();
      }
    }
    double cost = problem.cost(entering.from(), entering.to());
    double reduced = prices.reducedCosts().get(entering);
    assertThat(cost - paid).isCloseTo(reduced, within(NOISE));
    says("| Sum | %s |", paid);
    says("costs %s, so its reduced cost is %s − %s = %s", cost, cost, paid, reduced);

    List<Link> others = new ArrayList<>(prices.reducedCosts().keySet());
    others.removeIf(link -> firstLinks.contains(link) || link.equals(entering));
    List<Double> theirs = others.stream().map(prices.reducedCosts()::get).sorted().toList();
    says(
        "The other %s lie between %s and %s",
        theirs.size(), theirs.get(0), theirs.get(theirs.size() - 1));
    assertThat(node.lp().objective() + reduced).isCloseTo(prices.bound(), within(NOISE));
    says("L = %s − %s = %s", node.lp().objective(), -reduced, prices.bound());

    Map<Cut, Double> duals = prices.cutDuals();
    shows(
        "pricing",
        picture("Pricing: a2–e has the reduced cost %s", reduced)
            .region(sites("a1", "a2", "c2"), 64, dual(duals, "a1", "a2", "c2"), 0, -42)
            .region(sites("e", "d1", "b"), 76, "outer " + dual(duals, "b", "d1", "e"), -94, -8)
            .region(sites("d1", "e"), 52, "inner " + dual(duals, "d1", "e"), 2, -100)
            .link(entering, Picture.RED, false, number(cost))
            .point(solve(node))
            .svg());
    assertThat(pricing.price(node.lp().solution(), 0)).isTrue();
    assertThat(number(state.bound().value())).isEqualTo(number(prices.bound()));
    return prices;
  }

  private void fix(Prices prices) throws IOException {
    double room = state.incumbent().cutoff() - prices.bound();
    says("room of %s − %s = %s", state.incumbent().cutoff(), prices.bound(), room);
    assertThat(Arrays.stream(prices.sitePenalties())).allMatch(penalty -> penalty < NOISE);
    Map<Link, Double> reduced = prices.reducedCosts();
    says("%s links have a penalty above", reduced.values().stream().filter(r -> r > room).count());
    says("least penalty is %s", reduced.get(linksByPenalty(prices, "a1").get(0)));
    List<Link> atC1 = linksByPenalty(prices, "c1");
    says(
        "%s at %s, but its next best is %s at %s",
        name(atC1.get(0)), reduced.get(atC1.get(0)), name(atC1.get(1)), reduced.get(atC1.get(1)));

    Candidates left = node.candidates();
    assertThat(IntStream.range(0, problem.siteCount()).filter(site -> !left.has(site)))
        .containsExactly(site("a1"), site("c1"));
    Set<Link> survivors = links(pricing.survivors().orElseThrow());
    says("%s sites and %s links are left", left.siteCount(), survivors.size());
    Picture picture = picture("Fixing leaves %s links", survivors.size());
    survivors.forEach(link -> picture.link(link, Picture.GREY, false, ""));
    shows("fixing", picture.sites(site -> 0, site -> !left.has(site)).svg());
  }

  private void priceAgain() throws IOException {
    FractionalPoint point = solve(node);
    assertThat(separate(point)).isEmpty();
    says("the LP falls to %s", node.lp().objective());
    shows("root", picture("The root's last LP: %s", node.lp().objective()).point(point).svg());
    assertThat(pricing.price(node.lp().solution(), 0)).isFalse();
    assertThat(pricing.isClosed()).isFalse();
    says("so L = %s", state.bound().value());
    Set<Link> survivors = links(pricing.survivors().orElseThrow());
    assertThat(incumbent.links()).contains(link("c2", "d1"));
    assertThat(survivors).doesNotContain(link("c2", "d1"));
    says("leaves %s links", survivors.size());
  }

  private void branch() throws IOException {
    FractionalPoint point = solve(node);
    BranchingCandidates records = new BranchingCandidates();
    List<Branching> candidates =
        records
            .among(
                BranchingCandidates.onPairs(point, NOISE),
                BranchingCandidates.onSites(point, NOISE),
                StrongBranching.CANDIDATES)
            .stream()
            .filter(each -> each.subject().one() != each.subject().other())
            .toList();
    assertThat(candidates).allMatch(pair -> Math.abs(pair.down().violation(point) - 0.5) < NOISE);
    says("%s pairs of clusters are linked by half", candidates.size());
    ClusterLp.WarmStart parent = node.warmStart();
    Branching chosen =
        new StrongBranching(state, records)
            .choose(
                new StrongBranching.Trials(
                    node.lp(), node.scale(), new RowWriter(node.columns())::row, 0),
                candidates);
    String pair =
        IntStream.of(
                chosen.up().linkTerms().get(0).sites()[0],
                chosen.up().linkTerms().get(0).others()[0])
            .mapToObj(site -> instance.site(site).cluster())
            .sorted()
            .collect(Collectors.joining(" : ", "x(", ")"));
    says("picks %s", pair);
    String title =
        "Root: bound " + number(root.bound()) + ", incumbent " + number(incumbent.cost());
    List<OpenNode> children =
        Stream.of(chosen.down(), chosen.up())
            .map(
                decision ->
                    new OpenNode(
                        root.bound(),
                        state.proof().root(),
                        ClusterNode.relaxation(records, parent, decision)))
            .toList();
    shows(
        "branching",
        Picture.branching(
            title,
            child(parent.child(chosen.down()), pair + " = 0"),
            child(parent.child(chosen.up()), pair + " = 1")));

    root.replaceBy(children);
    assertThat(state.stopped()).isFalse();
    new NodeProcessor(
            state,
            parts.separators(),
            new HeuristicSchedule(state, parts.heuristics(), new RootHelp()),
            queue)
        .processQueue();
    assertThat(state.termination().isProved()).isTrue();
    assertThat(state.incumbent().network()).contains(incumbent);
    says(
        "%s is optimal, after %s nodes", state.bound().value(), state.progress().current().nodes());
  }

  private Picture child(ClusterLp child, String decision) {
    FractionalPoint point = solve(child);
    double bound = Prices.of(child).bound();
    assertThat(state.incumbent().rulesOut(bound)).isTrue();
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, point.rounded());
    String critical = verdict.criticalSites().stream().map(this::id).collect(Collectors.joining());
    says(
        "| %s | %s | %s |",
        decision, bound, verdict.valid() ? "A valid network" : "Losing " + critical + " splits it");
    return picture("%s: bound %s, closed", decision, bound).point(point);
  }

  private void compareWithWholeSolves() {
    assertThat(ExhaustiveSearch.optimum(problem).orElseThrow().cost()).isEqualTo(incumbent.cost());
    SolveResult byDefault = new Solver().solve(instance, SolveOptions.defaults());
    SolveResult unaided =
        new Solver().solve(instance, SolveOptions.defaults().with(SolveOption.WITHOUT, "handover"));
    assertThat(unaided.cost()).isEqualTo(byDefault.cost());
    assertThat(unaided.rootBound()).isEqualTo(byDefault.rootBound());
    says(
        "the root bound %s and the optimum %s, in %s node and in %s",
        byDefault.rootBound(), byDefault.cost(), byDefault.nodes(), unaided.nodes());
  }

  private void says(String format, Object... figures) {
    phrases.add(fill(format, figures));
  }

  private void shows(String name, String svg) throws IOException {
    Path file = FOLDER.resolve(name + ".svg");
    if (Boolean.getBoolean("redraw")) {
      Files.writeString(file, svg);
    }
    assertThat(Files.readString(file)).as(name).isEqualToNormalizingNewlines(svg);
    says("(algorithm/%s.svg)", name);
  }

  private Picture picture(String format, Object... figures) {
    return new Picture(instance, fill(format, figures));
  }

  private static String fill(String format, Object... figures) {
    return format.formatted(
        Arrays.stream(figures)
            .map(f -> f instanceof Number n ? number(n.doubleValue()) : f)
            .toArray());
  }

  private static FractionalPoint solve(ClusterLp lp) {
    assertThat(lp.lp().solve(Double.POSITIVE_INFINITY, () -> false)).isEqualTo(Outcome.OPTIMAL);
    return lp.columns().point(lp.lp().solution().values());
  }

  private List<Found> separate(FractionalPoint point) {
    return new SeparationRound(
            state.plan(), parts.separators(), /* smoothing= */ false, /* approximate= */ false)
        .cuts(point, new RowWriter(node.columns())::row);
  }

  private List<Link> linksByPenalty(Prices prices, String id) {
    return prices.reducedCosts().keySet().stream()
        .filter(link -> link.from() == site(id) || link.to() == site(id))
        .sorted(Comparator.comparing(prices.reducedCosts()::get))
        .toList();
  }

  private String dual(Map<Cut, Double> duals, String... ids) {
    return "λ = " + number(duals.get(cutset(ids)));
  }

  private Cut cutset(String... ids) {
    return Cut.builder().leaving(sites(ids), 1).atLeast(2);
  }

  private static Collection<Link> support(FractionalPoint point) {
    return IntStream.range(0, point.linkCount())
        .mapToObj(i -> new Link(point.from(i), point.to(i)))
        .toList();
  }

  private static Set<Link> links(LinkList list) {
    return IntStream.range(0, list.size())
        .mapToObj(i -> new Link(list.from(i), list.to(i)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Link link(String from, String to) {
    return new Link(site(from), site(to));
  }

  private String name(Link link) {
    return id(link.from()) + "–" + id(link.to());
  }

  private int site(String id) {
    return instance.indexOf(id).orElseThrow();
  }

  private int[] sites(String... ids) {
    return Arrays.stream(ids).mapToInt(this::site).toArray();
  }

  private String id(int site) {
    return instance.site(site).id();
  }

  private String ids(int[] sites) {
    return Arrays.stream(sites).mapToObj(this::id).collect(Collectors.joining(", "));
  }
}
