package org.twinpath.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.analysis.LinkRun;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Site;

/** The bill of quantities, and the lists of sites and links behind it. */
final class Bill {
  /** Links at a rarer price share one line. */
  private static final int MOST_PRICES = 6;

  private static final int MOST_STREETS = 4;

  private static final MathContext PRICE_DIGITS = new MathContext(8);

  private final Report report;
  private final PlaceNames names;
  private final Instance instance;
  private final Network network;
  private final Quantities quantities;

  Bill(Report report, Quantities quantities) {
    this.report = report;
    names = new PlaceNames(report.instance());
    this.quantities = quantities;
    instance = report.instance();
    network = report.network();
  }

  Section summary() {
    List<List<String>> rows = new ArrayList<>();
    List<Integer> paid =
        network.sites().stream().filter(site -> instance.site(site).openingCost() > 0).toList();
    if (!paid.isEmpty()) {
      rows.add(line("Sites to open", paid.size(), "", "", quantities.ofSites(paid)));
    }
    Map<Boolean, List<Link>> byExisting =
        network.links().stream()
            .collect(Collectors.partitioningBy(link -> instance.detailsOf(link).existing()));
    CostBreakdown.linksByKind(instance, byExisting.getOrDefault(false, List.of()))
        .forEach(
            (kind, links) ->
                addLinks(rows, kind.isEmpty() ? "New links" : "New links: " + kind, links));
    addLinks(rows, "Existing links", byExisting.getOrDefault(true, List.of()));
    Section.Table table =
        Section.Table.of(
            1,
            withLengths(
                "Item",
                "Count",
                List.of("Length, km", report.inCurrency("Price per km")),
                report.inCurrency("Cost")),
            rows,
            withLengths(
                "Total",
                "",
                List.of(quantities.length(network.links()), ""),
                Words.number(quantities.total())));
    List<String> notes =
        quantities.hasLengths()
            ? List.of(
                "Costs come from the exact lengths. Lengths are shown to the metre, and last digits are rounded so that each column adds up.")
            : List.of();
    return new Section("bill", "Bill of quantities", List.of(), table, notes);
  }

