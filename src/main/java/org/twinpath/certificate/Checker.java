package org.twinpath.certificate;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Checks certificates in exact integer arithmetic, with nothing but the JDK: {@code java
 * Checker.java FILE...}. docs/certificates.md has the format, and why each rule is valid.
 *
 * <p>The constructor reads the problem and the claim. {@link #prove} then walks the search tree,
 * and shows for each leaf that it holds no network below the claimed bound.
 */
public final class Checker {
  public static final int MOST_BYTES = 256 << 20;
  public static final int MOST_SITES = 1_000_000;
  public static final int MOST_LINKS = 5_000_000;
  public static final long LARGEST = 1L << 60;

  // A hostile file must take neither much memory, counted in ints, nor much time for its size.
  private static final int MOST_HELD = 1 << 25;
  private static final long FREE_STEPS = 200_000_000;
  private static final long STEPS_PER_BYTE_OR_LINK = 500;

  /** Says where a certificate fails, and why. */
  @SuppressWarnings("serial")
  static final class Refusal extends RuntimeException {
    Refusal(String message) {
      super(message);
    }
  }

  /** A site, or the link u–v, that a network must or must not use. For a site, v is u. */
  record Requirement(boolean required, int u, int v) {}

  /** The coefficient times the links from a site of {@code from} into {@code to}, or out of it. */
  record LinkTerm(int[] from, int[] to, boolean into, int coefficient) {}

  record SiteTerm(int[] sites, int coefficient) {}

  /** What the networks of a node of the tree may use, and the pairs of clusters that they link. */
  record Node(BitSet sites, BitSet links, BitSet linked, int size) {}

  // The problem. The number of a link, or of a pair of clusters, is where a search finds its key.
  final String kind;
  final BigDecimal unit;
  final int[] clusterOf;
  final int[][] members;
  final long[] opening;
  final long[] cost;
  final int[] from;
  final int[] to;
  final List<Requirement> requirements = new ArrayList<>();
  private final long[] linkKeys;
  private final long[] pairKeys;
  private final int[] pairOf;

  // The claim: no network costs less than the bound. The network is empty if none is given.
  final BitSet network = new BitSet();
  final String claim;
  final long bound;

  // What the multipliers of the latest record make of each site, link and pair.
  private final long[] sitePrice;
  private final long[] linkPrice;
  private final long[] pairPrice;

  private final Input in;
  private final List<Cut> cuts = new ArrayList<>();
  Node node = new Node(new BitSet(), new BitSet(), new BitSet(), 0);
  private long held;
  private long steps;

  /** Exits with 0 if every certificate holds, with 3 if not, and with 2 if one cannot be read. */
  public static void main(String[] files) {
    int code = 0;
    for (String file : files.length == 0 ? new String[] {"(name a certificate)"} : files) {
      try (InputStream stream = new FileInputStream(file)) {
        System.out.println(file + ": " + new Checker(stream, name -> {}).prove());
      } catch (Refusal refusal) {
        System.out.println(file + ": REFUSED. " + refusal.getMessage());
        code = 3;
      } catch (IOException | OutOfMemoryError trouble) {
        System.err.println(file + ": not checked: " + trouble);
        code = Math.max(code, 2);
      }
    }
    System.exit(code);
  }

  /** Reads a certificate, gzipped or not, up to its claim. {@code names} gets the sites' names. */
  Checker(InputStream stream, Consumer<String> names) {
    in = new Input(stream);
    require(in.endLine().take("twinpath-certificate"), "This is not a certificate.");
    require(in.take("1"), "This checker knows only version 1 of the format.");
    kind = in.line("problem").word("site", "link", "ring");
    unit = BigDecimal.valueOf(in.line("unit").number(1, LARGEST), (int) -in.number(-400, 400));
    clusterOf = new int[(int) in.line("sites").number(3, MOST_SITES)];
    members = new int[(int) in.number(3, clusterOf.length)][];
    opening = new long[clusterOf.length];
    readSites(names);
    LongStream.Builder costs = LongStream.builder();
    linkKeys = readLinks(costs);
    cost = costs.build().toArray();
    from = LongStream.of(linkKeys).mapToInt(key -> (int) (key / MOST_SITES)).toArray();
    to = LongStream.of(linkKeys).mapToInt(key -> (int) (key % MOST_SITES)).toArray();
    pairOf = new int[cost.length];
    pairKeys = IntStream.range(0, cost.length).mapToLong(this::pairKey).sorted().toArray();
    Arrays.setAll(pairOf, link -> Arrays.binarySearch(pairKeys, pairKey(link)));
    sitePrice = new long[clusterOf.length];
    linkPrice = new long[cost.length];
    pairPrice = new long[cost.length];
    node.sites.set(0, clusterOf.length);
    node.links.set(0, cost.length);
    readRequirements();
    if (in.take("network")) {
      readNetwork();
    }
    claim = in.line("claim").word("optimal", "bound", "infeasible");
    bound = claim.equals("infeasible") ? Long.MAX_VALUE : in.number(0, LARGEST);
    boolean met = !network.isEmpty() && networkCost().equals(big(bound));
    require(met || !claim.equals("optimal"), "The claim needs a network of exactly that cost.");
    in.endLine();
  }

  private void readSites(Consumer<String> names) {
    int[] sizes = new int[members.length];
    for (int site = 0; site < clusterOf.length; site++) {
      in.line("site");
      clusterOf[site] = cluster();
      opening[site] = in.number(0, LARGEST);
      names.accept(in.name());
      sizes[clusterOf[site]]++;
    }
    Arrays.setAll(members, cluster -> new int[sizes[cluster]]);
    for (int site = 0; site < clusterOf.length; site++) {
      members[clusterOf[site]][--sizes[clusterOf[site]]] = site;
    }
  }

  /** Returns their keys. */
  private long[] readLinks(LongStream.Builder costs) {
    LongStream.Builder keys = LongStream.builder();
    for (long last = -1, count = 0; in.endLine().take("links"); ) {
      for (int u = site(), v = site(); in.hasMore(); last = key(u, v++)) {
        require(++count <= MOST_LINKS, "There are too many links.");
        require(u < v && v < clusterOf.length, "A link must lead to a later site.");
        require(key(u, v) > last, "The links are not in rising order.");
        require(clusterOf[u] != clusterOf[v], "A link lies inside a cluster.");
        keys.add(key(u, v));
        costs.add(in.number(0, LARGEST));
      }
    }
    return keys.build().toArray();
  }

  private void readRequirements() {
    for (boolean required; (required = in.take("require")) || in.take("forbid"); in.endLine()) {
      int u = site();
      int v = in.hasMore() ? (int) in.number(u + 1, clusterOf.length - 1) : u;
      int link = link(u, v);
      requirements.add(new Requirement(required, u, v));
      hold(16);
      if (required) {
        removeSites(members[clusterOf[u]], site -> site != u || (u != v && link < 0));
        removeSites(members[clusterOf[v]], site -> site != v);
      }
      if (link >= 0 && required) {
        node.linked.set(pairOf[link]);
      } else if (link >= 0) {
        node.links.clear(link);
      } else if (u == v && !required) {
        node.sites.clear(u);
      }
    }
  }

  private void readNetwork() {
    BitSet chosen = new BitSet();
    while (in.hasMore()) {
      int link = link(site(), site());
      require(link >= 0, "The network has a link that does not exist.");
      network.set(link);
      chosen.set(from[link]);
      chosen.set(to[link]);
    }
    for (int[] cluster : members) {
      long count = IntStream.of(cluster).filter(chosen::get).count();
      require(count == 1, "The network must have one site of each cluster.");
    }
    for (Requirement each : requirements) {
      int link = link(each.u, each.v);
      boolean there = each.u == each.v ? chosen.get(each.u) : link >= 0 && network.get(link);
      require(there == each.required, "The network breaks a requirement.");
    }
    boolean ring = network.cardinality() == members.length;
    require(ring || !kind.equals("ring"), "The network is not a ring.");
    checkSurvival(linksAt(network), chosen.nextSetBit(0));
  }

  /** Depth first. {@code low} is the least depth that a link from a site's subtree reaches. */
  private void checkSurvival(int[][] linksAt, int root) {
    int[] depth = new int[clusterOf.length];
    int[] low = new int[depth.length];
    int[] tried = new int[depth.length];
    int[] path = new int[depth.length + 1];
    int reached = 1;
    path[1] = root;
    depth[root] = 1;
    for (int top = 1; top > 0; ) {
      int site = path[top];
      if (tried[site] < linksAt[site].length) {
        int next = other(linksAt[site][tried[site]++], site);
        if (depth[next] == 0) {
          path[++top] = next;
          depth[next] = top;
          low[next] = top;
          reached++;
        } else if (depth[next] != top - 1) {
          low[site] = Math.min(low[site], depth[next]);
        }
      } else if (--top > 0) {
        require(low[site] <= top, "The network does not survive a link's loss.");
        boolean bypassed = top == 1 ? reached == members.length : low[site] < top;
        require(bypassed || kind.equals("link"), "The network does not survive a site's loss.");
        low[path[top]] = Math.min(low[path[top]], low[site]);
      }
    }
    require(reached == members.length, "The network is in several pieces.");
  }

  /** Reads the rest, and returns in words what it proves, or else throws a {@link Refusal}. */
  String prove() {
    remove(node.sites, site -> opening[site] >= bound);
    remove(node.links, link -> cost[link] >= bound);
    Deque<Node> waiting = new ArrayDeque<>(List.of(node)); // The last leaf pops this one.
    while (!waiting.isEmpty()) {
      try {
        switch (in.line("cut", "fix", "branch", "close").taken) {
          case "cut" -> storeCut();
          case "fix" -> fix(room());
          case "branch" -> waiting.push(branch());
          default -> {
            require(room().signum() < 0, "The multipliers do not give the claimed bound.");
            node = waiting.pop();
            hold(-node.size);
          }
        }
      } catch (ArithmeticException overflow) {
        require(false, "The numbers of this record are too large.");
      }
    }
    require(in.line("end").endLine().isAtEnd(), "There is more after the end.");
    String none = claim.equals("infeasible") ? "exists" : "costs less than " + inMoney(big(bound));
    String given =
        claim.equals("optimal") ? "exactly that, so it is optimal" : inMoney(networkCost());
    return ("Proved: no network " + none + ".")
        + (network.isEmpty() ? "" : " The given network costs " + given + ".")
        + " The problem has %s sites in %s clusters, %s links and %s requirements,"
            .formatted(clusterOf.length, members.length, cost.length, requirements.size())
        + (kind.equals("ring") ? " and asks for a ring." : " and any one " + kind + " may fail.");
  }

  /** Turns the node into its first child, and returns the second. */
  private Node branch() {
    int size = hold(64 + (clusterOf.length + 2 * cost.length) / 32);
    spend(size);
    Node second = new Node(copy(node.sites), copy(node.links), copy(node.linked), size);
    boolean onSites = in.word("sites", "pair").equals("sites");
    int cluster = cluster();
    if (onSites) {
      BitSet some = siteSet();
      removeSites(members[cluster], some::get);
      IntStream.of(members[cluster]).filter(site -> !some.get(site)).forEach(second.sites::clear);
    } else {
      int pair = Arrays.binarySearch(pairKeys, key(cluster, cluster()));
      require(pair >= 0, "No link joins these two clusters.");
      remove(node.links, link -> pairOf[link] == pair);
      second.linked.set(pair);
    }
    return second;
  }

  /** Reads multipliers, and prices the node's sites and links by them. Returns D (B − 1) − L. */
  private BigInteger room() {
    long scale = in.number(0, LARGEST);
    require(scale == 0 || !claim.equals("infeasible"), "Costs cannot show that there is none.");
    remove(node.links, this::lacksSite);
    long[] pi = new long[clusterOf.length];
    for (in.word("sites"); !in.take("cuts"); ) {
      pi[site()] = in.number(-LARGEST, LARGEST);
    }
    int mostDegree = kind.equals("ring") ? 2 : members.length - 1;
    for (int site : node.sites.stream().toArray()) {
      long degree = Math.multiplyExact(pi[site], pi[site] < 0 ? mostDegree : 2);
      sitePrice[site] = Math.addExact(Math.multiplyExact(scale, opening[site]), degree);
    }
    for (int link : node.links.stream().toArray()) {
      long ends = pi[from[link]] + pi[to[link]];
      linkPrice[link] = Math.subtractExact(Math.multiplyExact(scale, cost[link]), ends);
    }
    BigInteger room = big(scale).multiply(big(bound - 1));
    int[][] linksAt = linksAt(node.links);
    for (boolean[] marked = new boolean[clusterOf.length]; in.hasMore(); ) {
      Cut cut = cuts.get((int) in.number(0, cuts.size() - 1));
      long lambda = in.number(0, LARGEST);
      cut.subtract(lambda, linksAt, marked);
      room = room.subtract(big(lambda).multiply(big(cut.rightSide)));
    }
    return lessCheapestChoices(room, node.links.stream().toArray());
  }

  /** Also turns the prices into penalties. Returns -1 if a cluster or a pair has no choice. */
  private BigInteger lessCheapestChoices(BigInteger room, int[] links) {
    for (int[] cluster : members) {
      int[] left = IntStream.of(cluster).filter(node.sites::get).toArray();
      if (left.length == 0) {
        return big(-1);
      }
      long cheapest = IntStream.of(left).mapToLong(site -> sitePrice[site]).min().orElseThrow();
      IntStream.of(left).forEach(u -> sitePrice[u] = Math.subtractExact(sitePrice[u], cheapest));
      room = room.subtract(big(cheapest));
    }
    BitSet pairs = new BitSet();
    for (int link : links) {
      int pair = pairOf[link];
      long before = pairs.get(pair) ? pairPrice[pair] : node.linked.get(pair) ? Long.MAX_VALUE : 0;
      pairPrice[pair] = Math.min(before, linkPrice[link]);
      pairs.set(pair);
    }
    for (int link : links) {
      linkPrice[link] = Math.subtractExact(linkPrice[link], pairPrice[pairOf[link]]);
    }
    for (int pair : pairs.stream().filter(each -> pairPrice[each] != 0).toArray()) {
      room = room.subtract(big(pairPrice[pair]));
    }
    return node.linked.stream().allMatch(pairs::get) ? room : big(-1);
  }

  /** Removes each site and link that brings more penalties along than there is room for. */
  private void fix(BigInteger exactRoom) {
    require(exactRoom.compareTo(big(LARGEST)) <= 0, "The numbers of this record are too large.");
    long room = exactRoom.max(big(-1)).longValue();
    // After these two lines no penalty exceeds the room, so no sum of five can overflow.
    remove(node.sites, site -> room < 0 || sitePrice[site] > room);
    remove(node.links, link -> lacksSite(link) || linkPrice[link] > room);
    for (boolean more = true; more; ) {
      WaysOnward ways = new WaysOnward(room + 1);
      more = remove(node.sites, u -> sitePrice[u] + ways.first[u] + ways.second[u] > room);
      more |= remove(node.links, link -> lacksSite(link) || ways.withLink(link) > room);
    }
  }

  /** By site, the two least penalties of a link with its far site, in two different clusters. */
  private final class WaysOnward {
    final long[] first = new long[clusterOf.length];
    final long[] second = new long[first.length];
    final int[] firstCluster = new int[first.length];

    WaysOnward(long none) {
      Arrays.fill(first, none);
      Arrays.fill(second, none);
      for (int link : node.links.stream().toArray()) {
        offer(from[link], to[link], linkPrice[link] + sitePrice[to[link]]);
        offer(to[link], from[link], linkPrice[link] + sitePrice[from[link]]);
      }
      spend(first.length);
    }

    void offer(int site, int far, long penalty) {
      if (clusterOf[far] != firstCluster[site]) {
        second[site] = Math.min(second[site], Math.max(first[site], penalty));
      }
      if (penalty < first[site]) {
        first[site] = penalty;
        firstCluster[site] = clusterOf[far];
      }
    }

    /** The penalties of a link, its two sites, and the costlier of their further ways onward. */
    long withLink(int link) {
      int u = from[link];
      int v = to[link];
      long fromU = firstCluster[u] == clusterOf[v] ? second[u] : first[u];
      long fromV = firstCluster[v] == clusterOf[u] ? second[v] : first[v];
      return linkPrice[link] + sitePrice[u] + sitePrice[v] + Math.max(fromU, fromV);
    }
  }

  private void storeCut() {
    int slot = (int) in.number(0, cuts.size());
    if (slot < cuts.size()) {
      hold(-cuts.set(slot, readCut()).size);
    } else {
      cuts.add(readCut());
    }
  }

  /** Builds an inequality from its witness. */
  Cut readCut() {
    String family = in.word("fan", "cutset", "node-cutset", "blossom", "comb", "partition");
    boolean forSites = family.equals("node-cutset") || family.equals("partition");
    require(!forSites || !kind.equals("link"), "This cut holds only where a site may fail.");
    Cut cut = new Cut();
    switch (family) {
      case "fan" -> {
        int[] site = {site()};
        cut.sites(site, 1).links(site, members[cluster()], true, -1);
      }
      case "cutset" -> cutset(cut, 2, new BitSet());
      case "node-cutset" -> cutset(cut, (int) in.number(1, 2), siteSet());
      case "blossom" -> blossom(cut, handle(cut));
      case "comb" -> comb(cut, handle(cut));
      default -> partition(cut);
    }
    return cut;
  }

  /** x(S : T) + d y(V_i \ S) + d y(V_j \ T) + (d − 1) y(W) ≥ d, where T is all but S and W. */
  private void cutset(Cut cut, int demand, BitSet lost) {
    int[] near = members[cluster()];
    int[] far = members[cluster()];
    BitSet side = siteSet();
    long lostClusters = lost.stream().map(site -> clusterOf[site]).distinct().count();
    require(lostClusters == 1 || (demand == 2 && lost.isEmpty()), "One cluster must be lost.");
    require(!side.intersects(lost), "A lost site lies on a side of the cut.");
    spend(4L * (near.length + far.length));
    cut.sites(IntStream.of(near).filter(site -> !side.get(site)).toArray(), demand);
    int[] inside = side.stream().toArray();
    side.or(lost);
    cut.links(inside, side.stream().toArray(), false, 1)
        .sites(IntStream.of(far).filter(side::get).toArray(), demand)
        .sites(lost.stream().toArray(), demand - 1);
    cut.rightSide = demand;
  }

  /** Reads H, and adds x(δ(H)) + s(H), which is even. A ring has no surplus s. */
  private BitSet handle(Cut cut) {
    BitSet handle = clusterSet();
    int[] inside = sitesOf(handle);
    cut.leaving(inside, 1);
    if (!kind.equals("ring")) {
      cut.links(inside, new int[0], false, 1).sites(inside, -2);
    }
    return handle;
  }

  /** x(δ(H)) + s(H) − 2 x(F) ≥ 1 − |F| */
  private void blossom(Cut cut, BitSet handle) {
    int count = 0;
    for (long last = -1; in.hasMore(); count++) {
      int i = cluster();
      int j = cluster();
      require(handle.get(i) != handle.get(j), "A pair does not leave the handle.");
      require(key(i, j) > last, "The pairs are not in rising order.");
      last = key(i, j);
      cut.links(members[i], members[j], true, -2);
    }
    require(count % 2 == 1, "The number of pairs is even.");
    cut.rightSide = 1L - count;
  }

  /** x(δ(H)) + s(H) + Σ x(δ(T)) ≥ 3 t + 1 */
  private void comb(Cut cut, BitSet handle) {
    BitSet covered = new BitSet();
    int count = 0;
    for (; in.hasMore(); count++) {
      BitSet tooth = disjointSet(cut, covered);
      require(tooth.intersects(handle), "A tooth misses the handle.");
      require(!tooth.stream().allMatch(handle::get), "A tooth lies inside the handle.");
    }
    require(count >= 3, "A comb needs three teeth.");
    require(count % 2 == 1, "The number of teeth is even.");
    cut.rightSide = 3L * count + 1;
  }

  /** Σ x(δ(P)) − x(δ(V_h)) ≥ 2 (t − 1) */
  private void partition(Cut cut) {
    BitSet covered = new BitSet();
    covered.set(cluster());
    cut.leaving(sitesOf(covered), -1);
    for (cut.rightSide = -2; in.hasMore(); cut.rightSide += 2) {
      require(!disjointSet(cut, covered).isEmpty(), "A part is empty.");
    }
    require(covered.cardinality() == members.length, "The parts leave out a cluster.");
  }

  /** Reads a set of clusters P, and adds x(δ(P)). */
  private BitSet disjointSet(Cut cut, BitSet covered) {
    BitSet set = clusterSet();
    require(!set.intersects(covered), "Two sets have a cluster in common.");
    covered.or(set);
    cut.leaving(sitesOf(set), 1);
    return set;
  }

  /** An inequality that every network meets: its terms add up to at least the right side. */
  final class Cut {
    final List<LinkTerm> linkTerms = new ArrayList<>();
    final List<SiteTerm> siteTerms = new ArrayList<>();
    long rightSide;
    int size = hold(64);

    Cut links(int[] near, int[] far, boolean into, int coefficient) {
      size += hold(16 + near.length + far.length);
      linkTerms.add(new LinkTerm(near, far, into, coefficient));
      return this;
    }

    void leaving(int[] set, int coefficient) {
      links(set, set, false, coefficient);
    }

    Cut sites(int[] set, int coefficient) {
      size += hold(16 + set.length);
      siteTerms.add(new SiteTerm(set, coefficient));
      return this;
    }

    /** Takes λ times its coefficients from the prices. No site is marked before or after. */
    void subtract(long lambda, int[][] linksAt, boolean[] marked) {
      spend(size);
      for (LinkTerm term : linkTerms) {
        Arrays.stream(term.to).forEach(site -> marked[site] = true);
        for (int site : term.from) {
          spend(linksAt[site].length);
          for (int link : linksAt[site]) {
            if (marked[other(link, site)] == term.into) {
              linkPrice[link] = Math.subtractExact(linkPrice[link], lambda * term.coefficient);
            }
          }
        }
        Arrays.stream(term.to).forEach(site -> marked[site] = false);
      }
      for (SiteTerm term : siteTerms) {
        for (int site : term.sites) {
          long amount = node.sites.get(site) ? lambda * term.coefficient : 0;
          sitePrice[site] = Math.subtractExact(sitePrice[site], amount);
        }
      }
    }
  }

  private int site() {
    return (int) in.number(0, clusterOf.length - 1);
  }

  private int cluster() {
    return (int) in.number(0, members.length - 1);
  }

  /** Such as ( 3 7 ). */
  private BitSet clusterSet() {
    BitSet set = new BitSet();
    spend(members.length / 16);
    for (in.word("("); !in.take(")"); ) {
      set.set(cluster());
    }
    return set;
  }

  /** Whole clusters, and then further sites, such as ( 3 7 ) ( 12 ). */
  private BitSet siteSet() {
    BitSet set = new BitSet();
    spend(clusterOf.length / 16);
    IntStream.of(sitesOf(clusterSet())).forEach(set::set);
    for (in.word("("); !in.take(")"); ) {
      set.set(site());
    }
    return set;
  }

  private int[] sitesOf(BitSet clusters) {
    int[] all = clusters.stream().flatMap(cluster -> IntStream.of(members[cluster])).toArray();
    spend(16L * all.length);
    return all;
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) * MOST_SITES + Math.max(a, b);
  }

  private long pairKey(int link) {
    return key(clusterOf[from[link]], clusterOf[to[link]]);
  }

  /** The number of the link between two sites. It is negative if there is none. */
  private int link(int u, int v) {
    return Arrays.binarySearch(linkKeys, key(u, v));
  }

  private int other(int link, int site) {
    return from[link] + to[link] - site;
  }

  private boolean lacksSite(int link) {
    return !node.sites.get(from[link]) || !node.sites.get(to[link]);
  }

  private int[][] linksAt(BitSet links) {
    spend(32L * clusterOf.length + 16L * links.cardinality());
    int[] degree = new int[clusterOf.length];
    links.stream().forEach(link -> degree[from[link]]++);
    links.stream().forEach(link -> degree[to[link]]++);
    int[][] linksAt = IntStream.of(degree).mapToObj(int[]::new).toArray(int[][]::new);
    links.stream().forEach(link -> linksAt[from[link]][--degree[from[link]]] = link);
    links.stream().forEach(link -> linksAt[to[link]][--degree[to[link]]] = link);
    return linksAt;
  }

  private void removeSites(int[] cluster, IntPredicate doomed) {
    spend(4L * cluster.length + clusterOf.length / 64);
    IntStream.of(cluster).filter(doomed).forEach(node.sites::clear);
  }

  /** Says whether any were removed. */
  private boolean remove(BitSet set, IntPredicate doomed) {
    spend(8L * set.cardinality() + cost.length / 16);
    int[] removed = set.stream().filter(doomed).toArray();
    IntStream.of(removed).forEach(set::clear);
    return removed.length > 0;
  }

  private static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }

  private BigInteger networkCost() {
    IntStream sites = network.stream().flatMap(link -> IntStream.of(from[link], to[link]));
    LongStream links = network.stream().mapToLong(link -> cost[link]);
    LongStream all = LongStream.concat(sites.distinct().mapToLong(site -> opening[site]), links);
    return all.mapToObj(Checker::big).reduce(big(0), BigInteger::add);
  }

  private String inMoney(BigInteger units) {
    return unit.multiply(new BigDecimal(units)).stripTrailingZeros().toPlainString();
  }

  private static BigInteger big(long number) {
    return BigInteger.valueOf(number);
  }

  private int hold(int numbers) {
    held += numbers;
    require(held <= MOST_HELD, "The proof needs too much memory at once.");
    return numbers;
  }

  private void spend(long more) {
    steps += more;
    long allowed = FREE_STEPS + STEPS_PER_BYTE_OR_LINK * (in.storedBytes + cost.length);
    require(steps <= allowed, "The proof is too much work for its size. Unpack it if gzipped.");
  }

  private void require(boolean holds, String complaint) {
    if (!holds) {
      throw in.refusal(complaint);
    }
  }

  /** Lines of words. It holds the next word only, which is empty at the end of a line. */
  private static final class Input extends BufferedInputStream {
    private final StringBuilder word = new StringBuilder();
    private final byte[] text = new byte[1 << 13];
    private InputStream unpacked = this;
    private int filled;
    private int at;
    private int next = ' ';
    private boolean inLine;
    private long line = 1;
    private long bytes;
    long storedBytes;
    String taken = "";

    Input(InputStream file) {
      super(file);
    }

    @Override
    public synchronized int read(byte[] into, int offset, int most) throws IOException {
      int length = super.read(into, offset, most);
      storedBytes += Math.max(0, length);
      return length;
    }

    private int nextByte() {
      if (at == filled) {
        try {
          if (storedBytes == 0) {
            mark(2);
            boolean gzipped = read() + 256 * read() == GZIPInputStream.GZIP_MAGIC;
            reset();
            unpacked = gzipped ? new GZIPInputStream(this, text.length) : this;
          }
          filled = unpacked.readNBytes(text, 0, text.length);
        } catch (IOException | StackOverflowError damaged) { // As on many empty gzip members.
          throw refusal("The file is damaged: " + damaged + ".");
        }
        // Some editors begin a file with a byte order mark.
        at = bytes == 0 && filled > 3 && text[0] == -17 && text[1] == -69 && text[2] == -65 ? 3 : 0;
        if ((bytes += filled) > MOST_BYTES) {
          throw refusal("The certificate is too long.");
        }
      }
      return at < filled ? text[at++] & 0xff : -1;
    }

    private void advance() {
      while (next == ' ' || next == '\r' || next == '\t') {
        next = nextByte();
      }
      for (word.setLength(0); next > ' ' && next <= '~' && word.length() < 1 << 14; ) {
        word.append((char) next);
        next = nextByte();
      }
      if (next >= 0 && " \r\t\n".indexOf(next) < 0) {
        throw refusal("This is not a certificate's text.");
      }
    }

    boolean hasMore() {
      return !word.isEmpty();
    }

    boolean isAtEnd() {
      return !hasMore() && next < 0;
    }

    /** Goes on to the next line that is not blank, unless it is at the start of one. */
    Input endLine() {
      if (hasMore() && inLine) {
        throw unexpected("the end of the line");
      }
      for (inLine = false; !hasMore() && next >= 0; advance()) {
        line += next == '\n' ? 1 : 0;
        next = ' ';
      }
      return this;
    }

    /** Begins a line with one of these words. */
    Input line(String... choices) {
      taken = endLine().word(choices);
      return this;
    }

    String name() {
      return hasMore() ? word(word.toString()) : word("a name");
    }

    /** Goes past this word, if it comes next. */
    boolean take(String wanted) {
      boolean same = wanted.contentEquals(word);
      if (same) {
        inLine = true;
        advance();
      }
      return same;
    }

    String word(String... choices) {
      return Stream.of(choices)
          .filter(this::take)
          .findFirst()
          .orElseThrow(() -> unexpected(String.join(" or ", choices)));
    }

    long number(long least, long most) {
      try {
        long value = Long.parseLong(word, 0, word.length(), 10);
        if (value >= least && value <= most) {
          advance();
          return value;
        }
      } catch (NumberFormatException other) {
        // It gets the same complaint as one that is out of range.
      }
      throw unexpected("a whole number from " + least + " to " + most);
    }

    private Refusal unexpected(String expected) {
      String end = next < 0 ? "the file ends" : "the line ends";
      String found = hasMore() ? "found %.30s".formatted(word) : end;
      return refusal("Expected " + expected + ", but " + found + ".");
    }

    Refusal refusal(String complaint) {
      return new Refusal("Line " + line + ": " + complaint);
    }
  }
}
