package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.ParallelLinks.Listed;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * The links that a file lists. Two sites have at most one link: of several, the required one, or
 * else the cheapest that is not forbidden. A further one that differs in its line or its risks is
 * kept, with an optional site halfway.
 */
public final class LinksBuilder {
  private static final LinkDetails NOTHING_MORE =
      new LinkDetails(Double.NaN, null, false, Map.of());

  private record Marked(double cost, LinkDetails details, List<Boolean> marks) {
    boolean isRequired() {
      return marks.contains(true);
    }
  }

  private final DetailsBuilder details;
  private final RequirementsBuilder requirements;
  private final List<Site> sites;
  private final ReadContext context;
  private final ListedCosts.Builder unmarked = new ListedCosts.Builder();
  private final Map<Link, Marked> marked = new TreeMap<>();
  private final ParallelLinks parallels = new ParallelLinks();
  private List<List<Listed>> further = List.of();
  private long waiting;
  private long listed;
  private long loops;
  private int firstLoop;

  LinksBuilder(
      List<Site> sites,
      DetailsBuilder details,
      RequirementsBuilder requirements,
      ReadContext context) {
    this.details = details;
    this.requirements = requirements;
    this.sites = sites;
    this.context = context;
  }

  public void add(int from, int to, double cost) {
    add(from, to, cost, NOTHING_MORE);
  }

  /** Adds a link whose line, if it has one, begins at {@code from}. */
  public void add(int from, int to, double cost, LinkDetails more) {
    add(from, to, cost, more, List.of());
  }

  /** Adds a link whose marks hold true if it is required, and false if it is forbidden. */
  public void add(int from, int to, double cost, LinkDetails more, List<Boolean> marks) {
    context.limits().checkLinks(++listed);
    if (from == to && loops++ == 0) {
      firstLoop = from;
    }
    if (marks.isEmpty()) {
      details.link(from, to, cost, more);
      unmarked.add(from, to, cost);
    } else {
      Link link = new Link(from, to);
      context.limits().memory().objects(DetailsBuilder.HEAP_PER_LINK);
      marked.merge(
          link,
          new Marked(cost, from < to ? more : more.reversed(), marks),
          (one, other) -> kept(link, one, other));
    }
  }

  /**
   * As {@link #add}, for a row of a file, which may be one of several between its sites.
   *
   * @param drawn whether the row has a line, even a straight one
   */
  public void addListed(
      int from, int to, double cost, LinkDetails more, List<Boolean> marks, boolean drawn) {
    if (from == to || (!drawn && more.risks().isEmpty())) {
      add(from, to, cost, more, marks);
      return;
    }
    context.limits().checkLinks(listed + ++waiting);
    context.limits().memory().objects(DetailsBuilder.HEAP_PER_LINK);
    parallels.add(
        new Listed(new Link(from, to), cost, from < to ? more : more.reversed(), marks, drawn));
  }

  /** Adds the link that joins each pair directly, and returns whether there are further ones. */
  boolean settleParallels() {
    if (!parallels.isEmpty()) {
      LinkCosts plain = unmarked.build(sites.size());
      Set<Link> withMarks = Set.copyOf(marked.keySet());
      further =
          parallels.settle(
              link ->
                  plain.cost(link.from(), link.to()) != LinkCosts.NO_LINK
                      || withMarks.contains(link),
              row ->
                  add(row.link().from(), row.link().to(), row.cost(), row.details(), row.marks()));
    }
    return !further.isEmpty();
  }

