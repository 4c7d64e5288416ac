package org.twinpath.web;

import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.twinpath.format.Drawing;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.solver.CheapestTree;
import org.twinpath.worker.InstanceHeap;

/**
 * Estimates the heap that an answer about an instance takes while it is made, beside the instance
 * itself. The figures are rounded up from what such work was measured to take.
 */
final class OutputMemory {
  /** A site or a link in the drawing's JSON tree, and in its text. */
  private static final int PER_ROW_OF_DRAWING = 700;

  private static final int PER_COORDINATE_OF_DRAWING = 160;

  /** A site or a link in the graph through which routes are found. */
  static final int PER_ROW_OF_ROUTES = 1500;

  /** A site or a link in the trees for the cost of protection. */
  static final int PER_ROW_OF_PROTECTION = 300;

  /** A site or a link in the most demanding download or the report, with a copy in degrees. */
  private static final int PER_ROW = 400;

  private static final int PER_COORDINATE = 100;

  /** A workbook keeps a table of its texts. */
  private static final int PER_FIELD = 80;

  /** A link among those that failures are judged on, and with the centres of its digs. */
  private static final int PER_LINK_OF_DUTIES = 60;

  private static final int PER_LINK_WITH_DIGS = 8000;

  /** Where all pairs are linked, failures are judged on about so many links for each site. */
  private static final int HUBS = 80;

  /** A site on a route of the schedule. */
  private static final int PER_SITE_OF_ROUTES = 12;

  private static final int PER_ROW_OF_COPY = 250;
  private static final int PER_COORDINATE_OF_COPY = 30;
  private static final int REPORT_MAP = 6 << 20;
  private static final int REPORT_CERTIFICATE = 48 << 20;

  /** Escapes lengthen a text, and it is copied on its way to bytes. */
  private static final int PER_CHARACTER = 8;

  /** A site is named in its own row, and on average by no more than four links. */
  private static final int MENTIONS = 5;

  /** A report's tables are cut short, and so name no more sites and links than this. */
  private static final int MOST_NAMED_IN_REPORT = 10_000;

  private OutputMemory() {}

  static long ofDrawing(Instance instance) {
    return PER_ROW_OF_DRAWING * (instance.siteCount() + Drawing.mostLinks(instance) / 2)
        + PER_CHARACTER * names(instance).sum()
        + PER_COORDINATE_OF_DRAWING * coordinates(instance);
  }

  /** The heap for a copy of the instance with other positions and lines. */
  static long ofCopy(Instance instance) {
    return PER_ROW_OF_COPY * ((long) instance.siteCount() + instance.details().links().size())
        + PER_COORDINATE_OF_COPY * coordinates(instance);
  }

  /** The heap for an analysis that takes {@code perRow} bytes for each site and link. */
  static long ofAnalysis(Network network, int perRow) {
    return perRow * ((long) network.sites().size() + network.links().size());
  }

  /** The heap for a download in any format, which is written a site or a link at a time. */
  static long ofDownload(Instance instance, long links) {
    long longestRow = 2 * fields(instance).mapToLong(OutputMemory::characters).max().orElse(0);
    return ofLayout(instance, links)
        + PER_FIELD * fields(instance).mapToLong(Map::size).sum()
        + PER_CHARACTER * longestRow;
  }

  /** The heap for the report, which is made whole. It shows no user's field but some of links. */
  static long ofReport(Instance instance, long links, boolean certified) {
    long ofLinks = inReport(linkFields(instance).mapToLong(OutputMemory::characters), 1);
    return ofLayout(instance, links)
        + PER_CHARACTER * (inReport(names(instance), MENTIONS) + ofLinks)
        + CheapestTree.bytesFor(instance)
        + REPORT_MAP
        + (certified ? REPORT_CERTIFICATE : 0);
  }

  /** The heap for the instance, and for the largest download or report of any of its networks. */
  static long ofAnyNetwork(Instance instance, boolean certified) {
    // Beyond the required links, n sites need fewer than 2n links to survive any failure.
    long links =
        Math.min(
            instance.linkCount(),
            2L * instance.clusterCount() + instance.requirements().requiredLinks().size());
    return InstanceHeap.of(instance)
        + Math.max(ofDownload(instance, links), ofReport(instance, links, certified));
  }

  /** About the most characters that the names and fields of a download can have together. */
  static long mostCharacters(Instance instance) {
    long ofSites =
        instance.details().sites().values().stream().mapToLong(OutputMemory::characters).sum();
    return MENTIONS * (names(instance).sum() + ofSites)
        + linkFields(instance).mapToLong(OutputMemory::characters).sum();
  }

  /** A map also shows the sites and the lines that the network leaves out. */
  private static long ofLayout(Instance instance, long links) {
    return PER_ROW * (instance.siteCount() + Math.max(links, instance.details().links().size()))
        + PER_COORDINATE * coordinates(instance)
        + ofDuties(instance);
  }

  /** The heap for the failures of a plan with sources, risks, digs or drops. */
  static long ofDuties(Instance instance) {
    boolean digs =
        IntStream.range(0, instance.siteCount())
            .anyMatch(site -> instance.term(Term.SEPARATION, site) > 0);
    boolean any =
        digs
            || instance.hasRisks()
            || !instance.terms().equals(Terms.NONE)
            || instance.sites().stream().anyMatch(site -> site.need().isSource());
    long links =
        digs || !(instance.costs() instanceof DistanceCosts)
            ? instance.linkCount()
            : (long) HUBS * instance.siteCount();
    return !any
        ? 0
        : PER_ROW * (long) instance.siteCount()
            + (digs ? PER_LINK_WITH_DIGS : PER_LINK_OF_DUTIES) * links;
  }

  /** The heap for the schedule, each of whose sites may have routes over all links. */
  static long ofSchedule(Instance instance, long links) {
    long inNeed =
        IntStream.range(0, instance.clusterCount())
            .filter(cluster -> !instance.need(cluster).isOptional())
            .count();
    return ofLayout(instance, links)
        + PER_SITE_OF_ROUTES * Math.min(Schedule.MOST_LISTED, inNeed * links);
  }

  private static long inReport(LongStream lengths, int mentions) {
    LongSummaryStatistics all = lengths.summaryStatistics();
    return Math.min(mentions * all.getSum(), MOST_NAMED_IN_REPORT * Math.max(0, all.getMax()));
  }

  private static LongStream names(Instance instance) {
    return instance.sites().stream().mapToLong(InstanceHeap::characters);
  }

  private static Stream<Map<String, String>> fields(Instance instance) {
    return Stream.concat(instance.details().sites().values().stream(), linkFields(instance));
  }

  private static Stream<Map<String, String>> linkFields(Instance instance) {
    return instance.details().links().values().stream().map(LinkDetails::attributes);
  }

  private static long characters(Map<String, String> fields) {
    return fields.entrySet().stream()
        .mapToLong(field -> (long) field.getKey().length() + field.getValue().length())
        .sum();
  }

  private static long coordinates(Instance instance) {
    return instance.details().links().values().stream().mapToLong(InstanceHeap::coordinates).sum();
  }
}