  private void addLinks(List<List<String>> rows, String item, List<Link> links) {
    Map<String, List<Link>> byPrice =
        links.stream()
            .collect(
                Collectors.groupingBy(
                    this::price, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    List<Link> others = Objects.requireNonNullElseGet(byPrice.remove(""), ArrayList::new);
    List<Map.Entry<String, List<Link>>> prices =
        byPrice.entrySet().stream()
            .sorted(Comparator.comparingInt(price -> -price.getValue().size()))
            .toList();
    int listed = 0;
    for (Map.Entry<String, List<Link>> price : prices) {
      List<Link> own = price.getValue();
      if (listed == 0) {
        // A link of no length, as where a site lies on its street, fits any price.
        others.stream().filter(this::isNothing).forEach(own::add);
        others.removeIf(this::isNothing);
      }
      if (listed < MOST_PRICES && (own.size() > 1 || prices.size() <= MOST_PRICES)) {
        rows.add(
            line(
                item, own.size(), quantities.length(own), price.getKey(), quantities.ofLinks(own)));
        listed++;
      } else {
        others.addAll(own);
      }
    }
    if (!others.isEmpty()) {
      String name = listed == 0 ? item : item + " at other prices";
      rows.add(
          line(name, others.size(), quantities.length(others), "", quantities.ofLinks(others)));
    }
  }

  private boolean isNothing(Link link) {
    return instance.cost(link.from(), link.to()) == 0 && instance.detailsOf(link).kilometres() == 0;
  }

  /** Of a kilometre; empty if it has none. */
  private String price(Link link) {
    double price = instance.cost(link.from(), link.to()) / instance.detailsOf(link).kilometres();
    return quantities.hasLengths() && Double.isFinite(price)
        ? Words.number(BigDecimal.valueOf(price).round(PRICE_DIGITS).stripTrailingZeros())
        : "";
  }

  private List<String> line(String item, int count, String length, String price, BigDecimal cost) {
    return withLengths(item, Words.number(count), List.of(length, price), Words.number(cost));
  }

  /** A row whose cells about lengths are left out where those are not known. */
  private List<String> withLengths(
      String first, String second, List<String> ofLength, String cost) {
    List<String> row = new ArrayList<>(List.of(first, second));
    row.addAll(quantities.hasLengths() ? ofLength : List.of());
    row.add(cost);
    return row;
  }

  Section sites() {
    List<Integer> sites = network.sites().stream().filter(site -> !names.isJunction(site)).toList();
    boolean labels = sites.stream().anyMatch(site -> instance.site(site).label() != null);
    boolean clusters = instance.clusterCount() < instance.siteCount();
    Function<List<String>, List<String>> kept =
        cells ->
            IntStream.range(0, cells.size())
                .filter(at -> (at != 1 || labels) && (at != 2 || clusters))
                .mapToObj(cells::get)
                .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int index : sites.subList(0, Math.min(sites.size(), Section.MOST_ROWS))) {
      Site site = instance.site(index);
      String cost = Words.number(quantities.ofSites(List.of(index)));
      rows.add(
          kept.apply(
              List.of(site.name(), site.id(), site.cluster(), Words.of(report.need(index)), cost)));
    }
    if (sites.size() > Section.MOST_ROWS) {
      List<Integer> rest = sites.subList(Section.MOST_ROWS, sites.size());
      rows.add(
          kept.apply(
              List.of(
                  Words.count(rest.size(), "more site"),
                  "",
                  "",
                  "",
                  Words.number(quantities.ofSites(rest)))));
    }
    List<String> head =
        kept.apply(List.of("Site", "Id", "Cluster", "Need", report.inCurrency("Opening cost")));
    List<String> total =
        kept.apply(List.of("Total", "", "", "", Words.number(quantities.ofSites(sites))));
    int junctions = network.sites().size() - sites.size();
    return new Section(
        "sites",
        "Chosen sites",
        List.of(),
        Section.Table.of(head.size() - 1, head, rows, total),
        junctions == 0
            ? List.of()
            : List.of(
                "The network also passes " + Words.count(junctions, "junction") + ", at no cost."));
  }

  Section links() {
    List<LinkRun> runs = LinkRun.of(report.problem(), network, names::isJunction);
    List<List<String>> rows = new ArrayList<>();
    for (LinkRun run : runs.subList(0, Math.min(runs.size(), Section.MOST_ROWS))) {
      String name =
          names
              .place(run.sites())
              .orElseGet(() -> names.of(run.from()) + " – " + names.of(run.to()));
      rows.add(run(name, course(run), run.links()));
    }
    if (runs.size() > Section.MOST_ROWS) {
      List<Link> rest =
          runs.stream().skip(Section.MOST_ROWS).flatMap(run -> run.links().stream()).toList();
      rows.add(run(Words.count(rest.size(), "more link"), "", rest));
    }
    boolean remarks = rows.stream().anyMatch(row -> !row.get(1).isEmpty());
    List<String> head =
        withLengths(
            "Between", remarks ? "Remarks" : "", List.of("Length, km"), report.inCurrency("Cost"));
    return new Section(
        "links",
        "Chosen links",
        runs.size() < network.links().size()
            ? List.of("Links that follow one another through junctions stand in one row.")
            : List.of(),
        Section.Table.of(2, head, rows, run("Total", "", network.links())),
        List.of());
  }

  private List<String> run(String name, String remarks, List<Link> links) {
    return withLengths(
        name, remarks, List.of(quantities.length(links)), Words.number(quantities.ofLinks(links)));
  }

  /** The streets that a run follows, and whether it is there already. */
  private String course(LinkRun run) {
    List<LinkDetails> details = run.links().stream().map(instance::detailsOf).toList();
    List<String> streets =
        details.stream()
            .flatMap(link -> PlaceNames.streetIn(link.attributes()).stream())
            .distinct()
            .toList();
    long existing = details.stream().filter(LinkDetails::existing).count();
    return Stream.of(
            Words.some(streets, MOST_STREETS, Function.identity()),
            existing == 0 ? "" : existing == details.size() ? "existing" : "partly existing")
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
