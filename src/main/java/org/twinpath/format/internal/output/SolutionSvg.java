package org.twinpath.format.internal.output;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;

/** A network as a drawing: chosen sites large, the others faint, and weak points in red. */
public final class SolutionSvg {
  /** More labels than this would cover each other; every site still has a tooltip. */
  private static final int MOST_LABELS = 200;

  private static final String WEAK_POINT = ", a weak point";

  private final Instance instance;
  private final Marks marks;
  private final PageLayout layout;
  private final SvgStyle style;
  private final Set<Integer> chosen;
  private final List<Integer> labelled;
  private final boolean roomy;
  private final XmlText svg;

  private SolutionSvg(Instance instance, Network network, Marks marks, Consumer<String> out) {
    svg = new XmlText(out);
    this.instance = instance;
    this.marks = marks;
    layout = new PageLayout(instance, network);
    style = new SvgStyle(instance, marks);
    chosen = new HashSet<>(network.sites());
    labelled =
        network.sites().stream()
            .filter(site -> !marks.need(site).isOptional() || instance.site(site).label() != null)
            .toList();
    roomy = labelled.size() <= MOST_LABELS;
  }

  public static void write(Instance instance, Network network, Marks marks, Consumer<String> out) {
    new SolutionSvg(instance, network, marks, out).draw(network);
  }

  private void draw(Network network) {
    String currency =
        Optional.ofNullable(instance.details().currency()).map(label -> " " + label).orElse("");
    addPage(
        instance.name()
            + ": cost "
            + Decimals.text(Math.rint(network.cost() * 1e3) / 1e3)
            + currency);
    network.links().forEach(this::addLink);
    layout.sites().forEach(this::addSite);
    if (roomy) {
      labelled.forEach(this::addLabel);
    }
    style.addLegend(svg, layout.height());
    svg.line("</svg>");
  }

  private void addPage(String caption) {
    svg.line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {} {}\" font-family=\"sans-serif\" font-size=\"13\">",
        Math.max(layout.width(), style.hasLegend() ? SvgStyle.LEGEND_WIDTH : 0),
        layout.height() + (style.hasLegend() ? SvgStyle.LEGEND_HEIGHT : 0));
    svg.line("<title>{}</title>", caption);
    svg.line("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
    svg.line("<text x=\"20\" y=\"34\" font-size=\"20\">{}</text>", caption);
  }

  private void addLink(Link link) {
    int from = link.from();
    int to = link.to();
    boolean weak = marks.isWeak(link);
    String stroke =
        weak
            ? "stroke=\"" + SvgStyle.WEAK + "\" stroke-dasharray=\"" + SvgStyle.WEAK_DASHES + '"'
            : "stroke=\"#334\"";
    String path = layout.path(link);
    String shape =
        path.isEmpty()
            ? "line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\""
                .formatted(
                    Stream.of(layout.x(from), layout.y(from), layout.x(to), layout.y(to))
                        .map(Decimals::text)
                        .toArray())
            : "path d=\"" + path + "\" fill=\"none\"";
    svg.line(
        "<" + shape + " " + stroke + " stroke-width=\"{}\"><title>{} – {}: {}{}</title></{}>",
        (roomy ? 2 : 1) + (weak ? 1 : 0),
        name(from),
        name(to),
        instance.cost(from, to),
        weak ? WEAK_POINT : "",
        path.isEmpty() ? "line" : "path");
  }

  private void addSite(int site) {
    double radius = style.radius(site, chosen.contains(site)) / (roomy ? 1 : 2);
    if (marks.isWeak(site)) {
      svg.line(
          "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"white\" stroke=\"{}\" stroke-width=\"2\"/>",
          layout.x(site),
          layout.y(site),
          radius + 3,
          SvgStyle.WEAK);
    }
    svg.line(
        "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\" opacity=\"{}\"><title>{} ({}){}{}</title></circle>",
        layout.x(site),
        layout.y(site),
        radius,
        style.colour(site),
        chosen.contains(site) ? 1 : 0.45,
        name(site),
        instance.site(site).cluster(),
        marks.hasNeeds() ? ", " + marks.needName(site) : "",
        marks.isWeak(site) ? WEAK_POINT : "");
  }

  private void addLabel(int site) {
    svg.line(
        "<text x=\"{}\" y=\"{}\" dy=\"-10\" text-anchor=\"middle\" stroke=\"white\" stroke-width=\"3\" paint-order=\"stroke\">{}</text>",
        layout.x(site),
        layout.y(site),
        name(site));
  }

  private String name(int index) {
    return instance.site(index).name();
  }
}