  /** Adds each further link as two halves, which meet at a site that {@code via} adds. */
  void addParallels(ToIntFunction<@Nullable Position> via) {
    for (List<Listed> rows : further) {
      Listed row = Collections.min(rows, Comparator.comparingDouble(Listed::cost));
      List<Boolean> marks =
          rows.stream().flatMap(each -> each.marks().stream()).distinct().toList();
      List<Position> points = ParallelLinks.pointsOf(row, sites);
      List<List<Position>> halves = points.isEmpty() ? List.of() : Lines.halves(points);
      int middle = via.applyAsInt(halves.isEmpty() ? null : halves.get(1).get(0));
      for (int half = 0; half < 2; half++) {
        Line line =
            halves.isEmpty() || row.details().line() == null
                ? null
                : Lines.through(halves.get(half));
        add(
            half == 0 ? row.link().from() : middle,
            half == 0 ? middle : row.link().to(),
            row.cost() / 2,
            row.details().part(0.5, line),
            marks);
      }
    }
    if (!further.isEmpty()) {
      context.note(
          NoteCode.PARALLEL_LINKS,
          "Links between the same two sites differ in their lines or their risks, the first %s. Each but the cheapest passes an optional site halfway, whose id begins with %s."
              .formatted(Messages.pair(sites, further.get(0).get(0).link()), quote(FreshIds.VIA)));
    }
  }

  private Marked kept(Link link, Marked one, Marked other) {
    if (one.isRequired() != other.isRequired()) {
      doubtBan(link, one.cost, other.cost);
      return one.isRequired() ? one : other;
    }
    if (one.isRequired() && one.cost != other.cost) {
      context.doubt(
          QuestionCode.PARALLEL_LINKS,
          "Two links "
              + Messages.pair(sites, link)
              + " are required, but a network has only one link between two sites. To have both, give them different lines or risks.",
          "build only the cheaper");
    }
    return other.cost < one.cost ? other : one;
  }

  /** Two rows with one cost may be the two directions of one link. */
  private void doubtBan(Link link, double cost, double otherCost) {
    if (cost == otherCost) {
      context.doubt(
          QuestionCode.PARALLEL_LINKS,
          "The link "
              + Messages.pair(sites, link)
              + " is listed twice at the same cost, and forbidden only once. If both rows are one link, forbid it in both.",
          "take them for two links");
    }
  }

  /** The costs, with the marks that hold among the requirements. */
  LinkCosts build() {
    LinkCosts others = unmarked.build(sites.size());
    Map<Link, Double> costs = new TreeMap<>();
    marked.forEach(
        (link, own) -> {
          double other =
              link.from() == link.to() ? LinkCosts.NO_LINK : others.cost(link.from(), link.to());
          if (own.isRequired() || other == LinkCosts.NO_LINK) {
            costs.put(link, own.cost);
            details.replace(link, own.cost, own.details);
            own.marks.forEach(required -> requirements.links(required).add(link));
          } else {
            doubtBan(link, own.cost, other);
          }
        });
    return costs.isEmpty() ? others : CostChanges.changed(others, costs, context.limits());
  }

  /** Says which links no network can use. */
  void noteDropped(LinkCosts costs) {
    long[] pairsAndInside = new long[2];
    List<Link> firstInside = new ArrayList<>();
    Links.forEach(
        sites.size(),
        costs::forEachLink,
        (link, cost) -> {
          pairsAndInside[0]++;
          if (sites.get(link.from()).cluster().equals(sites.get(link.to()).cluster())
              && pairsAndInside[1]++ == 0) {
            firstInside.add(link);
          }
        });
    if (loops > 0) {
      drop(
          loops,
          "link",
          " from a site to itself, the first at " + quote(sites.get(firstLoop).id()) + ".");
    }
    drop(
        listed - loops - pairsAndInside[0],
        "parallel link",
        ": of links between two sites that have the same line and risks, a network takes the cheapest that it may.");
    firstInside.forEach(
        link ->
            drop(
                pairsAndInside[1],
                "link",
                " inside a cluster, the first "
                    + Messages.pair(sites, link)
                    + ": only one site of a cluster is chosen."));
  }

  private void drop(long count, String noun, String reason) {
    if (count > 0) {
      context.note(
          NoteCode.DROPPED_LINKS, reason, "Dropped " + Messages.count(count, noun) + reason);
    }
  }

  boolean isEmpty() {
    return listed + waiting == 0;
  }
}
