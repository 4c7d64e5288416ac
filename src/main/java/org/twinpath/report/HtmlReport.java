package org.twinpath.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.BufferOverflowException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.twinpath.format.internal.output.NetworkMap;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.model.schedule.Phases;
import tools.jackson.databind.json.JsonMapper;

/** Writes a {@link Report} as one page of HTML, which has no script and loads nothing. */
public final class HtmlReport {
  /** A larger certificate is not put into the page. */
  private static final int MOST_CERTIFICATE_BYTES = 4 << 20;

  private static final Template TEMPLATE =
      Mustache.compiler().emptyStringIsFalse(true).compile(ReportStyle.resource("report.mustache"));
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  record Figure(String name, String value) {}

  /** All that the template shows. */
  record Page(
      String title,
      String origin,
      String style,
      String styleSource,
      List<Figure> figures,
      String map,
      List<NetworkMap.Key> legend,
      String mapNote,
      List<Section> sections) {}

  private HtmlReport() {}

  /** Has {@code certificate} write the gzipped certificate, if the result has one. */
  public static String write(Report report, IOConsumer<OutputStream> certificate) {
    Network network = report.network();
    WeakPoints weak = WeakPoints.of(report.problem(), network);
    Quantities quantities = new Quantities(report.instance(), network);
    Bill bill = new Bill(report, quantities);
    VerdictSections verdicts = new VerdictSections(report, quantities);
    String attached = report.result().certificate() == null ? "" : inBase64(certificate);

    List<Figure> figures =
        new ArrayList<>(
            List.of(new Figure("Cost", report.money(Words.number(quantities.total())))));
    if (quantities.hasLengths()) {
      figures.add(new Figure("Length", quantities.length(network.links()) + " km"));
    }
    figures.add(new Figure("Weak points", Words.number(weak.count())));
    Optional.ofNullable(report.result().longestRoute())
        .map(LongestRoute::km)
        .ifPresent(
            km ->
                figures.add(
                    new Figure("Longest route", Words.brief(Math.rint(100 * km) / 100) + " km")));
    Optional.ofNullable(report.result().importance())
        .ifPresent(
            each ->
                figures.add(
                    new Figure("Importance protected", Words.brief(each.full() + each.excused()))));
    figures.add(new Figure("Result", verdicts.verdict()));

    List<Section> sections =
        new ArrayList<>(List.of(bill.summary(), verdicts.protection(), verdicts.weakPoints(weak)));
    verdicts.sharedWeakPoints(weak).ifPresent(sections::add);
    Phases.ifUsual(report.problem(), network)
        .ifPresent(phases -> sections.add(1, PhaseSection.of(report, phases, quantities)));
    sections.add(Assumptions.of(report));
    Optional.ofNullable(report.schedule())
        .filter(schedule -> !schedule.sites().isEmpty())
        .ifPresent(schedule -> sections.addAll(0, ScheduleSections.of(report, schedule)));
    if (!report.notes().isEmpty()) {
      sections.add(new Section("notes", "Notes", report.notes(), null, List.of()));
    }
    sections.addAll(List.of(verdicts.proof(attached), bill.sites(), bill.links()));
    NetworkMap map = new NetworkMap(report.instance(), network, weak);
    Page page =
        new Page(
            report.instance().name(),
            MOMENT.format(report.solvedAt())
                + (report.job() == null ? "" : " · job " + report.job()),
            ReportStyle.SHEET,
            ReportStyle.SOURCE,
            figures,
            map.element(),
            map.legend(),
            map.note(),
            sections);
    return TEMPLATE.execute(JsonMapper.shared().convertValue(page, Map.class));
  }

  /** Empty if it is too large, which ends its writing at once. */
  private static String inBase64(IOConsumer<OutputStream> certificate) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ThresholdingOutputStream limited =
        new ThresholdingOutputStream(
            MOST_CERTIFICATE_BYTES,
            full -> {
              throw new BufferOverflowException();
            },
            any -> bytes);
    try {
      Uncheck.accept(certificate, limited);
      return Base64.getEncoder().encodeToString(bytes.toByteArray());
    } catch (BufferOverflowException tooLarge) {
      return "";
    }
  }
}
